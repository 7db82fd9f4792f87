import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, it } from 'vitest'
import { ROOT, spindle } from '../support/cli'

const PAGES = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)].filter((page) =>
  page.endsWith('.md')
)
const read = (page: string) => readFileSync(join(ROOT, page), 'utf8').replaceAll('\r\n', '\n')
const proseOf = (page: string) => read(page).replace(/^```[^]*?^```/gm, '')
const squeezed = (line: string) => line.trim().replace(/ +/g, ' ')

/** A `console` block is a command and some whole lines of its output, in which … stands for any text. */
const examples = new Map<string, string[]>()
for (const page of PAGES)
  for (const [, command, output] of read(page).matchAll(/^```console\n\$ (?:npx )?spindle (.*)\n([^]*?)\n```/gm))
    examples.set(command, [...(examples.get(command) ?? []), ...output.split('\n')])

function patternOf(quoted: string): RegExp {
  const parts = squeezed(quoted).split('…')
  return new RegExp(`^${parts.map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('.*')}$`, 'm')
}

it.each([...examples])('prints what the manual quotes for %s', (command, quoted) => {
  const { status, stdout, stderr } = spindle(...command.split(' '))
  expect(status, stderr).toBe(0)
  const printed = stdout.split('\n').map(squeezed).join('\n')
  for (const line of quoted) expect.soft(printed, 'Redo the arithmetic under this example too').toMatch(patternOf(line))
})

const anchorsOf = (page: string) =>
  [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-')
  )

it.each(PAGES)('has no broken link in %s', (page) => {
  for (const [link, file, anchor] of proseOf(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)) {
    const target = file ? join(dirname(page), file) : page
    expect(existsSync(join(ROOT, target)), link).toBe(true)
    if (anchor) expect(anchorsOf(target), link).toContain(anchor)
  }
})
