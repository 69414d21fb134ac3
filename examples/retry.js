#!/usr/bin/env node
// Runs a command until it succeeds. Shows parseKnownArgs: the child's words reach it unchanged.
import { spawnSync } from 'node:child_process';
import { constants } from 'node:os';
import { setTimeout } from 'node:timers/promises';
import { ArgumentParser, types } from 'argsmith';

const parser = new ArgumentParser({
  prog: 'retry',
  usage: '${prog} [--tries N] [--delay TIME] [--dry-run] command [argument ...]',
  description: 'Run a command until it succeeds, and pass its last exit code on.',
  epilog: 'No shell is involved, so on Windows a batch file needs one: ${prog} cmd /c npm test',
  defaultHelp: true,
})
  .withArgument('--tries', {
    type: types.int({ min: 1 }),
    default: 3,
    metavar: 'N',
    help: 'how often to try',
  })
  .withArgument('--delay', {
    type: 'duration',
    default: 1000,
    metavar: 'TIME',
    help: 'the pause between tries',
  })
  .withArgument('--dry-run', { action: 'storeTrue', help: 'print the command instead' })
  .validate((args) => args.getUnknown().length === 0 && 'name a command to run');

const [{ tries, delay, dryRun }, forwarded] = parser.parseKnownArgsOrFail(undefined, {
  stopAtUnknown: true,
});
const [command = '', ...words] = forwarded;

if (dryRun) console.log(JSON.stringify(forwarded));

for (let attempt = 1; attempt <= tries && !dryRun; attempt++) {
  if (attempt > 1) await setTimeout(delay);
  const { status, signal, error } = spawnSync(command, words, { stdio: 'inherit' });
  if (error) console.error(`retry: cannot run ${command}: ${error.message}`);
  process.exitCode = signal ? 128 + constants.signals[signal] : (status ?? 127);
  if (status === 0 || error || signal) break;
}
