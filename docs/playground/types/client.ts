// The page's side of the type checker. The worker starts with the first question, and anew after one
// that it fails on.

import type { Answers, Question } from './protocol.js';

/** Loading may take any time, but a question only this long. */
const TIME_LIMIT_MS = 20_000;

/** A worker made from a blob is under the page's policy. */
function startWorker(): Worker {
  const script = `importScripts(${JSON.stringify(new URL('types.js', location.href).href)})`;
  const url = URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
  return new Worker(url, { name: 'types' });
}

function nextMessage(worker: Worker, timeLimit?: number): Promise<unknown> {
  let timer: number | undefined;
  return new Promise((resolve, reject) => {
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = (event) => {
      event.preventDefault();
      reject(new Error(event.message));
    };
    if (timeLimit) timer = setTimeout(() => reject(new Error('Too slow.')), timeLimit);
  }).finally(() => clearTimeout(timer));
}

export const FAILED = Symbol('FAILED');

export type Ask = <Name extends keyof Answers>(
  name: Name,
  call: string,
  at?: number,
) => Promise<Answers[Name] | undefined | typeof FAILED>;

/** A question that a newer one of its name has overtaken gets `undefined`. */
export function connectToChecker(readData: () => string): Ask {
  let worker: Worker | undefined;
  let sentData: string | undefined;
  let queue: Promise<unknown> = Promise.resolve();
  const newest = new Map<string, object>();

  async function send(question: Omit<Question, 'data'>): Promise<unknown> {
    try {
      if (!worker) await nextMessage((worker = startWorker()));
      if (newest.get(question.name) !== question) return undefined;
      const data = readData();
      worker.postMessage({
        ...question,
        data: data === sentData ? undefined : data,
      } satisfies Question);
      sentData = data;
      return await nextMessage(worker, TIME_LIMIT_MS);
    } catch {
      worker?.terminate();
      worker = sentData = undefined;
      return FAILED;
    }
  }

  return (name, call, at = 0) => {
    const question = { name, call, at };
    newest.set(name, question);
    // The worker answers each name with that name's type.
    return (queue = queue.then(() => send(question))) as Promise<never>;
  };
}
