import { create } from 'mutative';
import { recipesFor } from './recipes.js';

export default recipesFor(create);
