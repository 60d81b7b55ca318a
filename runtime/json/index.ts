export { compactJson, isJson } from './document.js';
export { jsonExists, jsonExtract } from './extract.js';
export * from './publish.js';
export { jsonTable } from './table.js';
