export { ArgumentParser, type ParseResult } from './argument-parser.js';
export type { ActionName } from './definition/actions.js';
export { Argument } from './definition/argument.js';
export type {
  ActionContext,
  ArgumentConfig,
  AsyncCompleter,
  Completer,
  Nargs,
  Prompt,
  PromptOptions,
} from './definition/argument-options.js';
export {
  ArgumentContainer,
  type ArgumentGroup,
  type ExclusiveGroupOptions,
  type GroupOptions,
} from './definition/argument-container.js';
export type { Infer } from './definition/types/subcommands.js';
export type { GroupChain } from './definition/group-chain.js';
export type {
  Example,
  FileFormat,
  ParseOptions,
  ParserOptions,
} from './definition/parser-options.js';
export type { CommandOptions, Subparsers, SubparsersOptions } from './definition/subparsers.js';
export { DefinitionError } from './errors/definition-error.js';
export { ArgumentParserError, type ErrorCode, type Problem } from './errors/parser-error.js';
export { type HelpContext, HelpFormatter, RawDescriptionHelpFormatter } from './help/formatter.js';
export type { HelpPage, HelpSection, HelpUsage } from './help/page.js';
export type { HelpRow } from './help/rows.js';
export type { Host, Reader, Writer } from './host/host.js';
export type { OptionOccurrence } from './result/namespace-base.js';
export { Namespace } from './result/namespace.js';
export { nest, type Nested } from './result/nest.js';
export type { ValueSource } from './errors/value-source.js';
export type { Messages } from './text/messages.js';
export type { Candidate, Converter, CustomType, StandardSchema } from './values/converter.js';
export type { NamedTypes, TypeName } from './values/named-types.js';
export type { PathOptions } from './values/converters/path.js';
export { range, type Range } from './values/range.js';
export { types } from './values/types.js';

// These are exported so that the compiler can name them when it writes the declarations of a
// program's generic helpers. Otherwise it would copy their whole definitions there.
export type { Level, LevelWith, WithValues } from './definition/types/chain.js';
export type { EntryOf } from './definition/types/parameters.js';
export type { SharedValues, WithChoice, WithCommand } from './definition/types/subcommands.js';
