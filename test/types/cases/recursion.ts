// A recursive path that collects values. Each rejected call stands beside a passing twin.

import {
  ALL,
  collectOne,
  recursivePath,
  select,
  setval,
  stayThenContinue,
  transform,
} from 'specter-ts';
import { folder } from './fixtures.js';

const TRAIL = recursivePath((self) => stayThenContinue(collectOne('name'), 'children', ALL, self));

select([TRAIL, 'name'], folder) satisfies (string | string[])[];
setval([TRAIL, 'name'], 'a', folder);
transform([TRAIL, 'name'], (...names) => names.join('/'), folder);
// @ts-expect-error a name is a string
setval([TRAIL, 'name'], 5, folder);
// @ts-expect-error a misspelt key
select([TRAIL, 'nmae'], folder);
