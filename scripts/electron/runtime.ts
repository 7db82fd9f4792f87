import { resolve } from 'node:path'
import { installedElectron } from '@main/printing/programs'
import { downloadElectron } from './download'
import { cachedFallback, prepareFallback } from './fallback'

export const CHECKOUT = resolve(import.meta.dirname, '../..')

/** Tests use the official Electron if it can be had, and otherwise the fallback without asking. */
export async function electronForTests(): Promise<string> {
  const atHand = installedElectron(CHECKOUT) ?? cachedFallback()
  if (atHand) return atHand
  const failure = await downloadElectron(CHECKOUT)
  if (failure) console.error(`Electron could not be downloaded (${failure.cause}).`)
  return installedElectron(CHECKOUT) ?? prepareFallback()
}
