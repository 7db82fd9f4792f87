/* eslint-disable @typescript-eslint/no-require-imports */
// Stands in for Electron's default app, which the fallback runtime lacks: runs the folder or script in the arguments.
const { join, resolve } = require('node:path')
const { app } = require('electron')

process.defaultApp = true
Object.defineProperty(app, 'isPackaged', { value: false })

const target = resolve(process.argv.slice(1).find((argument) => !argument.startsWith('-')))
if (target.endsWith('.js')) require(target)
else {
  const { productName, version, main } = require(join(target, 'package.json'))
  app.setAppPath(target)
  app.setName(productName)
  app.setVersion(version)
  require(join(target, main))
}
