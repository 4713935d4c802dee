// Lays out the examples, and links those that can run there to the playground.

import { format } from 'prettier';
import { ReflectionKind } from 'typedoc';
import { playgroundInputs } from './playground-input.js';

/** The characters that fit the column of a laptop's screen. */
const WIDTH = 76;

const FENCE = /^```ts\n([^]*)```$/;

/** A result that would not fit beside its call goes below it. */
const withResultsBelow = (code) =>
  code.replace(/^( *)(.*;) (\/\/ (?:=>|throws) .*)$/gm, (line, indent, call, result) =>
    line.length > WIDTH ? `${indent}${call}\n${indent}${result}` : line,
  );

async function laidOut(code) {
  const options = { parser: 'typescript', printWidth: WIDTH, singleQuote: true };
  return `\`\`\`ts\n${withResultsBelow(await format(code, options))}\`\`\``;
}

function linkTo(input, root) {
  const address = `${root}playground/index.html#${new URLSearchParams(input)}`;
  const link = `<a href="${address.replaceAll('&', '&amp;')}">Open in playground</a>`;
  return { kind: 'text', text: `\n\n<p class="open-in-playground">${link}</p>\n\n` };
}

/** The examples among these parts of a text are one program. */
async function presented(parts, root) {
  const blocks = parts.filter(({ kind, text }) => kind === 'code' && FENCE.test(text));
  const sources = blocks.map(({ text }) => FENCE.exec(text)[1]);
  const inputs = playgroundInputs(sources);
  const texts = await Promise.all(sources.map(laidOut));
  return parts.flatMap((part) => {
    const index = blocks.indexOf(part);
    if (index < 0) return [part];
    return [
      { ...part, text: texts[index] },
      ...(inputs[index] ? [linkTo(inputs[index], root)] : []),
    ];
  });
}

export async function presentExamples({ project }) {
  project.readme = await presented(project.readme, '');
  for (const guide of project.documents) guide.content = await presented(guide.content, '../');
  for (const { comment } of project.getReflectionsByKind(ReflectionKind.All)) {
    for (const example of comment?.getTags('@example') ?? [])
      example.content = await presented(example.content, '../');
  }
}
