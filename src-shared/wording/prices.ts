import { PLACEHOLDER_PRICE_DATE } from '../drives/prices'

const month = (date: string) =>
  new Date(date).toLocaleDateString('en-GB', { month: 'short', year: 'numeric', timeZone: 'UTC' })

/** What a TB of hard disk has cost, and when. */
export const PRICE_RANGE = `Disk placeholders are about 20 USD a TB, from ${month(PLACEHOLDER_PRICE_DATE)}. One list of ${month('2026-11')} has 44 to 49`
