import { LIMIT, descending, type Packing } from './packing'

interface OpenDisk {
  /** −1 until the disk gets its first item. */
  bin: number
  size: number
  load: number
  /** The item last taken from each heap. */
  last: [sizeHeavy: number, loadHeavy: number]
}

/**
 * PackDisks: a disk takes items from whichever of two heaps evens out its size and load, until both are within the
 * largest item of full. With `width` above 1 this is PackDisks_v, which deals items to that many disks in turn.
 * With `toTheBrim`, a disk stays open until neither heap's next item fits.
 *
 * Only an item just taken ever goes back on a heap, so each heap is held as a stack, sorted once.
 */
export function packDisks(sizes: Float64Array, loads: Float64Array, width = 1, toTheBrim = false): Packing {
  const assignment = new Int32Array(sizes.length)
  const heaps: [number[], number[]] = [[], []]
  let largest = 0
  for (const item of descending(sizes.map((size, index) => Math.abs(size - loads[index]))).reverse()) {
    heaps[sizes[item] >= loads[item] ? 0 : 1].push(item)
    largest = Math.max(largest, sizes[item], loads[item])
  }
  let bins = 0

  const fits = (disk: OpenDisk, item: number) => disk.size + sizes[item] <= LIMIT && disk.load + loads[item] <= LIMIT
  function take(disk: OpenDisk, heap: number): void {
    const item = heaps[heap].pop()!
    if (disk.bin < 0) disk.bin = bins++
    assignment[item] = disk.bin
    disk.size += sizes[item]
    disk.load += loads[item]
    disk.last[heap] = item
  }

  /** Gives a disk its next item, and says whether it stays open. */
  function fill(disk: OpenDisk): boolean {
    const wanted = disk.size >= disk.load ? 1 : 0
    const other = 1 - wanted
    if (heaps[wanted].length === 0 || (toTheBrim && !fits(disk, heaps[wanted].at(-1)!))) {
      // The paper's PackRemaining: one kind is left, and fills disks one after another.
      if (heaps[other].length === 0 || !fits(disk, heaps[other].at(-1)!)) return false
      take(disk, other)
      return true
    }
    const item = heaps[wanted].at(-1)!
    if (fits(disk, item)) {
      take(disk, wanted)
      return toTheBrim || Math.min(disk.size, disk.load) < 1 - largest
    }
    // Lemmas 1 to 4: the item fits in place of the last one of the other kind, and the disk is then complete.
    const returned = disk.last[other]
    if (returned < 0) return false
    disk.size -= sizes[returned]
    disk.load -= loads[returned]
    if (!fits(disk, item)) return false
    take(disk, wanted)
    heaps[other].push(returned)
    return false
  }

  while (heaps[0].length + heaps[1].length > 0) {
    let open = Array.from({ length: width }, (): OpenDisk => ({ bin: -1, size: 0, load: 0, last: [-1, -1] }))
    while (open.length > 0) open = open.filter(fill)
  }
  return { bins, assignment }
}
