import { BIN_SHIFT, BINS, FIRST_BIN } from '../conventions'
import { larger } from './rest'
import { BINS_AT, Queues, Ticket, TICKET_BYTES } from './records'

// In place of a ticket, as in the column of parts.
const NOBODY: usize = 0
const ALONE: usize = 1

export function fileInBin(queues: Queues, seconds: f64): void {
  let bin = i32(reinterpret<i64>(seconds) >> (32 + BIN_SHIFT)) - FIRST_BIN
  if (u32(bin) >= u32(BINS)) bin = bin < 0 ? 0 : BINS - 1
  const at = queues.at + (bin << 2)
  store<i32>(at, load<i32>(at, BINS_AT) + 1, BINS_AT)
}

export function openTicket(queues: Queues, operations: i32): usize {
  let at = queues.unusedTicket
  if (at !== 0) queues.unusedTicket = changetype<Ticket>(at).next
  else {
    at = queues.newTicket
    queues.newTicket += TICKET_BYTES
  }
  const ticket = changetype<Ticket>(at)
  ticket.left = operations
  ticket.slowest = 0
  return at
}

/** Ends an operation. A request ends with its slowest one. */
export function answer(queues: Queues, waiter: usize, arrival: f64, seconds: f64): void {
  if (waiter !== ALONE) {
    if (waiter === NOBODY) return
    const ticket = changetype<Ticket>(waiter)
    ticket.slowest = larger(ticket.slowest, seconds)
    if (--ticket.left > 0) return
    ticket.next = queues.unusedTicket
    queues.unusedTicket = waiter
    seconds = ticket.slowest
  }
  fileInBin(queues, seconds)
  queues.answers += 1
  queues.answerSeconds += seconds
  if (queues.log === 0) return
  store<f64>(queues.log, arrival)
  store<f64>(queues.log, seconds, 8)
  queues.log += 16
}

/** The first bin that is not empty, from one end. There must be an answer. */
export function outerBin(queues: Queues, fromTop: bool): i32 {
  let bin = fromTop ? BINS - 1 : 0
  while (load<i32>(queues.at + (bin << 2), BINS_AT) === 0) bin += fromTop ? -1 : 1
  return bin
}
