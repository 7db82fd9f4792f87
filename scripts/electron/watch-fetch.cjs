// Preloaded into Electron's installer, which by itself shows no progress and drops the cause of a failed request.
// Each message to the parent is a part of the `Progress` of download.ts.
const plainFetch = globalThis.fetch

/** @type {typeof fetch} */
globalThis.fetch = async (url, options) => {
  process.send({ stage: 'downloading', host: new URL(url).host })
  const response = await plainFetch(url, options).catch((error) => {
    let root = error
    while (root.cause instanceof Error) root = root.cause
    throw new Error([root.code, root.message].filter(Boolean).join(': '))
  })
  if (!response.ok || !response.body) return response
  const totalBytes = Number(response.headers.get('content-length'))
  let bytes = 0
  const counter = new TransformStream({
    transform(chunk, stream) {
      process.send({ bytes: (bytes += chunk.length), totalBytes })
      stream.enqueue(chunk)
    },
    flush: () => void process.send({ stage: 'unpacking' })
  })
  return new Response(response.body.pipeThrough(counter), response)
}
