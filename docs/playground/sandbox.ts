// Runs the user's code in a worker, and stops the worker when it hangs or its input is outdated.

import type { Input, Output } from './protocol.js';

/** The worker's bundle, put in by `build.js`. A worker made from it is under the page's policy: no network. */
declare const WORKER_SOURCE: string;

const TIME_LIMIT_SECONDS = 2;

const workerUrl = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' }));
let stop: (() => void) | undefined;

export const stopSandbox = (): void => stop?.();

export function runInSandbox(input: Input, show: (output: Output) => void): void {
  stopSandbox();
  const worker = new Worker(workerUrl, { name: 'sandbox' });
  const finish = (output: Output): void => {
    stopSandbox();
    show(output);
  };
  const timer = setTimeout(() => {
    finish({
      error: `The call was stopped after ${TIME_LIMIT_SECONDS} seconds. Does it loop for ever?`,
    });
  }, TIME_LIMIT_SECONDS * 1000);
  stop = () => {
    clearTimeout(timer);
    worker.terminate();
  };
  worker.onmessage = ({ data }: MessageEvent<Output>) => finish(data);
  worker.onerror = ({ message }) => finish({ error: message });
  worker.postMessage(input);
}
