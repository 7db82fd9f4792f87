const room = new Float64Array(2 ** 16)
let owner: Float64Array | null = null

/**
 * Where the plain replay works on an array's figures. V8 compiles a column that has never been replaced into a loop as
 * a constant, which saves a tenth of its time. So the figures of the array that is running are copied into one column.
 */
export const DESK = {
  figures: room as Float64Array,

  /** Makes `figures` stand for `own`, which is out of date until others are opened. Figures that do not fit are used in place. */
  open(own: Float64Array): Float64Array {
    if (owner === own) return DESK.figures
    if (owner && DESK.figures === room) owner.set(room.subarray(0, owner.length))
    owner = own
    const fits = own.length <= room.length
    if (fits) room.set(own)
    if (!fits || DESK.figures !== room) DESK.figures = fits ? room : own
    return DESK.figures
  }
}
