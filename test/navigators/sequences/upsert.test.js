import { Page } from '../../support/containers.js';
import {
  NONE,
  STOP,
  inc,
  must,
  nilToVal,
  predEq,
  select,
  setval,
  transform,
  upsert,
} from '../../support/library.js';
import { SAME, rows, setOf, throws } from '../../support/rows.js';

const isJam = (line) => line.sku === 'jam';
const addJam = [upsert(isJam), nilToVal({ sku: 'jam', qty: 0 }), 'qty'];
const [tea, jam] = [
  { sku: 'tea', qty: 1 },
  { sku: 'jam', qty: 1 },
];

rows('upsert', [
  [transform, addJam, inc, [tea], [tea, jam]],
  [transform, addJam, inc, [jam, tea, jam], [{ ...jam, qty: 2 }, tea, jam]],
  [transform, ['cart', addJam], inc, {}, { cart: [jam] }],
  [transform, addJam, inc, Page.of(tea), Page.of(tea, jam)],
  [setval, upsert('sku', predEq('jam')), jam, [tea], [tea, jam]],
  [setval, upsert(isJam), NONE, [tea, jam], [tea]],
  [setval, upsert(isJam), NONE, [tea], SAME],
  [setval, upsert(isJam), undefined, [tea], SAME],
  [setval, [upsert(isJam), must('qty')], 1, [tea], SAME],
  [setval, ['cart', upsert(isJam)], NONE, {}, SAME],
  [select, upsert(isJam), [tea], [undefined]],
  [select, upsert(isJam), [tea, jam], [jam]],
  [select, upsert(isJam), null, [undefined]],
  ...[{}, setOf(), 'text'].map((data) => [
    setval,
    upsert(isJam),
    jam,
    data,
    throws('WRONG_CONTAINER', /^upsert/),
  ]),
  [select, [STOP, upsert(undefined)], [], throws('INVALID_STEP')],
]);
