// What docs/api.md describes: every entry point, and the unexported types that their members name.
export * from '../../lib/index.js';
export * from '../../lib/app/index.js';
export * from '../../lib/completion/index.js';
export * from '../../lib/inspect/index.js';
export * from '../../lib/locales/index.js';
export * from '../../lib/manual/index.js';

// The public `Namespace` is a mapped type of this class.
export { NamespaceBase as Namespace } from '../../lib/result/namespace-base.js';
export type { Step } from '../../lib/app/context.js';
export type {
  ArgumentDescription,
  CommandDescription,
  GroupDescription,
} from '../../lib/inspect/description.js';
export type { LintFinding } from '../../lib/inspect/lint.js';
export type { Bounds, KeyValueOptions, Types } from '../../lib/values/types.js';
