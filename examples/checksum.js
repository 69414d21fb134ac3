#!/usr/bin/env node
// Prints the checksums of files. Shows parseArgsOrFail and typed arguments.
import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { ArgumentParser, types } from 'argsmith';

const parser = new ArgumentParser({
  prog: 'checksum',
  description: 'Print the checksums of files.',
  version: '${prog} 1.0.0',
  defaultHelp: true,
});
const keys = {
  files: parser.addArgument('files', {
    nargs: '+',
    type: types.path({ kind: 'file', readable: true, allowDash: true }),
    help: 'files to read; - is standard input',
  }),
  algorithm: parser.addArgument('-a', '--algorithm', {
    choices: ['md5', 'sha1', 'sha256'],
    default: 'sha256',
    env: 'CHECKSUM_ALGORITHM',
    help: 'the hash function',
  }),
  length: parser.addArgument('-l', '--length', {
    type: types.int({ min: 1 }),
    metavar: 'N',
    help: 'print only the first N digits',
  }),
};

const { files, algorithm, length } = parser.parseArgsOrFail().get(keys);

for (const file of files) {
  const hash = createHash(algorithm);
  for await (const chunk of file === '-' ? process.stdin : createReadStream(file)) {
    hash.update(chunk);
  }
  console.log(`${hash.digest('hex').slice(0, length)}  ${file}`);
}
