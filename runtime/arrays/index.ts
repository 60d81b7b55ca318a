export { AssociativeArray, checkKey, deleteEntries, setEntry } from './associative.js';
export { copyArray, withField } from './copy.js';
export { arrayExists, arrayFirst, arrayLast, arrayNext, arrayPrior } from './indexes.js';
export {
  checkCardinality,
  checkSubscript,
  fitArray,
  makeRoom,
  nullElement,
  reserve,
  trimArray,
  trimInPlace,
} from './ordinary.js';
