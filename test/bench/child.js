// One contender's process. It answers each message from `node-host.js` with one of its own.

import { getHeapStatistics } from 'node:v8';
import { createRunner } from './runner.js';

const { file, ...options } = JSON.parse(process.argv[2]);
const runner = createRunner((await import(`./contenders/${file}.js`)).default, options);
const heapUsed = () => getHeapStatistics().used_heap_size;

process.on('message', ([method, name]) => process.send([runner[method](name, heapUsed)]));
