// Turns a shape into source: keys and predicates become expressions, and each loop or branch a
// function. Unlike the closures, which all paths share, this code sees only its own path's data and
// callbacks, so the JavaScript engine can specialise it.

import { isArray } from '../core/forms.js';
import { FILTER, KEY, argOf, kindOf } from '../core/steps.js';
import { type Code, append, code, render } from './code.js';
import type { Call, Generator, InlinedKind, Step, Steps } from './emitter.js';
import { MISS, type Token } from './shapes.js';
import { VALUE, emitFilter, emitKey } from './snippets.js';

export function generate(tokens: Token[], writes: boolean): Code {
  const functions = code``;
  const guards = code`true`;
  const bindings = code`c=[]`;
  // Arguments travel as parameters: no closure is allocated, and loops find them in registers.
  const parameters = code`f,c`;
  let names = 0;

  const guard = (condition: Code): void => {
    append(guards, code`&&${condition}`);
  };

  const bind = (expression: Code | string): Code => {
    const name = code`a${names++}`;
    append(bindings, code`,${name}=${expression}`);
    append(parameters, code`,${name}`);
    return name;
  };

  const temporary = (): Code => code`t${names++}`;

  /** A function's body, after a declaration of the temporaries that it uses. */
  const block = (body: Code): Code => {
    const variables = code`_`;
    for (const name of new Set(render(body, []).match(/(?<=\bt)\d+(?==)/g)))
      append(variables, code`,t${+name}`);
    return code`{let ${variables};${body}}`;
  };

  const define = (body: Code): Call => {
    const name = code`s${names++}`;
    append(functions, code`const ${name}=(v,${parameters})=>${block(body)};\n`);
    return (value) => code`${name}(${value},${parameters})`;
  };

  const parse = (step: Code): Steps => {
    const token = tokens.shift() as Token;
    if (typeof token === 'number') {
      guard(code`${isArray}(${step})&&${step}.length===${token}`);
      return Array.from({ length: token }, (_, index) => parse(code`${step}[${index}]`));
    }
    if (typeof token === 'string') {
      guard(code`${step}===${token}`);
      return { kind: KEY, arg: token };
    }
    guard(code`${kindOf}(${step})===${token}`);
    return {
      kind: token,
      arg: code`${argOf}(${step})`,
      inner: token.nested && parse(code`${step}.arg`),
    };
  };

  const link = ({ kind }: Step, arg: unknown, next: Call, writing: boolean): Code =>
    code`${writing ? kind.transform : kind.select}(v=>${block(code`return ${next(VALUE)}`)},${arg},c,${writing})`;

  const fallback: Generator['fallback'] = (step, next, writing) =>
    define(code`return ${link(step, step.inner ? bind(step.arg) : 0, next, writing)}(v)`);

  const emit: Generator['emit'] = (step, next, writing) => {
    if (isArray(step))
      return step.reduceRight((rest: Call, each) => emit(each, rest, writing), next);
    const { kind } = step;
    const emitter =
      kind === KEY ? emitKey : kind === FILTER ? emitFilter : (kind as InlinedKind).emit;
    const inlined =
      emitter && emitter({ define, bind, temporary, guard, emit, fallback }, step, next, writing);
    if (inlined) return inlined;
    const closure = bind(link(step, step.arg, next, writing));
    return (value) => code`${closure}(${value})`;
  };

  // Keys collect nothing, and on so short a path even an unused array is worth optimising away.
  const mayCollect = tokens.some((token) => typeof token === 'object' && token !== KEY);
  const end: Call = (value) =>
    code`(${mayCollect}&&c.length?${writes ? code`c.length>1?f(...c,${value}):f(c[0],${value})` : code`f([...c,${value}])`}:f(${value}))`;
  const start = emit(parse(code`p`), end, writes)(VALUE);
  return code`${functions}return(p,v,f)=>${block(code`if(!(${guards}))return ${MISS};const ${bindings};return ${start}`)}`;
}
