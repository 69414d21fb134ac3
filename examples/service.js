#!/usr/bin/env node
// A small HTTP service whose settings come from flags, SERVICE_* variables and a config file.
// Try --config examples/service/production.json --check, which extends base.json.
import { createServer } from 'node:http';
import { ArgumentParser, range } from 'argsmith';

const parser = new ArgumentParser({
  prog: 'service',
  description: 'Answer every HTTP request with a greeting.',
  envPrefix: 'SERVICE',
  defaultHelp: true,
})
  .withArgument('-c', '--config', {
    action: 'config',
    default: 'service.json',
    extends: true,
    help: 'a JSON file of settings, which may extend others',
  })
  .withArgument('--host', { type: 'ip', default: '127.0.0.1', help: 'the address to listen on' })
  .withArgument('-p', '--port', {
    type: 'int',
    choices: range(0, 65535),
    default: 8080,
    help: 'the port; 0 picks a free one',
  })
  .withArgument('--timeout', {
    type: 'duration',
    default: 30_000,
    help: 'when to drop an idle connection',
  })
  .withArgument('--greeting', { default: 'Hello', help: 'what to answer' })
  .withArgument('--check', {
    action: 'storeTrue',
    env: false,
    help: 'print the settings and stop',
  });

const args = parser.parseArgsOrFail();

for (const name of ['host', 'port', 'timeout', 'greeting']) {
  const source = args.getSource(name);
  const detail =
    source.kind === 'env' ? source.variable : source.kind === 'config' ? source.file : '';
  console.log(`${name} = ${JSON.stringify(args.get(name))} (${`${source.kind} ${detail}`.trim()})`);
}

if (!args.check) {
  const server = createServer((_request, response) => response.end(`${args.greeting}\n`));
  server.setTimeout(args.timeout).listen(args.port, args.host, () => {
    const address = server.address();
    console.log(`listening on port ${typeof address === 'object' ? address?.port : address}`);
  });
}
