import { reconcile } from 'specter-ts';
import { polling } from '../workloads.js';

export default polling((old, fresh) => reconcile(fresh, { key: 'id' })(old));
