import type { Journal } from '../journal'
import type { RequestSink } from './sink'

const SIGNED = /[?&](x-amz-signature|x-goog-signature|signature|sig|key-pair-id|temp_url_sig|token|hdnts|md5)=/i
const SIGNING =
  /^(x-amz-.*|x-goog-.*|temp_url_.*|signature|sig|expires|policy|key-pair-id|awsaccesskeyid|googleaccessid|response-.*|token|hdnts|md5|s[vtepr]|spr|sip|srt|ss|sk\w+)$/i

/** A signature differs for each request, and is no part of the name. */
export function unsigned(target: string): string {
  const query = target.indexOf('?')
  if (query < 0 || !SIGNED.test(target)) return target
  const kept = target
    .slice(query + 1)
    .split('&')
    .filter((part) => !SIGNING.test(part.split('=')[0]))
  return target.slice(0, query) + (kept.length > 0 ? `?${kept.join('&')}` : '')
}

/**
 * Sets the operation and the size of the next request, or skips the line and returns false. `received` is null in a
 * log that does not give the size of an upload.
 */
export function takeHttp(
  { next }: RequestSink,
  journal: Journal,
  line: number,
  method: string,
  status: number,
  sent: number,
  received: number | null
): boolean {
  const verb = method === 'GET' ? method : method.toUpperCase()
  next.write = verb === 'PUT' && received !== null
  next.bytes = next.write ? (received ?? 0) : sent
  let reason
  if (verb !== 'GET' && !next.write) reason = received === null ? 'not a GET' : 'not a GET or a PUT'
  else if (next.write && !(status >= 200 && status < 300)) reason = 'status other than 2xx'
  else if (!next.write && status !== 200 && status !== 206) reason = 'status other than 200 or 206'
  else if (!(next.bytes > 0)) reason = 'no bytes sent'
  else return true
  journal.skip(reason, line)
  return false
}

export const httpNote = (hasUploads: boolean): string =>
  `A read is a GET with status 200 or 206 that sent bytes. ${hasUploads ? 'A write is a PUT that succeeded.' : 'The log does not say how large an upload was.'}`
