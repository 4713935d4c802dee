import {
  ALL,
  isEven,
  multiPath,
  pred,
  predEq,
  predGt,
  predGte,
  predLt,
  predLte,
  select,
  view,
} from '../../support/library.js';
import { rows, throws } from '../../support/rows.js';

const mixed = [1, 2, 3, '1', null, [], NaN];

rows('pred, predEq, predLt, predGt, predLte, predGte', [
  [select, [ALL, pred(isEven)], mixed, [2]],
  [select, [ALL, multiPath(predEq(1), predEq(NaN), predEq([]))], mixed, [1, NaN]],
  [select, [ALL, multiPath(predLt(2), predGt(2))], mixed, [1, 3]],
  [select, [ALL, predLte(2), predGte(2)], mixed, [2]],
  [select, [ALL, predLt(new Date(5)), view(Number)], [new Date(1), new Date(9), 1], [1]],
  [predLt, undefined, throws('INVALID_ARGUMENT')],
  [pred, 'a', throws('INVALID_ARGUMENT', /pred needs a function/)],
]);
