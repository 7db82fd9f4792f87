// Fetches the fallback Electron into its cache, so that tests go straight to it. `npm start` is not affected.
import { prepareFallback } from './electron/fallback'

void prepareFallback().then(console.log)
