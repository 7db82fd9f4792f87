import { oncePer } from '@shared/basics/objects'
import { workloadModel } from '../workload/workload-model'

/** One model serves a whole search, since whatever is worked out for its classes is kept with it. */
export const modelOf = oncePer(workloadModel)
