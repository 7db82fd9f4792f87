import type { AnyScreen } from '@shared/calls/ipc'
import type { Headline } from '@shared/results/plan'
import type { App } from './support/app'

export const SMALL_WINDOW = { width: 1280, height: 720 }

/** What a user does in the window. It does not need vitest, so the script for the guide's pictures uses it too. */
export function userOf(app: App) {
  const { page } = app
  const field = (label: string) => page.getByLabel(label, { exact: true })
  const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true })
  const cell = (headline: Headline) => page.locator(`[aria-label="Current answer"] [data-figure=${headline}]`)
  const card = (name: string) => page.getByRole('region', { name, exact: true })

  return {
    field,
    button,
    cell,
    card,
    click: (name: string | RegExp) => button(name).click(),
    choose: (label: string, option: string) => field(label).selectOption(option),
    async go(screen: AnyScreen) {
      await page.getByRole('navigation').waitFor()
      await app.menu(`go:${screen}`)
      await page.locator(`main[data-screen=${screen}]`).waitFor()
    },
    async enter(label: string, text: string) {
      // By role, so that a field behind a dialog does not count.
      const box = page.getByRole('textbox', { name: label, exact: true })
      await box.fill(text)
      await box.press('Enter')
    },
    /** A figure of the answer strip, once it is simulated. */
    async figure(headline: Headline) {
      await cell(headline).getByText('Simulated').waitFor({ timeout: 90_000 })
      return cell(headline).locator('.value').innerText()
    },
    openExample: (name = /cold archive/i) => card('Examples').getByRole('button', { name }).first().click()
  }
}
