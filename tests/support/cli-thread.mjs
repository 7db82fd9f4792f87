// Runs command lines for `spindle` in cli.ts, which sleeps until `done` is set.
import { createRequire } from 'node:module'
import { workerData } from 'node:worker_threads'

const { command, port, done } = workerData

function wake() {
  Atomics.store(done, 0, 1)
  Atomics.notify(done, 0)
}

process.on('exit', wake)
// The command looks for its worker and its printing script beside the file that was started.
process.argv[1] = command
const { run } = createRequire(command)('./program.js')

port.on('message', async (args) => {
  const printed = { stdout: '', stderr: '' }
  for (const stream of ['stdout', 'stderr']) process[stream].write = (text) => Boolean((printed[stream] += text))
  const status = await run(args)
  port.postMessage({ status, ...printed })
  wake()
})
