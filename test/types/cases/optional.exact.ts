import { NONE, setval } from 'specter-ts';
import { shop } from './fixtures.js';

setval(['orders', 0, 'note'], NONE, shop);
// @ts-expect-error with exactOptionalPropertyTypes, optional does not mean undefined
setval(['orders', 0, 'note'], undefined, shop);
