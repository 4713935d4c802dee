import { enableArrayMethods } from 'immer';

enableArrayMethods();

export { default } from './slice-recipes.js';
