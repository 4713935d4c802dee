// Prints the median microseconds of each call of a new path, as JSON: the first, and the slowest,
// which is the one that generates code.

import { ALL, transform } from 'specter-ts';

const PATHS = 200;
const CALLS = 100;

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

const times = Array.from({ length: PATHS }, (_, index) => {
  const [list, field] = [`list${index}`, `field${index}`];
  const data = { [list]: Array.from({ length: 10 }, (_, row) => ({ on: row % 2, [field]: row })) };
  return Array.from({ length: CALLS }, () => {
    const start = performance.now();
    transform([list, ALL, (row) => row.on, field], (n) => n + 1, data);
    return (performance.now() - start) * 1000;
  });
});

const byCall = Array.from({ length: CALLS }, (_, call) => median(times.map((each) => each[call])));
const generating = Math.max(...byCall);
console.log(
  JSON.stringify({
    first: byCall[0],
    later: byCall[9],
    generating,
    generatingCall: byCall.indexOf(generating) + 1,
  }),
);
