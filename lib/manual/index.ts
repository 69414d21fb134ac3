export { formatManPage, type ManPageOptions } from './man-page.js';
export { formatMarkdown } from './markdown.js';
export { formatJsonSchema, type JsonSchemaOptions } from './schema/json-schema.js';
