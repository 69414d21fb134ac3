// Compiled, not run, by types.e2e.spec.ts: options that may be undefined, or are not literals.
import { type Argument, ArgumentParser, type Nargs, range, type TypeName } from 'argsmith';
import { is, some } from './exact.js';

declare const ci: boolean;
const parser = new ArgumentParser();
declare function valueOf<Value>(argument: Argument<Value>): Value;

// Each option that may be undefined
is<string | undefined>()(valueOf(parser.addArgument('--n', { required: ci ? true : undefined })));
is<string | number>()(valueOf(parser.addArgument('n', { type: ci ? 'int' : undefined })));
is<string | string[]>()(valueOf(parser.addArgument('n', { nargs: ci ? '*' : undefined })));
is<string | undefined>()(valueOf(parser.addArgument('n', { nargs: ci ? '?' : undefined })));
is<string | string[]>()(valueOf(parser.addArgument('n', { delimiter: ci ? ',' : undefined })));
is<string>()(valueOf(parser.addArgument('n', { choices: ci ? ['a'] : undefined })));
is<number>()(valueOf(parser.addArgument('n', { type: 'int', choices: ci ? [1] : range(1, 2) })));
is<string | undefined>()(valueOf(parser.addArgument('--n', { default: ci ? 'a' : undefined })));
is<string | boolean | undefined>()(
  valueOf(parser.addArgument('--n', { action: ci ? 'storeTrue' : undefined })),
);
is<string | number>()(
  valueOf(parser.addArgument('n', { transform: ci ? (text) => text.length : undefined })),
);
is<string | 1 | undefined>()(
  valueOf(parser.addArgument('--n', { nargs: '?', const: ci ? 1 : undefined, required: true })),
);
is<string | false>()(
  valueOf(parser.addArgument('--n', { negatable: ci ? true : undefined, default: 'a' })),
);
is<{ n?: string; other?: string }>()(
  parser
    .withArgument('n', { dest: ci ? 'other' : undefined })
    .parseArgs()
    .getAttrs(),
);
parser.addArgument('n', {
  type: ci ? 'int' : undefined,
  transform: (value) => is<string | number>()(value),
});
parser.addArgument('--n', {
  default: ci ? 0 : undefined,
  action: (sum) => (is<number | undefined>()(sum), 1),
});

// Options that are no literals, or come from a variable
is<number | Date>()(valueOf(parser.addArgument('n', { type: ci ? 'int' : 'date' })));
is<number | RegExp>()(
  valueOf(parser.addArgument('n', { type: ci ? 'int' : (text) => RegExp(text) })),
);
is<unknown>()(valueOf(parser.addArgument('n', { type: some<TypeName>() })));
is<string | string[] | [string, ...string[]] | undefined>()(
  valueOf(parser.addArgument('n', { nargs: some<Nargs>() })),
);
is<string | number | undefined>()(valueOf(parser.addArgument('--n', ci ? { type: 'int' } : {})));
const optional = some<{ type?: 'int'; required?: true }>();
is<string | number | undefined>()(valueOf(parser.addArgument('--n', optional)));
is<string | number | undefined>()(valueOf(parser.addArgument('--n', { ...optional, help: 'n' })));
is<string | undefined>()(valueOf(parser.addArgument('--n', { ...(ci && { required: true }) })));
const counted = { type: 'int', default: 1 } as const;
is<number>()(valueOf(parser.addArgument('--n', { ...counted, help: 'n' })));
is<{ a: string }>()(
  parser.withArgument('a').withArgument(some<`--${string}`>()).parseArgs().getAttrs(),
);

// negatable
is<number | false>()(valueOf(parser.addArgument('--n', { ...counted, negatable: true })));
is<number>()(valueOf(parser.addArgument('--n', { ...counted, negatable: false })));
is<string | false>()(valueOf(parser.addArgument('--n', { negatable: true, default: false })));
is<string[] | false>()(valueOf(parser.addArgument('--n', { action: 'append', negatable: true })));
is<number | false>()(
  valueOf(
    parser.addArgument('--n', {
      negatable: true,
      transform: (text) => text.length,
      default: false,
    }),
  ),
);
is<number | false>()(valueOf(parser.addArgument('--n').type('int').negatable().setDefault(false)));
is<string | undefined>()(valueOf(parser.addArgument('--n').negatable(false)));

// The words after --, and constructors as types
is<string[]>()(valueOf(parser.addArgument('rest', { nargs: '--' })));
is<boolean>()(valueOf(parser.addArgument('n', { type: Boolean })));
is<Date>()(valueOf(parser.addArgument('--n', { type: Date, default: new Date() })));
is<Date>()(valueOf(parser.addArgument('n').type(Date)));
is<number>()(valueOf(parser.addArgument('n').type((text) => text.length)));

// A default from before a setter, and a const of another kind
is<number | '3'>()(valueOf(parser.addArgument('--n').setDefault('3').type('int')));
is<number | '3'>()(valueOf(parser.addArgument('--n', { default: '3' }).type('int')));
is<string[] | 'a'>()(valueOf(parser.addArgument('--n').setDefault('a').nargs('+')));
is<'a' | 'b'>()(valueOf(parser.addArgument('--n').setDefault('a').choices('a', 'b')));
is<number | 'auto'>()(
  valueOf(parser.addArgument('--n', { ...counted, nargs: '?', const: 'auto' })),
);

// Helpers that are generic in an option
export const converted = <Value>(type: (text: string) => Value): Argument<Value> =>
  parser.addArgument('n', { type });
export const chosen = <Name extends string>(choices: Name[]): string | undefined =>
  parser.parseArgs().get(parser.addArgument('--n', { choices }));
export const flag = <Name extends string>(name: Name): boolean =>
  parser.parseArgs().get(parser.addArgument(name, { action: 'storeTrue' }));
export const flags = <Names extends string[]>(...names: Names): number =>
  parser.parseArgs().get(parser.addArgument(...names, { action: 'count' }));
export const named = <Name extends string>(name: Name) =>
  parser.withArgument(name, { action: 'storeTrue' });
is<{ dryRun: boolean }>()(named('--dry-run').parseArgs().getAttrs());
export const listed = <Value>(type: (text: string) => Value): Value[] =>
  parser.withArgument('n', { type, nargs: '+' }).parseArgs().n;
