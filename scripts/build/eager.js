// V8 skims each function when it loads a file, and reads it again when it is first called. One in
// parentheses it compiles at once. So the build finds out what a plain parse calls, and wraps that.
import { Session } from 'node:inspector/promises';
import { runInThisContext } from 'node:vm';
import MagicString from 'magic-string';

/** Stands before the parentheses until the minifier, which would drop bare ones, is done. */
const MARK = '$EAGER';

/** `code` without the marks. Its columns, and so its source map, stay as they are. */
export const withoutMarks = (code) => code.replaceAll(`${MARK}(`, '('.padStart(MARK.length + 1));

function plainParse({ ArgumentParser }) {
  new ArgumentParser({ prog: 'tool' })
    .withArgument('-v', '--verbose', { action: 'storeTrue' })
    .withArgument('--dry-run', { action: 'storeTrue' })
    .withArgument('--jobs', { type: 'int' })
    .withArgument('files', { nargs: '*' })
    .parseArgsOrFail(['-v', '--jobs', '1', '--jobs=2', 'file']);
}

/** The offsets at which the functions end that a plain parse calls. */
async function findCalled(code) {
  const filename = 'argsmith-start-up';
  const opening = '(exports, require) => {';
  const session = new Session();
  session.connect();
  await session.post('Profiler.enable');
  await session.post('Profiler.startPreciseCoverage', { callCount: true });
  const exports = {};
  runInThisContext(`${opening}${code}\n}`, { filename })(exports, () => ({}));
  plainParse(exports);
  const { result } = await session.post('Profiler.takePreciseCoverage');
  await session.post('Profiler.stopPreciseCoverage');
  session.disconnect();
  const ranges = result.findLast(({ url }) => url === filename).functions.map((it) => it.ranges[0]);
  return new Set(ranges.filter(({ count }) => count).map((it) => it.endOffset - opening.length));
}

/** Whether the methods of a class work as well outside its body. Each public class has a `#` member. */
function isPlainClass({ type, superClass, body }) {
  const isPrivate = ({ key }) => key?.type === 'PrivateIdentifier';
  return type === 'ClassDeclaration' && !superClass && !body.body.some(isPrivate);
}

const isPlainMethod = ({ kind, computed, value, static: isStatic }) =>
  kind === 'method' && !computed && !isStatic && !value.async && !value.generator;

/** Wraps the functions and methods of the start-up code that a plain parse calls. */
export const eager = {
  name: 'eager',
  async renderChunk(code, { isEntry }) {
    if (!isEntry) return null;
    const called = await findCalled(code);
    const text = new MagicString(code);
    const wrap = ({ start, end }, opening, place) =>
      text.prependRight(start, opening).appendLeft(end, ');\n').move(start, end, place);
    for (const node of this.parse(code).body) {
      if (node.type === 'FunctionDeclaration' && called.has(node.end)) {
        // A declaration is hoisted, so its variable has to come first.
        wrap(node, `var ${node.id.name} = ${MARK}(`, 0);
      }
      for (const method of isPlainClass(node) ? node.body.body : []) {
        if (!isPlainMethod(method) || !called.has(method.end)) continue;
        // With a name, it would hide a function of the same name from itself.
        text.remove(method.start, method.value.start);
        wrap(
          method.value,
          `\n${node.id.name}.prototype.${method.key.name} = ${MARK}(function `,
          node.end,
        );
      }
    }
    return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) };
  },
};
