export { de } from './de.js';
export { nl } from './nl.js';
export { ru } from './ru.js';
