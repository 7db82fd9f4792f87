import type { Project } from '../project/project'
import { markup, type Markup } from './markup'

const PAPER_MM = { A4: 210, Letter: 215.9 }
const MARGIN_MM = 16
/** Leaves room for the printer's page numbers. */
const FOOT_MM = 18

export function styleSheet(paper: Project['report']['paper']): Markup {
  const width = PAPER_MM[paper]
  return markup`<style>
@page { size: ${paper}; margin: ${MARGIN_MM}mm ${MARGIN_MM}mm ${FOOT_MM}mm }
* { box-sizing: border-box }
html { color-scheme: light; -webkit-print-color-adjust: exact; print-color-adjust: exact }
body { margin: 0; color: #1b2430; background: #fff; font: 9.5pt/1.42 'Segoe UI', 'Helvetica Neue', 'Noto Sans', Arial, sans-serif;
  font-variant-numeric: tabular-nums; font-variant-ligatures: no-common-ligatures; overflow-wrap: break-word }
@media screen {
  html { background: #e4e7eb }
  body { max-width: ${width}mm; margin: 16px auto; padding: ${MARGIN_MM}mm; box-shadow: 0 1px 4px #0003 }
}
@media print {
  #decision { break-after: page }
  #decision + section h2 { margin-top: 0 }
}
/* Whatever the user has typed keeps to a few lines on the pages that must fit. */
h1, #decision .notes { display: -webkit-box; overflow: hidden; -webkit-box-orient: vertical; -webkit-line-clamp: 2 }
#decision .notes { -webkit-line-clamp: 3 }
#decision td.words { width: 100%; max-width: 0; overflow: hidden; text-overflow: ellipsis; white-space: nowrap }
#decision td.words:not(:has(bdi)) { white-space: normal }
#decision .even td.words { width: auto; max-width: none; min-width: 0 }
#decision th { white-space: nowrap }
#decision .figure { padding-left: 14pt }
#brief ul { font-size: 8.5pt }
h1 { margin: 2pt 0; font-size: 20pt; line-height: 1.25; overflow-wrap: anywhere }
h1.long { font-size: 13pt }
h2 { margin: 20pt 0 6pt; padding-bottom: 3pt; border-bottom: 1.5pt solid #0b62a4; font-size: 13pt }
h3 { margin: 11pt 0 3pt; font-size: 10pt }
.chart-title { margin: 0 0 2pt; font-size: 9pt; font-weight: 700 }
h2, h3, .lead { break-after: avoid; break-inside: avoid }
p, ul, ol { margin: 0 0 6pt; orphans: 3; widows: 3 }
ul, ol { padding-left: 16pt }
li { break-inside: avoid }
.kicker { color: #0b62a4; font-size: 9pt; font-weight: 600 }
.note, .aside, figcaption { color: #556070; font-size: 8pt; font-weight: 400 }
.note { break-before: avoid; break-inside: avoid }
.aside { display: block }
.unbroken { white-space: nowrap }
.notes { white-space: pre-wrap; unicode-bidi: plaintext; overflow-wrap: anywhere }
.verdict { margin: 8pt 0; padding: 8pt 11pt; border-left: 3pt solid #0b62a4; background: #eef5fb; font-size: 11.5pt; font-weight: 600 }
.verdict.caution { border-color: #b98300; background: #fdf6e3 }
.verdict.bad { border-color: #b54400; background: #fdf2ea }
.owned { margin: 8pt 0 0 }
.doubts li { margin-bottom: 3pt }
.cards { display: grid; grid-template-columns: repeat(3, minmax(0, 1fr)); gap: 6pt; margin: 0 1px 0 0; break-inside: avoid }
.cards div { padding: 6pt 9pt; border: 0.75pt solid #d5dae1; border-radius: 4pt }
.cards dt { color: #556070; font-size: 8.5pt }
.cards dd { margin: 0; font-size: 14pt; font-weight: 600; line-height: 1.3 }
.facts { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); column-gap: 24px; margin: 0 0 8pt; font-size: 8.5pt }
.facts div { display: flex; justify-content: space-between; gap: 10pt; padding: 2pt 0; border-bottom: 0.5pt solid #e2e6eb }
.facts dt { flex: none; max-width: 62%; color: #556070 }
.facts dd { min-width: 0; margin: 0; text-align: right }
table { width: 100%; margin: 0 0 7pt; border-collapse: collapse; font-size: 8.5pt }
.together, tr, .facts div { break-inside: avoid }
/* Under break-inside alone, Chromium can split a table that it has moved to a new page, and leave that page all but empty. */
table.short { display: inline-table; vertical-align: top }
.long tbody tr:first-child, .long tbody tr:nth-last-child(2) { break-after: avoid }
th, td { padding: 2pt 0 2pt 9pt; border-bottom: 0.5pt solid #e2e6eb; vertical-align: top }
th:first-child, td:first-child { padding-left: 0 }
th { border-bottom: 0.75pt solid #8b95a3; color: #556070; font-size: 8pt; font-weight: 600; vertical-align: bottom }
.words { text-align: left }
td.words { min-width: 28mm; overflow-wrap: anywhere }
.figure { text-align: right }
td.figure { white-space: nowrap }
.met { color: #0a6b4d; font-weight: 600 }
.missed { color: #b54400; font-weight: 600 }
.tag { padding: 0 3pt; border-radius: 2pt; background: #fbeecb; color: #6b4a00; font-size: 7.5pt; font-weight: 400; white-space: nowrap }
.charts { display: flex; gap: 24px; margin: 10pt 0 8pt; break-inside: avoid }
figure { flex: 1; min-width: 0; margin: 0 }
svg { display: block; width: 100% }
svg text { unicode-bidi: isolate }
.legend { display: flex; flex-wrap: wrap; gap: 0 9pt; font-size: 7.5pt; overflow-wrap: anywhere }
.legend i { display: inline-block; width: 7px; height: 7px; margin-right: 4px; background: currentColor }
.legend .dot { border-radius: 50% }
.legend .line { width: 14px; height: 0; border-top: 2px solid; background: none; vertical-align: middle }
.legend .dashed { border-top-style: dashed }
.racks { display: grid; grid-template-columns: repeat(3, minmax(0, 1fr)); gap: 8pt 12pt; margin: 4pt 0 }
.rack { display: flex; gap: 8pt; align-items: flex-end; font-size: 8pt; break-inside: avoid }
.rack svg { flex: none; width: 64px }
.rack > div { flex: 1 }
.rack div div { margin-top: 4pt; color: #556070 }
.rack div div b:not(.missed) { color: #1b2430; font-weight: 400 }
.gauge, .gauge i { display: block; height: 4px; background: #e2e6eb }
.gauge i { background: #0072b2 }
.racks + figcaption { margin-bottom: 4pt }
figure + div { margin-top: 6pt }
pre { margin: 0 0 1pt; padding: 4pt 7pt; background: #f2f4f7; font: 8pt/1.4 Consolas, Menlo, 'DejaVu Sans Mono', monospace;
  white-space: pre-wrap; overflow-wrap: anywhere; break-inside: avoid }
pre.script { break-inside: auto }
.sources { color: #556070; font-size: 7.5pt; overflow-wrap: anywhere }
</style>`
}
