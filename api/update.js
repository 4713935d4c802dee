import { REPORTS, extract } from './extract.js';

for (const name of Object.keys(REPORTS))
  console.log(name, extract(name, { update: true }).isChanged ? 'is updated.' : 'is unchanged.');
