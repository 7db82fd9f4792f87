import type { Drive } from '@shared/project/drive'
import entries from '../../resources/drives.json'
import { completeDrive, type KnownDrive } from './estimates'
import { withSources, type Entry } from './facts'

export const CATALOG: Drive[] = (entries as Entry<KnownDrive>[]).map((entry) => completeDrive(withSources(entry)))
