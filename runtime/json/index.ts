export { compactJson, isJson, isJsonOfShape } from './document.js';
export { jsonExists, jsonExtract } from './extract.js';
export * from './publish.js';
export { jsonTable } from './table.js';
