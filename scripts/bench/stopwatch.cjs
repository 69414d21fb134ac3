// Preloaded with -r. At the exit it writes to descriptor 3 the time since then, in milliseconds,
// and whatever the program has left in `globalThis.answer`.
const { writeSync } = require('node:fs');

const start = process.hrtime.bigint();
process.on('exit', () => {
  const time = Number(process.hrtime.bigint() - start) / 1e6;
  writeSync(3, JSON.stringify({ time, answer: globalThis.answer }));
});
