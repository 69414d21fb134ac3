// The result type of a parser with subcommands: a union with one flat object for each path.
//
// To compare two parser types, the compiler puts `any` in place of their methods' type parameters.
// The tests `unknown extends Name` below detect that and give a simple type, so that every parser
// can be passed where a plain `ArgumentParser` is expected.
import type { ArgumentParser } from '../../argument-parser.js';
import type { Argument } from '../argument.js';
import type { CommandOptions } from '../subparsers.js';
import type { Empty, Flat, Known, Level, Merged } from './chain.js';
import type { Option } from './parameters.js';

/**
 * The type of parsed values. `Infer<typeof parser>` is that of a chained parser's result, which with
 * subcommands is a union on `command`. For an object of `Argument`s, `Infer<typeof keys>` is what
 * `args.get(keys)` gives.
 *
 * @example
 * ```ts
 * import { ArgumentParser, type Infer } from 'argsmith';
 *
 * const parser = new ArgumentParser();
 * const keys = { jobs: parser.addArgument('--jobs', { type: 'int', default: 1 }) };
 * const build = ({ jobs }: Infer<typeof keys>) => console.log(jobs * 2);
 *
 * build(parser.parseArgs(['--jobs', '4']).get(keys)); // => 8
 * ```
 */
export type Infer<Source> =
  Source extends ArgumentParser<infer Values>
    ? Values
    : Source extends Argument<infer Value>
      ? Value
      : Source extends { readonly [Key in keyof Source]: Argument }
        ? { [Key in keyof Source]: Source[Key] extends Argument<infer Value> ? Value : never }
        : never;

type PathOf<At> = At extends Level ? At['path'] : '';
type ChoiceOf<At> = At extends Level ? At['choice'] : never;
type Joined<Path extends string, Name extends string> = Path extends '' ? Name : `${Path} ${Name}`;

/** What `command` holds when the line ends at this level. */
type OwnCommand<At> = PathOf<At> extends '' ? undefined : PathOf<At>;

/** The values of the parser itself, without those of its commands. */
export type OwnValues<Values, At> = At extends Level<string, object> ? At['shared'] : Values;

/**
 * The values that the next subcommand starts from. After a helper that is generic only in `Values`,
 * the level `At` is unknown. There is then no telling the parent's values from those of the earlier
 * subcommands, so all of them become optional.
 */
export type SharedValues<Values, At> = [Values] extends [unknown]
  ? At extends Level<string, object>
    ? At['shared']
    : 'command' extends keyof Known<Values>
      ? Flat<Partial<Omit<Values, 'command'>>>
      : Known<Values>
  : never;

/**
 * The level `At` once it has subcommands. `[…][0]` keeps the name of this alias out of an editor's
 * hovers.
 */
type ParentLevel<Values, At, Choice> = [
  Level<PathOf<At>, SharedValues<Values, At>, At extends Level ? At['inherited'] : never, Choice>,
][0];

/** The parser of the command `Name`, before its definition. */
type NewCommand<Values, At, Name extends string> = unknown extends Name
  ? ArgumentParser
  : ArgumentParser<
      SharedValues<Values, At>,
      Level<Joined<PathOf<At>, Name>, false, keyof SharedValues<Values, At>, never>
    >;

/**
 * For a subcommand in a module, checks that the module's function accepts the subcommand's parser.
 * So the parents must declare the values that the function expects.
 */
type Accepting<Parser, Defined> =
  Defined extends PromiseLike<{ default: (parser: never) => unknown }>
    ? PromiseLike<{ default: (parser: Parser) => unknown }>
    : unknown;

/**
 * A function that defines the subcommand `Name`. It is given that parser, and returns its chain.
 */
export type Definition<Values, At, Name extends string, Defined> = [
  (
    parser: NewCommand<Values, At, Name>,
  ) => Defined & Accepting<NewCommand<Values, At, Name>, Defined>,
][0];

/**
 * The second parameter of `withCommand`: the subcommand's options, or its definition. The
 * definition's type lists the options' keys as well, because the compiler would otherwise not
 * suggest the right key for a misspelled one.
 */
export type OptionsOr<Define, Values, At, Name> = [
  | CommandOptions<unknown extends Name ? Empty : SharedValues<Values, At>>
  | (Define & Partial<Record<keyof CommandOptions, never>>),
][0];

/** What a definition ends with, once its promise is awaited and its module's function is called. */
type DefinitionResult<Defined> =
  Defined extends PromiseLike<infer Loaded> ? Exported<Loaded> : Exported<Defined>;
type Exported<Loaded> = Loaded extends (parser: never) => infer Defined
  ? DefinitionResult<Defined>
  : Loaded extends { default: infer Default }
    ? Exported<Default>
    : Loaded;

/**
 * The full path of a nested subcommand. A definition whose parameter is typed as a plain
 * `ArgumentParser` does not know the `Path` that leads to it, so that is put in front here.
 */
type FullPath<Path extends string, Command, At> = Command extends undefined
  ? Path
  : At extends Level<''>
    ? `${Path} ${Command & string}`
    : Command extends Path | `${Path} ${string}`
      ? Command
      : `${Path} ${Command & string}`;

type Member<Shared, Command, Own> = Merged<{ command: Command } & Shared, Own, never, keyof Own>;

type Members<Shared, Path extends string, Values, At> = Values extends { command: infer Command }
  ? Member<Shared, FullPath<Path, Command, At>, Omit<Values, 'command'>>
  : Member<Shared, Path, Known<Values>>;

/** The results of the command at `Path`: one, or one for each command below it. */
type Branch<Shared, Path extends string, Chain> = 0 extends 1 & Chain
  ? Member<Shared, Path, Empty>
  : Chain extends ArgumentParser<infer Values, infer At>
    ? Members<Shared, Path, Values, At>
    : Member<Shared, Path, Empty>;

/**
 * The members of `Values` that belong to subcommands. If the level `At` is unknown, the member for
 * a command line without a subcommand cannot be told apart, and stays in.
 */
type Branches<Values, At> = Values extends { command: infer Command }
  ? [At, Command] extends [Level, OwnCommand<At>]
    ? never
    : Values
  : never;

type Alone<Values, At> = Member<SharedValues<Values, At>, OwnCommand<At>, Empty>;

type AloneIfAllowed<Values, At, Choice> = 'defaulted' extends Choice
  ? never
  : 'optional' extends Choice
    ? Alone<Values, At>
    : never;

/**
 * `Values` with the results of one more subcommand. It is exported because the declaration file of
 * a program's generic helper has to refer to it.
 */
export type WithCommand<Values, At, Name extends string, Defined> = [Values] extends [unknown]
  ? | Branches<Values, At>
    | Branch<SharedValues<Values, At>, Joined<PathOf<At>, Name>, DefinitionResult<Defined>>
    | AloneIfAllowed<Values, At, ChoiceOf<At>>
  : never;

/** What an `Earlier` call of `withSubparsers` set, unless `Options` is sure to set `Key` again. */
type Kept<Earlier, Options, Key> = [Options] extends [Record<Key & string, unknown>]
  ? never
  : Earlier;

/** How a command is chosen once `withSubparsers` has been given `Options`. */
type ChoiceWith<At, Options> =
  | Kept<Extract<ChoiceOf<At>, 'optional'>, Options, 'required'>
  | (false extends Option<Options, 'required'> ? 'optional' : never)
  | ('default' extends keyof Options ? never : Extract<ChoiceOf<At>, 'defaulted'>)
  | ([Options] extends [{ default: string }] ? 'defaulted' : never);

/** `Values` with or without the result of a command line that names no subcommand. */
export type WithChoice<Values, At, Choice> = [Branches<Values, At>] extends [never]
  ? Alone<Values, At>
  : Branches<Values, At> | AloneIfAllowed<Values, At, Choice>;

/** What `withCommand` returns. */
export type AfterCommand<Values, At, Name extends string, Defined> = [
  ArgumentParser<
    unknown extends Name ? Values : WithCommand<Values, At, Name, Defined>,
    unknown extends Name ? At : ParentLevel<Values, At, ChoiceOf<At>>
  >,
][0];

/** What `withSubparsers` returns. */
export type AfterSubparsers<Values, At, Options> = [
  ArgumentParser<
    unknown extends Options ? Values : WithChoice<Values, At, ChoiceWith<At, Options>>,
    unknown extends Options ? At : ParentLevel<Values, At, ChoiceWith<At, Options>>
  >,
][0];

type WithParents<Path> = Path extends `${infer First} ${infer Rest}`
  ? First | `${First} ${WithParents<Rest>}`
  : Path & string;

/**
 * Every path of a parser's subcommands, such as `'remote' | 'remote add'`; any string if it has no
 * typed subcommands.
 */
export type CommandPath<Parser> = [Infer<Parser>] extends [{ command: infer Path }]
  ? [Path] extends [string | undefined]
    ? WithParents<Exclude<Path, undefined>>
    : string
  : string;

type Below<Values, Path extends string> = Values extends { command: infer Command }
  ? [Extract<Command, Path | `${Path} ${string}`> | Extract<Path, Command>] extends [never]
    ? never
    : Values
  : Values;

/**
 * The values of the subcommand at `Path`, as in `ValuesAt<typeof parser, 'remote add'>`. For a
 * parent, the union of the subcommands below it.
 */
export type ValuesAt<Parser, Path extends string> =
  string extends CommandPath<Parser> ? Infer<Parser> : Below<Infer<Parser>, Path>;
