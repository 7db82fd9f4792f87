/**
 * An older Chromium writes no outline. So each heading is made a named destination, and the
 * outline is appended as an incremental update (ISO 32000-1, 7.5.6 and 12.3.3), which leaves the pages untouched.
 */

export interface Heading {
  /** 1 to 3. */
  level: number
  title: string
  destination: string
}

const textOf = (html: string) =>
  html.replace(/<[^>]*>/g, '').replace(/&#(\d+);/g, (_, code: string) => String.fromCharCode(Number(code)))

/** Chromium names a destination only for what a link points at. The report escapes all text, so no tag is a user's. */
export function withDestinations(report: string): { html: string; headings: Heading[] } {
  const headings: Heading[] = []
  const marked = report.replace(/<h([123])([^>]*>(.*?)<\/h\1>)/gs, (_, level: string, rest: string, inner: string) => {
    const destination = `heading${headings.length}`
    headings.push({ level: Number(level), title: textOf(inner), destination })
    return `<h${level} id="${destination}"${rest}`
  })
  const links = headings.map(({ destination }) => `<a href="#${destination}"></a>`).join('')
  return { html: marked.replace('</body>', `<nav hidden>${links}</nav></body>`), headings }
}

const pdfText = (text: string) => `<FEFF${Buffer.from(text, 'utf16le').swap16().toString('hex')}>`

/** The outline's root as object `first`, and then one object for each heading, closed below the top level. */
function outlineObjects(headings: Heading[], first: number): string[] {
  const ROOT = -1
  const reference = (index: number) => `${first + 1 + index} 0 R`
  // The title stands beside the sections, so that they show without a click.
  const depths = headings.map(({ level }) => Math.max(2, level))
  const parents = depths.map((depth, index) => depths.slice(0, index).lastIndexOf(depth - 1))
  const childrenOf = (parent: number) => parents.flatMap((each, index) => (each === parent ? [index] : []))
  const family = (parent: number) => {
    const children = childrenOf(parent)
    const count = parent === ROOT ? children.length : -children.length
    return count
      ? ` /First ${reference(children[0])} /Last ${reference(children[children.length - 1])} /Count ${count}`
      : ''
  }
  const items = headings.map(({ title, destination }, index) => {
    const siblings = childrenOf(parents[index])
    const beside = (key: string, step: number) => {
      const other: number | undefined = siblings[siblings.indexOf(index) + step]
      return other === undefined ? '' : ` /${key} ${reference(other)}`
    }
    return `<</Title ${pdfText(title)} /Dest /${destination} /Parent ${reference(parents[index])}${beside('Prev', -1)}${beside('Next', 1)}${family(index)}>>`
  })
  return [`<</Type /Outlines${family(ROOT)}>>`, ...items]
}

/** A PDF that has an outline already, or that is not laid out as Chromium's are, comes back as it is. */
export function withOutline(pdf: Buffer, headings: Heading[]): Buffer {
  const source = pdf.toString('latin1')
  const [, trailer, lastTable] =
    /^trailer\s*<<(.*)>>\s*startxref\s*(\d+)/s.exec(source.slice(source.lastIndexOf('trailer'))) ?? []
  const [size, root] = [/\/Size (\d+)/, /\/Root (\d+) 0 R/].map((pattern) => Number(pattern.exec(trailer ?? '')?.[1]))
  const catalog = new RegExp(`\\n${root} 0 obj\\s*<<(.*?)>>\\s*endobj`, 's').exec(source)?.[1]
  if (!size || !catalog?.includes('/Dests') || catalog.includes('/Outlines')) return pdf

  const objects: [number, string][] = [
    [root, `<<${catalog}\n/Outlines ${size} 0 R>>`],
    ...outlineObjects(headings, size).map((body, index): [number, string] => [size + index, body])
  ]
  let [update, table] = ['\n', 'xref\n0 1\n0000000000 65535 f \n']
  for (const [number, body] of objects) {
    table += `${number} 1\n${String(pdf.length + update.length).padStart(10, '0')} 00000 n \n`
    update += `${number} 0 obj\n${body}\nendobj\n`
  }
  const entries = trailer.replace(/\/Size \d+/, `/Size ${size + objects.length - 1}`)
  const end = `trailer\n<<${entries}\n/Prev ${lastTable}>>\nstartxref\n${pdf.length + update.length}\n%%EOF\n`
  return Buffer.concat([pdf, Buffer.from(update + table + end, 'latin1')])
}

/** Prints a report with `print`, and sees that the PDF has an outline. */
export async function printOutlined(report: string, print: (html: string) => Promise<Buffer>): Promise<Buffer> {
  const { html, headings } = withDestinations(report)
  return withOutline(await print(html), headings)
}
