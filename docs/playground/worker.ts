import { evaluate } from './evaluate.js';
import type { Input } from './protocol.js';

addEventListener('message', ({ data }: MessageEvent<Input>) => postMessage(evaluate(data)));
