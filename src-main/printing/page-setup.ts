import type { Project } from '@shared/project/project'

export type Paper = Project['report']['paper']

export const PAPER_INCHES: Record<Paper, { width: number; height: number }> = {
  A4: { width: 210 / 25.4, height: 297 / 25.4 },
  Letter: { width: 8.5, height: 11 }
}

/** Chromium fills the spans with plain text. CSS page counters would need margin boxes, which came in Chromium 131. */
const FOOTER = `<div style="display:flex;gap:8mm;width:100%;margin:0 16mm 3mm;font:7.5pt sans-serif;color:#555;white-space:nowrap">
<span class="title" style="flex:1;overflow:hidden;text-overflow:ellipsis"></span>
<span>Page <span class="pageNumber"></span> of <span class="totalPages"></span></span></div>`

/** The options that Electron and the DevTools protocol share. The margins come from the report's own CSS. */
export const PRINT_OPTIONS = {
  printBackground: true,
  preferCSSPageSize: true,
  displayHeaderFooter: true,
  headerTemplate: '<span></span>',
  footerTemplate: FOOTER,
  generateTaggedPDF: true,
  generateDocumentOutline: true
}
