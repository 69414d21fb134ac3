// A tool with two subcommands that prints its result as JSON, in each library's own idiom.
import { IDIOMS } from './idioms.js';
import { FLAGS, helpFor, INTEGERS, TEXTS } from './workload.js';

export const SUBCOMMANDS = ['build', 'check'];

const OPTIONS = [...FLAGS, ...TEXTS, ...INTEGERS];

const eachSubcommand = (write) => SUBCOMMANDS.map(write).join('\n');
const properties = (options, rest) =>
  options.map(([short, name]) => `${name}: { ${rest(short, `'${helpFor(name)}'`)} },`).join('\n');

const argsmith = (imports, ending) => `import { ArgumentParser } from 'argsmith';
${imports}
const program = ${IDIOMS.argsmith.create}
${eachSubcommand(
  (name) => `.withCommand('${name}', { help: 'a command' }, (command) => command
${IDIOMS.argsmith.options})`,
)};
${ending}`;

const commander = (name) => `import { Command } from '${name}';
const program = ${IDIOMS.commander.create};
${eachSubcommand(
  (name) => `program.command('${name}').description('a command')
${IDIOMS.commander.options}
.action((files, options) => console.log(JSON.stringify({ ...options, files })));`,
)}
program.parse();`;

const cac = `import { cac } from 'cac';
const program = ${IDIOMS.cac.create};
${eachSubcommand(
  (name) => `program.command('${name} [...files]', 'a command')
${IDIOMS.cac.options}
.action((files, options) => console.log(JSON.stringify({ ...options, files })));`,
)}
program.parse();`;

const citty = `import { defineCommand, runMain } from 'citty';
${eachSubcommand(
  (name) => `const ${name} = defineCommand({
meta: { name: '${name}', description: 'a command' },
args: {
${properties(FLAGS, (short, help) => `type: 'boolean', alias: '${short}', description: ${help}`)}
${properties([...TEXTS, ...INTEGERS], (short, help) => `type: 'string', alias: '${short}', description: ${help}`)}
},
run: ({ args }) => console.log(JSON.stringify({
  ...args, ${INTEGERS.map(([, each]) => `${each}: Number(args.${each})`)}, files: args._,
})),
});`,
)}
await runMain(defineCommand({ meta: { name: 'tool' }, subCommands: { ${SUBCOMMANDS} } }));`;

const stricli = `import { buildApplication, buildCommand, buildRouteMap, numberParser, run } from '@stricli/core';
${eachSubcommand(
  (name) => `const ${name} = buildCommand({
docs: { brief: 'a command' },
parameters: {
flags: {
${properties(FLAGS, (_, help) => `kind: 'boolean', optional: true, brief: ${help}`)}
${properties(TEXTS, (_, help) => `kind: 'parsed', parse: String, optional: true, brief: ${help}`)}
${properties(INTEGERS, (_, help) => `kind: 'parsed', parse: numberParser, optional: true, brief: ${help}`)}
},
aliases: { ${OPTIONS.map(([short, each]) => `${short}: '${each}'`)} },
positional: { kind: 'array', parameter: { parse: String, brief: '${helpFor('files')}' } },
},
func: (flags, ...files) => console.log(JSON.stringify({ ...flags, files })),
});`,
)}
const routes = buildRouteMap({ routes: { ${SUBCOMMANDS} }, docs: { brief: 'a tool' } });
await run(buildApplication(routes, { name: 'tool' }), process.argv.slice(2), { process });`;

/** The source of each, by its path in the project. */
export const TOOLS = {
  'argsmith/tool.mjs': argsmith('', 'console.log(JSON.stringify(program.parseArgsOrFail()));'),
  'argsmith/tool-completion.mjs': argsmith(
    "import { addCompletion } from 'argsmith/completion';",
    'console.log(JSON.stringify(addCompletion(program).parseArgsOrFail()));',
  ),
  'argsmith/tool-app.mjs': argsmith(
    "import { createApp } from 'argsmith/app';",
    `await createApp(program)
${eachSubcommand((name) => `.on('${name}', ({ args }) => args.getAttrs())`)}
.run();`,
  ),
  'commander/tool.mjs': commander('commander'),
  'commander-15/tool.mjs': commander('commander-15'),
  'cac/tool.mjs': cac,
  'citty/tool.mjs': citty,
  'stricli/tool.mjs': stricli,
};

/** The packages that they need besides those of `IDIOMS`. */
export const TOOL_PACKAGES = ['citty', '@stricli/core'];
