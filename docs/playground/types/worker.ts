import { createChecker } from './checker.js';
import type { Declarations, Question } from './protocol.js';

/** Put in by `build.js`, as JSON. */
declare const DECLARATIONS: string;

const checker = createChecker(JSON.parse(DECLARATIONS) as Declarations);

addEventListener('message', ({ data: { name, call, at, data } }: MessageEvent<Question>) => {
  if (data !== undefined) checker.setData(data);
  postMessage(checker[name](call, at));
});

postMessage('ready');
