import { enableArrayMethods } from 'immer';

enableArrayMethods();

export { default } from './storing-recipes.js';
