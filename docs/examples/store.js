import { ALL, MAP_VALS, NONE, setval } from 'specter-ts';

const before = {
  user: { name: 'Ada' },
  carts: {
    today: [
      { sku: 'tea', qty: 2 },
      { sku: 'jam', qty: 0 },
    ],
    later: [{ sku: 'oats', qty: 1 }],
  },
};

// Remove every empty line, from whichever cart holds it.
const after = setval(['carts', MAP_VALS, ALL, (line) => line.qty === 0], NONE, before);

console.log('before:', JSON.stringify(before));
console.log('after: ', JSON.stringify(after));
for (const [name, read] of Object.entries({
  user: (state) => state.user,
  'carts.later': (state) => state.carts.later,
  'carts.today': (state) => state.carts.today,
  'carts.today[0]': (state) => state.carts.today[0],
})) {
  console.log(read(after) === read(before) ? 'shared:' : 'copied:', name);
}
