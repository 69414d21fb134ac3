// How times are compared on a machine whose speed drifts.

export const median = (numbers) =>
  numbers.toSorted((left, right) => left - right)[numbers.length >> 1];

/** Calls each of `runs` once a round, in a changing order. Returns the results of each. */
export function takeTurns(rounds, runs) {
  const results = runs.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < runs.length; turn++) {
      const index = (round + turn) % runs.length;
      results[index].push(runs[index]());
    }
  }
  return results;
}

/** The median of each round's ratio, which the drift disturbs least. */
export const ratio = (times, baseTimes) =>
  median(times.map((time, round) => time / baseTimes[round]));

export const print = (label, ...cells) =>
  console.log(`  ${label.padEnd(34)}${cells.map((cell) => cell.padStart(14)).join('')}`);
