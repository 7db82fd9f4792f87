import { BYTES_AT, DISKS_AT, MODES_AT, PARTS_AT, SEEKS_AT, TIMES_AT } from '../conventions'

export function diskOf(op: i32): i32 {
  return load<i32>(op << 2, DISKS_AT)
}

export function timeOf(op: i32): f64 {
  return load<f64>(op << 3, TIMES_AT)
}

export function seeksOf(op: i32): f64 {
  return load<f64>(op << 3, SEEKS_AT)
}

export function bytesOf(op: i32): f64 {
  return load<f64>(op << 3, BYTES_AT)
}

export function modeOf(op: i32): i32 {
  return load<u8>(op, MODES_AT)
}

export function partsOf(op: i32): i32 {
  return load<u16>(op << 1, PARTS_AT)
}
