// In a decoded map, each line is a list of [column, source, source's line, source's column, name].
import { decode, encode } from '@jridgewell/sourcemap-codec';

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

/**
 * Node names a stack frame by the map's name at the start of its function. So the keyword of a
 * function gets its name, and the other names go: an arrow function would be named for its parameter.
 */
export function nameFunctions(map, code) {
  const texts = code.split('\n');
  const sourceLines = (map.sourcesContent ?? []).map((content) => content?.split('\n') ?? []);
  const names = [];
  const lines = decode(map.mappings).map((segments, line) =>
    segments.map((segment) => {
      const place = segment.slice(0, 4);
      const [column, source, sourceLine] = place;
      const isKeyword = /^(?:async )?function\b/.test(texts[line].slice(column));
      const name = isKeyword && /\bfunction\*? (\w+)/.exec(sourceLines[source]?.[sourceLine])?.[1];
      return name ? [...place, names.push(name) - 1] : place;
    }),
  );
  return { ...map, names, mappings: encode(lines) };
}
