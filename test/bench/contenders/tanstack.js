import { replaceEqualDeep } from '@tanstack/react-query';
import { polling } from '../workloads.js';

export default polling(replaceEqualDeep);
