import { TASKS } from '@main/jobs/tasks'

/** Runs tasks one at a time, without workers. */
export const inProcess = { size: 1, run: async (name, input) => TASKS[name](input, () => {}) }
