export { describeParser } from './describe.js';
export { lintParser } from './lint.js';
