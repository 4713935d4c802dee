import { fork } from 'node:child_process';

/** Starts a contender in a process of its own. */
export function startInNode({ conditions = [], ...options }) {
  const child = fork(new URL('child.js', import.meta.url), [JSON.stringify(options)], {
    env: { ...process.env, NODE_ENV: 'production' },
    execArgv: conditions.map((condition) => `--conditions=${condition}`),
  });
  const ask = (...message) =>
    new Promise((resolve, reject) => {
      const fail = (code) => reject(new Error(`${options.file} ended with code ${code}`));
      child.once('exit', fail).once('message', ([answer]) => {
        child.off('exit', fail);
        resolve(answer);
      });
      child.send(message);
    });
  return { ask, stop: () => child.kill() };
}
