import { MIB } from '@shared/quantities/units'

/** Well above real use. docs/formats.md lists the main ones. */
export const LIMITS = {
  lineBytes: MIB,
  columns: 4096,
  jsonDepth: 2500,
  /** JSON that is read whole: smartctl output and drive catalogs. */
  documentBytes: 32 * MIB,
  /** Logs pack about 10 to 1. The ratio is checked once this many bytes have been unpacked. */
  gzipRatio: 250,
  gzipGraceBytes: 32 * MIB,
  workbookBytes: 256 * MIB,
  workbookCells: 20e6,
  requests: 1e9,
  objects: 20e6,
  nameBytes: 2000 * MIB,
  drives: 10_000,
  /** Devices, volumes or pools. */
  series: 20_000,
  /** Of a capacity history: one for each volume and day. */
  readings: 5e6,
  folders: 5e6
}
