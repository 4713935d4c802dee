import { Immer } from 'immer';
import { recipesFor } from './recipes.js';

export default recipesFor(new Immer({ autoFreeze: false }).produce);
