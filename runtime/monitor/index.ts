export { ambientMonitor, withMonitor } from './ambient.js';
export type { ArrayRecord, MonitorHook, QueryRecord } from './records.js';
