import { storingWorkloads } from '../storing.js';

export default storingWorkloads(false);
