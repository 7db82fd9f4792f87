import { SURE, type RequestFormat } from '../format'
import { DAMAGED, NOT_A_TRANSFER } from '../journal'
import { OperationColumn, type Operation } from '../requests/operations'
import { SECTOR_BYTES } from '../table/header'
import { eachRow } from '../text/lines'
import { SPACE } from '../text/row'

/** device cpu sequence seconds pid action RWBS sector + sectors [process] */
const EVENT = /^\s*\d+,\d+\s+\d+\s+\d+\s+\d+\.\d+\s+\d+\s+[a-z]{1,2}\s+[a-z]+(\s|$)/i
const CELL = { device: 0, time: 3, action: 5, rwbs: 6, sector: 7, plus: 8, sectors: 9 }
const [COMPLETE, DISPATCH, QUEUE, REQUEUE, PLUS] = [...'cdqr+'].map((char) => char.charCodeAt(0))
/** Requests in flight. A trace without completions would otherwise keep them all. */
const MOST_IN_FLIGHT = 4096
/** md and device-mapper devices pass requests on, and dispatch none. */
const dispatches = (text: string) => /^\s*\d+,\d+(\s+[\d.]+){4}\s+D\s/im.test(text)

/** D is a discard, and F alone a flush. */
const meaningOf = (rwbs: string): Operation =>
  /d/i.test(rwbs) ? 'other' : /r/i.test(rwbs) ? 'read' : /w/i.test(rwbs) ? 'write' : 'other'

/** The default output of blkparse. A request passes through several events; only its dispatch (D) is counted. */
export const blkparse: RequestFormat = {
  id: 'blkparse',
  name: 'blkparse output',
  kind: 'requests',
  // The summary at the end can outnumber the events of a short trace.
  detect: ({ lines }) => (lines.slice(0, 50).some((line) => EVENT.test(line)) ? SURE.signature : 0),

  read({ source, sample, journal }, sink) {
    const { next, devices } = sink
    const operations = new OperationColumn(CELL.rwbs, meaningOf)
    const counted = dispatches(sample.text) ? DISPATCH : QUEUE
    if (counted === QUEUE)
      journal.note('There are no dispatch (D) events, as on an md or dm device, so queued (Q) requests are counted.')
    const uncounted = counted === QUEUE ? 'not a queue (Q) event' : 'not a dispatch (D) event'
    /** By sector and device: when a request was sent, or -1 once it is to be sent again. */
    const inFlight = new Map<number, number>()
    sink.begin('blocks')
    return eachRow(source, SPACE, 0, (row) => {
      const { buffer, starts, ends, wholes, line } = row
      if (!(wholes[CELL.device] >= 0)) return journal.skip('summary or other text', line)
      if (row.count <= CELL.rwbs || !(wholes[CELL.time] >= 0)) return journal.skip(DAMAGED, line)
      const action = ends[CELL.action] - starts[CELL.action] === 1 ? buffer[starts[CELL.action]] | 32 : 0
      if (action !== counted && action !== COMPLETE && action !== REQUEUE) return journal.skip(uncounted, line)
      const device = devices.spelled(row, CELL.device)
      const [key, time] = [wholes[CELL.sector] * 1024 + (device % 1024), wholes[CELL.time] + row.fractions[CELL.time]]
      const sent = inFlight.get(key)
      if (action !== counted) {
        if (sent !== undefined && action === REQUEUE && counted === DISPATCH) inFlight.set(key, -1)
        if (sent !== undefined && action === COMPLETE && inFlight.delete(key) && sent >= 0)
          sink.responses.add(time - sent)
        return journal.skip(uncounted, line)
      }
      const operation = operations.read(row)
      if (
        operation === 'other' ||
        row.count <= CELL.sectors ||
        buffer[starts[CELL.plus]] !== PLUS ||
        wholes[CELL.sectors] === 0
      )
        return journal.skip(NOT_A_TRANSFER, line)
      if (inFlight.size === MOST_IN_FLIGHT) inFlight.clear()
      inFlight.set(key, time)
      if (sent === -1) return journal.skip('dispatched again after a requeue', line)
      next.seconds = wholes[CELL.time]
      next.fraction = row.fractions[CELL.time]
      next.write = operation === 'write'
      next.offset = wholes[CELL.sector] * SECTOR_BYTES
      next.bytes = wholes[CELL.sectors] * SECTOR_BYTES
      next.device = device
      sink.addBlock(line)
    })
  }
}
