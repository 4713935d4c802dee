// Leaves the types that only serve inference out of the reference.

import { ReflectionKind, UnknownType, makeRecursiveVisitor } from 'typedoc';

/** What a reader sees in place of a type that is, or starts with, an internal one. */
const PLAIN_NAMES = {
  ValueParameter: 'Replacement<State, Steps>',
  CallbackParameter: 'Transformer<State, Steps>',
  Merger: 'Updater<Data>',
  InlineNav: 'Nav',
  PathBuilder: '(...steps: AnyPath[]) => Nav',
  Class: 'class',
  KeyPath: 'Keys',
  Reducer: '(result: Result, match: Match<State, Steps>) => Result | Reduced<Result>',
  Replacer: '(...collectedThenMatch) => [value, extras: Extra[]] | undefined',
  Reads: 'Value',
  WritableAt: 'Value',
};

/** The same by `function.parameter`, or `function` for the result, where the type's name says too little. */
const PLAIN_SIGNATURES = {
  'flow.updaters': '(Updater<State> | Updater<State>[] | Falsy)[]',
  'pipe.updaters': '(Updater<State> | Updater<State>[] | Falsy)[]',
  'find.fields': 'Partial<Element>',
  'findLast.fields': 'Partial<Element>',
  'upsert.fields': 'Partial<Element>',
  'beforeMatch.fields': 'Partial<Element>',
  'afterMatch.fields': 'Partial<Element>',
  'dissocIn.keys': 'Keys',
  'assocIn.value': 'Value',
  'assign.fields': 'Partial<Data> | ((old: Data) => Partial<Data>)',
  'mergeDeep.patch': 'DeepPartial<Data>',
  'createPathSelector.pathFor': '(...args: Args) => DatalessPath<State, Steps>',
  'focusReducer.pathFor': '(action: Given) => DatalessPath<State, Steps>',
  'focusReducer.reducer': '(match, action: Given) => Replacement<State, Steps>',
  'assocIn.keys': 'Keys',
  'convert.fn': '(...collectedThenMatch) => New',
  'ReconcileOptions.key': 'keyof Element | ((element: Element) => unknown)',
  'updateIn.fn': '(value: Value, ...args: Args) => Value',
  fieldPath: 'Nav',
  submap: 'Nav',
  walker: 'Nav',
  getIn: 'Value | NotFound',
  fnil: '(...args) => Result',
  'fnil.fallback': 'Value',
  'mergeWith.combine': '(value, otherValue) => value',
  'mergeWith.other': 'Other',
  'parser.unparse': '(parsed) => value',
  'recursivePath.define': '(self: Nav) => AnyPath',
  'traversed.fn': '(result, match) => result',
  'transformed.fn': '(...collectedThenMatch) => value',
  'terminal.fn': '(...collectedThenMatch) => value',
  'collected.test': '(...collected) => unknown',
  'srangeDynamic.start': '(sequence) => number',
  'srangeDynamic.end': '(sequence, start: number) => number',
  'produceAt.recipe': '(...collectedThenDraft) => void',
  'extend.path': 'AnyPath',
  'caseReducer.handler': '(payload: Payload, action) => Updater<State>',
  caseReducer: '(state: State, action: { type: string; payload: Payload }) => State',
  'createPathReducer.handlers': '{ [type]: (action) => Updater<State> }',
  createPathReducer: '(state: State | undefined, action: Actions) => State',
};

function referencesIn(type) {
  const found = [];
  const inSignatures = ({ declaration }) => {
    for (const { parameters = [], type: result } of declaration.signatures ?? []) {
      found.push(...[result, ...parameters.map((each) => each.type)].flatMap(referencesIn));
    }
  };
  type?.visit(
    makeRecursiveVisitor({ reference: (each) => void found.push(each), reflection: inSignatures }),
  );
  return found;
}

const isInternal = (reference) =>
  reference.package === 'specter-ts' && !reference.refersToTypeParameter && !reference.reflection;
const hasInternals = (type) => referencesIn(type).some(isInternal);

/** Path types have no names of their own, to keep those out of compile errors. */
function pathName(text) {
  if (/^\(*CheckedTuple</.test(text)) return 'AnyPath';
  const [, state, steps] =
    /^\(*(?:StateFromPathOf<State> \| )?PathIfTuple<(\w+), (\w+)\b/.exec(text) ?? [];
  if (!steps) return undefined;
  return `${text.includes('StateFromPathOf<') ? 'DatalessPath' : 'Path'}<${state}, ${steps}>`;
}

/** A result, without the wrappers that only steer the checker; `undefined` if it has other internals. */
function unwrapped(type) {
  const text = String(type)
    .replace('Deferred<Reads<Destination<State, Steps>>>', 'Match<State, Steps>')
    .replace('Deferred<Put<State, Steps, New>>', 'Converted')
    .replace(/(?:Deferred|Uninferred)<(\w+)>/g, '$1');
  const isShown = ({ name }) => new RegExp(`\\b${name}\\b`).test(text);
  return referencesIn(type).filter(isInternal).some(isShown) ? undefined : text;
}

function simplify(signature, logger) {
  const isFactory = signature.typeParameters?.some(
    ({ name }) => name === 'From' || name === 'Test',
  );
  const callbacks = (signature.typeParameters ?? [])
    .filter(
      ({ type }) =>
        /^(Callback|ExpectedTransformFn)$/.test(type?.name) || type?.type === 'reflection',
    )
    .map(({ name }) => name);

  const plain = (type, key, isRest) => {
    if (callbacks.includes(type.name))
      return new UnknownType(PLAIN_SIGNATURES[key] ?? '(value) => unknown');
    if (!hasInternals(type) && !(isFactory && type.name === 'Nav')) return type;
    const text =
      PLAIN_SIGNATURES[key] ??
      unwrapped(type) ??
      (isRest ? 'AnyPath[]' : (pathName(String(type)) ?? PLAIN_NAMES[type.name]));
    if (!text) logger.warn(`${key} shows the internal type ${type}`);
    return new UnknownType(text ?? '');
  };

  signature.parameters = signature.parameters?.filter(
    ({ name }) => name !== 'this' && name !== 'overloadGuard',
  );
  for (const parameter of signature.parameters ?? []) {
    parameter.type = plain(
      parameter.type,
      `${signature.name}.${parameter.name}`,
      parameter.flags.isRest,
    );
  }
  signature.type = plain(signature.type, signature.name);
  const shown = [signature.type, ...(signature.parameters ?? []).map(({ type }) => type)].join();
  for (const each of [...(signature.typeParameters ?? [])]) {
    if (isFactory || !new RegExp(`\\b${each.name}\\b`).test(shown))
      signature.project.removeReflection(each);
  }
  for (const parameter of signature.typeParameters ?? []) {
    if (hasInternals(parameter.type)) parameter.type = undefined;
    parameter.default = undefined;
  }
}

export function simplifyTypes(project, logger) {
  for (const signature of project.getReflectionsByKind(ReflectionKind.CallSignature)) {
    if (signature.parent.kindOf(ReflectionKind.FunctionOrMethod)) simplify(signature, logger);
  }
  for (const declaration of project.getReflectionsByKind(
    ReflectionKind.TypeAlias | ReflectionKind.Variable,
  )) {
    if (hasInternals(declaration.type)) declaration.type = new UnknownType('…');
  }
  for (const property of project.getReflectionsByKind(ReflectionKind.Property)) {
    const plain = PLAIN_SIGNATURES[`${property.parent.name}.${property.name}`];
    if (plain) property.type = new UnknownType(plain);
  }
}
