// Prints, as JSON, the median microseconds of a new path's first and tenth call, and of generating
// its code.

import { ALL, configure, transform } from 'specter-ts';

const PATHS = 200;

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

const times = Array.from({ length: PATHS }, (_, index) => {
  const [list, field] = [`list${index}`, `field${index}`];
  const data = { [list]: Array.from({ length: 10 }, (_, row) => ({ on: row % 2, [field]: row })) };
  return Array.from({ length: 11 }, (_, call) => {
    configure({ codegen: call < 10 || 'eager' });
    const start = performance.now();
    transform([list, ALL, (row) => row.on, field], (n) => n + 1, data);
    return (performance.now() - start) * 1000;
  });
});

const [first, later, generating] = [0, 9, 10].map((call) =>
  median(times.map((each) => each[call])),
);
console.log(JSON.stringify({ first, later, generating }));
