import { batchWorkloads } from '../batches.js';

export default batchWorkloads('pipe');
