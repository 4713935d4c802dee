import { create } from '../../peers/exports/mutative.js';
import { recipesFor } from './recipes.js';

export default recipesFor(create);
