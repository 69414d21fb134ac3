import { createRequire } from 'node:module';
import { join } from 'node:path';
import type ts from 'typescript';
import { ROOT, runNode } from '../support/processes.js';

/** The packages of the oldest and the newest TypeScript that are supported. */
export const COMPILERS = ['typescript', 'typescript-5.9'];

const FLAGS = '--strict --skipLibCheck --module nodenext --target es2023 --types node'.split(' ');

/** What `tsc` prints, one message to an item. */
export function compile(compiler: string, folder: string, words: string[]): string[] {
  const tsc = join(ROOT, 'node_modules', compiler, 'bin/tsc');
  const { stdout, stderr } = runNode([tsc, ...FLAGS, ...words], { cwd: folder });
  return (stdout + stderr).split(/^(?=\S)/m).filter(Boolean);
}

/** The language service for one file, asked as an editor asks it. */
export function openInEditor(compiler: string, path: string) {
  const { sys, ...api }: typeof ts = createRequire(import.meta.url)(compiler);
  const service = api.createLanguageService({
    ...sys,
    useCaseSensitiveFileNames: () => sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => ({ ...api.parseCommandLine(FLAGS).options, types: [] }),
    getScriptFileNames: () => [path],
    getScriptVersion: () => '1',
    getScriptSnapshot: (name) => api.ScriptSnapshot.fromString(sys.readFile(name) ?? ''),
    getDefaultLibFileName: api.getDefaultLibFilePath,
  });
  const text = sys.readFile(path)!;
  return {
    /** The hover where `start` first stands, on one line. */
    hover: (start: string) =>
      api
        .displayPartsToString(
          service.getQuickInfoAtPosition(path, text.indexOf(start))?.displayParts,
        )
        .replace(/\s+/g, ' '),
    /** What is offered straight after `start`. */
    completions: (start: string) =>
      service
        .getCompletionsAtPosition(path, text.indexOf(start) + start.length, {})
        ?.entries.map(({ name }) => name),
  };
}
