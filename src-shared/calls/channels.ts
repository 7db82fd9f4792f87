/** The IPC channels. They stand apart from the table in ipc.ts so that the preload need not bundle the schemas. */
export const CALL_CHANNEL = 'spindle:call'
export const EVENT_CHANNEL = 'spindle:event'
/** Only the preload sends on this one; the bridge does not reach it. */
export const DROP_CHANNEL = 'spindle:drop'
