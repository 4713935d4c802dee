// Solid and Svelte are reactive only in their builds for the browser, so those are bundled here.

import { bundle } from './bundle.js';

const source = `
  import { createMemo, createRoot } from 'solid-js';
  import { createMutable } from 'solid-js/store';
  import { derived, get, proxy } from 'svelte/internal/client';

  export function watchSolid(initial, read) {
    const state = createMutable(initial);
    const latest = createRoot(() => createMemo(() => read(state)));
    return { change: (write) => write(state), latest };
  }

  export function watchSvelte(initial, read) {
    const state = proxy(initial);
    const result = derived(() => read(state));
    return { change: (write) => write(state), latest: () => get(result) };
  }`;

export const { watchSolid, watchSvelte } = await import(
  `data:text/javascript,${encodeURIComponent(await bundle(source))}`
);
