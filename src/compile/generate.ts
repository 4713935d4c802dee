// Turns a shape into source with one small function per step. Unlike the closures, which all
// paths share, these see only their own path's data, so the JavaScript engine can inline them.

import { isArray } from '../core/forms.js';
import { FILTER, KEY, argOf, kindOf } from '../core/steps.js';
import { type Code, append, code } from './code.js';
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

  const define = (body: Code): Call => {
    const name = code`s${names++}`;
    append(functions, code`const ${name}=(v,${parameters})=>{${body}};\n`);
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
    code`${writing ? kind.transform : kind.select}(v=>${next(VALUE)},${arg},c,${writing})`;

  const fallback: Generator['fallback'] = (step, next, writing) =>
    define(code`return ${link(step, step.inner ? bind(step.arg) : 0, next, writing)}(v)`);

  const emit: Generator['emit'] = (step, next, writing) => {
    if (isArray(step))
      return step.reduceRight((rest: Call, each) => emit(each, rest, writing), next);
    const { kind } = step;
    const emitter =
      kind === KEY ? emitKey : kind === FILTER ? emitFilter : (kind as InlinedKind).emit;
    const inlined =
      emitter && emitter({ define, bind, guard, emit, fallback }, step, next, writing);
    if (inlined) return inlined;
    const closure = bind(link(step, step.arg, next, writing));
    return (value) => code`${closure}(${value})`;
  };

  const end = define(code`return c.length?f(${writes ? code`...c,v` : code`[...c,v]`}):f(v)`);
  const start = emit(parse(code`p`), end, writes);
  return code`${functions}return(p,v,f)=>{if(!(${guards}))return ${MISS};const ${bindings};return ${start(VALUE)}}`;
}
