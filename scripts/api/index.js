// Writes docs/api.md from the TSDoc in lib/, or with --stdout prints it. Fails if a public member
// has no comment.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { Application, Comment, CommentTag, Converter, ReflectionKind } from 'typedoc';
import { CompactTheme } from './theme.js';

const pathOf = (path) => fileURLToPath(new URL(path, import.meta.url)).replaceAll('\\', '/');
const PAGE = pathOf('../../docs/api.md');

/** The sections of the page, and the paths in lib/ whose exports go there. */
const SECTIONS = {
  Parsers: /^(?:argument-parser|definition\/parser-options)/,
  Arguments: /^definition\/(?:actions|argument\.|argument-options)/,
  Groups: /^definition\/(?:argument-container|group-chain)/,
  Subcommands: /^definition\/subparsers/,
  Values: /^values/,
  Results: /^(?:result|errors\/value-source|definition\/types)/,
  Errors: /^errors/,
  'Help and messages': /^(?:help|text)/,
  'The host': /^host/,
  'argsmith/app': /^app/,
  'argsmith/completion': /^completion/,
  'argsmith/inspect': /^inspect/,
  'argsmith/locales': /^locales/,
  'argsmith/manual': /^manual/,
};
/** Exported by another entry point than their file suggests. */
const MOVED = { CommandPath: 'argsmith/app', ValuesAt: 'argsmith/app' };
const FOR_THE_COMPILER =
  'EntryOf Level LevelWith SharedValues WithChoice WithCommand WithValues'.split(' ');

const linkTo = (title) =>
  `[${title}](#${title.toLowerCase().replace('/', '').replaceAll(' ', '-')})`;
const listOf = (names) => names.map((name) => `\`${name}\``).join(', ');

const INTRODUCTION = `# API reference

<!-- Generated from the comments in lib/ by \`npm run docs:api\`. -->

${Object.keys(SECTIONS).map(linkTo).join(' · ')}

Import from \`argsmith\`, unless a section is named for another entry point. See
[\`ArgumentConfig\`](#argumentconfig) for the options of an argument,
[\`ParserOptions\`](#parseroptions) for those of a parser, [\`CommandOptions\`](#commandoptions) for
those of a subcommand, and [\`Namespace\`](#namespace) for the methods of a result.

Signatures are shortened: they leave out the type parameters that [infer a result's type](types.md).
${listOf(FOR_THE_COMPILER)} are exported only for the declarations that the compiler writes.
${listOf(['Bounds', 'KeyValueOptions', 'Step', 'Types'])} are described here, but not exported.

`;

function assignSections({ project }) {
  for (const child of project.children) {
    const file = project.getSymbolIdFromReflection(child).packagePath.replace(/^lib\//, '');
    const text = MOVED[child.name] ?? Object.keys(SECTIONS).find((key) => SECTIONS[key].test(file));
    if (!text) throw new Error(`${child.name}: add ${file} to SECTIONS`);
    const { comment } = child.signatures?.[0] ?? child;
    comment?.blockTags.push(new CommentTag('@group', [{ kind: 'text', text }]));
  }
}

const summaryOf = ({ comment }) => Comment.combineDisplayParts(comment?.summary);

/** TypeDoc lends an overload without a comment that of the first, so a repeated one counts as none. */
const lacksComment = (each, index, overloads) =>
  !summaryOf(each) || (index > 0 && summaryOf(each) === summaryOf(overloads[0]));

/** The exports, members and overloads that have no comment of their own. */
function findUndocumented(project) {
  return project.children
    .flatMap((child) => [child, ...(child.children ?? [])])
    .flatMap((each) => (each.signatures ?? [each]).filter(lacksComment))
    .map((each) => each.getFriendlyFullName());
}

/** Removes the constructors that no program calls, and those that only `Error` declares. */
function removeImpliedConstructors(project) {
  for (const each of project.getReflectionsByKind(ReflectionKind.Constructor)) {
    if (!each.sources || each.inheritedFrom) project.removeReflection(each);
  }
}

/** Removes what would only lengthen the page. */
function shorten(project) {
  const find = (...path) => project.getChildByName(path);
  const setters = find('ArgumentConfig').children.map(({ name }) => find('Argument', name));
  const brand = find('Argument', '[inferred]');
  const errorNames = project.children
    .filter(({ name }) => name.endsWith('Error'))
    .map(({ name }) => find(name, 'name'));
  for (const each of [
    ...FOR_THE_COMPILER.map((name) => find(name)),
    brand,
    ...setters,
    ...errorNames,
  ]) {
    if (each) project.removeReflection(each);
  }
  for (const group of project.groups) {
    group.children = group.children.filter((each) => project.children.includes(each));
  }
}

const app = await Application.bootstrapWithPlugins({
  entryPoints: [pathOf('entry.ts')],
  tsconfig: pathOf('tsconfig.json'),
  plugin: ['typedoc-plugin-markdown'],
  theme: 'compact',
  router: 'module',
  readme: 'none',
  logLevel: 'Warn',
  skipErrorChecking: true,
  disableGit: true,
  sourceLinkTemplate: '{path}',
  excludeExternals: true,
  excludeInternal: true,
  sort: ['kind', 'source-order'],
  kindSortOrder: ['Class', 'Function', 'Variable', 'Interface', 'TypeAlias', 'Constructor'],
  groupOrder: Object.keys(SECTIONS),
  hidePageHeader: true,
  hidePageTitle: true,
});
app.renderer.defineTheme('compact', CompactTheme);
app.converter.on(Converter.EVENT_RESOLVE_BEGIN, assignSections);

const project = await app.convert();
removeImpliedConstructors(project);
const undocumented = findUndocumented(project);
if (undocumented.length > 0) throw new Error(`These need TSDoc: ${undocumented.join(', ')}`);
shorten(project);

const folder = mkdtempSync(join(tmpdir(), 'argsmith-api-'));
try {
  await app.outputs.writeOutput({ name: 'markdown', path: folder }, project);
  const body = readFileSync(join(folder, 'README.md'), 'utf8').replace(/^\*\*\*$/gm, '');
  const page = await format(INTRODUCTION + body, {
    ...(await resolveConfig(PAGE)),
    filepath: PAGE,
  });
  if (process.argv.includes('--stdout')) process.stdout.write(page);
  else writeFileSync(PAGE, page);
} finally {
  rmSync(folder, { recursive: true });
}
