// Builds the command. npm runs this on `npm ci`, on `npm pack`, and when it installs from a git URL.
import { execSync } from 'node:child_process'
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs'
import { basename, join } from 'node:path'

// npm only warns about `engines`. Vite and Electron's installer need `require` to load ES modules.
if (!process.features.require_module) {
  console.error(`Spindle cannot be built on Node ${process.versions.node}. Install Node 22.12 or later.`)
  process.exit(1)
}

const run = (command) => execSync(command, { stdio: ['ignore', 2, 2] })

// For a global install, and for `npm pack` in a fresh clone, npm has not installed the build tools.
if (!existsSync('node_modules/vite')) run('npm ci --global=false --prefix . --include=dev --ignore-scripts')
run('npm run --silent --global=false build:cli')

// In a global install from git, npm links its temporary clone into the place of the package, unpacks the package
// through that link, and then deletes the clone. A folder in place of the link gives it somewhere to unpack.
if (process.env.npm_config_global === 'true' && basename(process.cwd()).startsWith('git-clone')) {
  const modules = process.platform === 'win32' ? 'node_modules' : 'lib/node_modules'
  const installed = join(process.env.npm_config_global_prefix, modules, 'spindle')
  if (existsSync(installed) && realpathSync(installed) === realpathSync('.')) {
    unlinkSync(installed)
    mkdirSync(installed)
  }
}
