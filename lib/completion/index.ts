export { addCompletion } from './add-completion.js';
export { complete, type Completions } from './complete.js';
