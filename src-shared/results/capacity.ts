import { z } from 'zod'

const n = z.number()

/** From the disks' raw bytes down to what is safe to store. */
export const capacitySchema = z.object({
  rawBytes: n,
  /** The size that `zpool list` shows; null on other platforms. */
  poolBytes: n.nullable(),
  /** What the platform shows when it is empty. */
  usableBytes: n,
  /** What fits at the record or object size. */
  dataBytes: n,
  /** After the fill limit, imbalance and the reserve for healing. */
  safeBytes: n,
  /** The fullest disk against the mean. */
  imbalance: n,
  /** Each step takes `bytes` away, or adds them if negative, and leaves `leftBytes`. The last leaves `safeBytes`. */
  steps: z.array(z.object({ label: z.string(), bytes: n, leftBytes: n, note: z.string() }))
})

export type Capacity = z.infer<typeof capacitySchema>
