// Orders a function's overloads, and describes the parameters that all operations share.

import { Comment, ReflectionKind } from 'typedoc';

const SHARED = {
  path: 'Where to go: one step, or an array of steps.',
  data: 'What to start from. It is never changed.',
  draft: 'An Immer draft, which is edited in place.',
  keys: 'The keys to follow, in an array. They are no path: each is taken as it stands.',
};

const commentOf = (text) => new Comment([{ kind: 'text', text }]);

/**
 * The form without data is declared first, for better compile errors, and so has the doc comment.
 * Readers want it second.
 */
function putDataFirst({ signatures }) {
  const [dataless, full] = signatures;
  if (full?.parameters?.at(-1)?.name !== 'data' || dataless.parameters.at(-1).name === 'data')
    return;
  full.comment = dataless.comment;
  dataless.comment = commentOf('Without the data, it gives a function that takes the data.');
  for (const [index, parameter] of dataless.parameters.entries()) {
    full.parameters[index].comment = parameter.comment;
    parameter.comment = undefined;
  }
  signatures.splice(0, 2, full, dataless);
}

function describeShared({ comment, parameters = [], name }, logger) {
  if (!comment?.getTag('@returns')) return;
  for (const parameter of parameters) {
    const text = SHARED[parameter.name];
    parameter.comment ??= text && commentOf(text);
    if (!parameter.comment) logger.warn(`${name} does not describe ${parameter.name}`);
  }
}

export function describeParameters(project, logger) {
  for (const declaration of project.getReflectionsByKind(ReflectionKind.Function)) {
    putDataFirst(declaration);
    for (const signature of declaration.signatures) describeShared(signature, logger);
  }
}
