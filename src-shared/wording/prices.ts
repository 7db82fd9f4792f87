import { PLACEHOLDER_PRICE_DATE } from '../drives/prices'

export const PRICE_RANGE = `Placeholder disk prices are those of ${PLACEHOLDER_PRICE_DATE}, about 20 USD a TB. One list of 2026-11 has 44 to 49`
