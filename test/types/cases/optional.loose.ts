import { setval } from 'specter-ts';
import { shop } from './fixtures.js';

setval(['orders', 0, 'note'], undefined, shop);
// @ts-expect-error a required key
setval(['orders', 0, 'id'], undefined, shop);
