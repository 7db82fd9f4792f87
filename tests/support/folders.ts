import { rm } from 'node:fs/promises'

/** For a folder that another program has used. Unlike `rmSync`, each retry lists it again, and so finds late writes. */
export const removeFolder = (folder: string) => rm(folder, { recursive: true, force: true, maxRetries: 5 })
