// Prints the README's picture: the real, coloured output of an example, drawn as SVG.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const LINES = ['--help', '--algoritm md5 -l 1,000 README.md'];
const [COLUMNS, CELL, ROW, MARGIN] = [84, 8.4, 19, 16];
const COLORS = { 31: '#ff7b72', 32: '#7ee787', 33: '#e3b341', 36: '#79c0ff', 39: '#e6edf3' };

function transcript(line) {
  const env = { FORCE_COLOR: '1', COLUMNS: String(COLUMNS) };
  const { stdout, stderr } = spawnSync(
    process.execPath,
    ['examples/checksum.js', ...line.split(' ')],
    { cwd: ROOT, env, encoding: 'utf8' },
  );
  return `\x1b[2m$\x1b[22m checksum ${line}\n${stdout}${stderr}`;
}

/** Each word is placed at its own column, so that the picture is aligned in any monospace font. */
function drawRow(text, row) {
  let [column, color, weight] = [0, 39, 22];
  let spans = '';
  for (const [part, codes] of text.matchAll(/\x1b\[([\d;]+)m| |[^ \x1b]+/g)) {
    for (const code of codes?.split(';').map(Number) ?? []) {
      if (code in COLORS) color = code;
      else weight = code;
    }
    if (codes) continue;
    const style = { 1: ' font-weight="bold"', 2: ' fill-opacity="0.6"' }[weight] ?? '';
    const escaped = part.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
    if (part !== ' ') {
      spans += `<tspan x="${(MARGIN + column * CELL).toFixed(1)}" fill="${COLORS[color]}"${style}>${escaped}</tspan>`;
    }
    column += part.length;
  }
  return spans && `<text y="${MARGIN + (row + 0.75) * ROW}">${spans}</text>\n`;
}

const rows = LINES.map(transcript).join('\n').trimEnd().split('\n');
const size = `width="${Math.ceil(COLUMNS * CELL) + 2 * MARGIN}" height="${rows.length * ROW + 2 * MARGIN}"`;
console.log(`<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="Menlo, DejaVu Sans Mono, monospace" font-size="14">
<rect ${size} rx="8" fill="#0d1117"/>
${rows.map(drawRow).join('')}</svg>`);
