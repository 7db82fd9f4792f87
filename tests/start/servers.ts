import { once } from 'node:events'
import { createServer, type RequestListener, type Server } from 'node:http'
import { connect, type AddressInfo } from 'node:net'
import type { Duplex } from 'node:stream'
import { onTestFinished } from 'vitest'

/** Puts a server on loopback for one test, and returns its host and port. */
export async function listen(server: Server): Promise<string> {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  return `127.0.0.1:${(server.address() as AddressInfo).port}`
}

export const serve = (respond: RequestListener): Promise<string> => listen(createServer(respond))

/** A proxy that wants the login `ann:secret`, and leads to `target` alone. `tunnels` lists what it let through. */
export async function proxyTo(target: string) {
  const tunnels: string[] = []
  const server = createServer().on('connect', ({ url, headers }, client: Duplex) => {
    client.on('error', () => {})
    if (headers['proxy-authorization'] !== `Basic ${btoa('ann:secret')}`)
      return client.end('HTTP/1.1 407 Log in\r\n\r\n')
    if (url !== target) return client.end('HTTP/1.1 403 Forbidden\r\n\r\n')
    tunnels.push(url)
    client.write('HTTP/1.1 200 OK\r\n\r\n')
    const [host, port] = target.split(':')
    client.pipe(connect(Number(port), host).on('error', () => client.destroy())).pipe(client)
  })
  return { address: await listen(server), tunnels }
}

/** Every setting that would take a download anywhere but to a test's own server, made empty. */
export const NO_NETWORK_SETTINGS = Object.fromEntries(
  Object.keys(process.env)
    .filter((name) => /proxy|^(npm_config_)?electron_/i.test(name))
    .map((name) => [name, ''])
)
