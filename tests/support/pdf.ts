import { execFileSync } from 'node:child_process'

const run = (program: string, ...args: string[]) => execFileSync(program, args, { encoding: 'utf8' })

export const pdfInfo = (path: string): string => run('pdfinfo', path)
export const pageCount = (path: string): number => Number(/^Pages:\s+(\d+)/m.exec(pdfInfo(path))?.[1])
export const pageText = (path: string, page: number): string =>
  run('pdftotext', '-f', String(page), '-l', String(page), path, '-')

/** Every entry, at any depth, with the page that it leads to. */
export const outlineOf = (path: string): { title: string; page: number }[] =>
  [...run('pdftohtml', '-xml', '-stdout', '-i', '-l', '1', path).matchAll(/<item page="(\d+)">(.*?)<\/item>/g)].map(
    ([, page, title]) => ({ title, page: Number(page) })
  )
