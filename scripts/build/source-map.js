// In a decoded map, each line is a list of [column, source, source's line, source's column, name].
import { decode, encode } from '@jridgewell/sourcemap-codec';
import ts from 'typescript';

/** Joins pieces of code, each with its map if it has one, line after line. */
export function concatenate(pieces) {
  const sources = [];
  const sourcesContent = [];
  const lines = pieces.flatMap(({ code, map }) => {
    const offset = sources.length;
    const own = map ? decode(map.mappings) : [];
    sources.push(...(map?.sources ?? []));
    sourcesContent.push(...(map?.sourcesContent ?? []));
    return code
      .split('\n')
      .map((_, index) => own[index] ?? [])
      .map((line) =>
        line.map(([column, source, ...at]) => [column, source + offset, at[0], at[1]]),
      );
  });
  return {
    code: pieces.map(({ code }) => code).join('\n'),
    map: { version: 3, sources, sourcesContent, names: [], mappings: encode(lines) },
  };
}

/** Where a function's keyword starts, if the name at `column` is that of its declaration. */
function keywordBefore(text, column) {
  return /(?:async )?function[ *]$/.exec(text.slice(0, column))?.index;
}

/**
 * Keeps what a stack trace and a breakpoint need: where each line of source starts, and the name of
 * each function, on its keyword. A place and a name for every token would take four times the room.
 */
export function thin(map, code) {
  const texts = code.split('\n');
  const names = [];
  const lines = decode(map.mappings).map((segments, index) => {
    const kept = [];
    for (const [column, source, line, sourceColumn, name] of segments) {
      const last = kept.at(-1);
      const keyword = name === undefined ? undefined : keywordBefore(texts[index], column);
      if (keyword !== undefined) {
        while (kept.at(-1)?.[0] >= keyword) kept.pop();
        kept.push([keyword, source, line, sourceColumn, names.push(map.names[name]) - 1]);
      } else if (source !== last?.[1] || line !== last?.[2]) {
        kept.push(source === undefined ? [column] : [column, source, line, sourceColumn]);
      }
    }
    return kept;
  });
  const sourcesContent = map.sourcesContent.map(withoutDeclarations);
  return { ...map, sourcesContent, names, mappings: encode(lines) };
}

/** `source` with empty lines for its imports and type declarations, where nothing can ever stop. */
function withoutDeclarations(source) {
  const isIdle = (node) =>
    ts.isImportDeclaration(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeAliasDeclaration(node);
  const { statements } = ts.createSourceFile('source.ts', source, ts.ScriptTarget.Latest);
  const texts = statements.map((node) => {
    const text = source.slice(node.pos, node.end);
    return isIdle(node) ? text.replace(/.+/g, '') : text;
  });
  return texts.join('') + source.slice(statements.end);
}
