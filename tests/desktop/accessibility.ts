import axe from 'axe-core'
import type { Locator } from 'playwright-core'
import { expect } from 'vitest'
import type { App } from './support'

declare const window: { axe: typeof axe }

/** Serious axe findings on the screen as it is. */
export async function findings({ page }: App): Promise<string[]> {
  if (await page.evaluate(() => !('axe' in window))) await page.evaluate(axe.source)
  // The report's preview is a sandboxed frame, in which no script can run.
  const { violations } = await page.evaluate(() => window.axe.run({ iframes: false, resultTypes: ['violations'] }))
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')
  const overflows = await page.locator('main').evaluate((main) => main.scrollWidth > main.clientWidth)
  return [
    ...serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
    ...(overflows ? ['The screen is wider than the window.'] : [])
  ]
}

export const hasFocus = (target: Locator) => target.evaluate((it) => it === document.activeElement)

export async function tabTo(target: Locator, key = 'Tab') {
  for (let presses = 0; presses < 60 && !(await hasFocus(target)); presses++) await target.page().keyboard.press(key)
  expect(await hasFocus(target)).toBe(true)
}
