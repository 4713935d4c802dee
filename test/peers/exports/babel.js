import { fileURLToPath } from 'node:url';
import babel from '@babel/core';

/** Babel looks for presets from `cwd`, and they are installed in this package. */
const cwd = fileURLToPath(new URL('..', import.meta.url));

export const transformAsync = (code, options) => babel.transformAsync(code, { cwd, ...options });
