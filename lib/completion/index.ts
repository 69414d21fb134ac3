export { addCompletion } from './add-completion.js';
export { complete } from './complete.js';
export type { Completions } from './candidates/collect.js';
