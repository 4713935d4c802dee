// Makes the playground's data and call from an example: its first operation on data that is JSON,
// with the declarations that this needs from the page's earlier examples.

import { runInNewContext } from 'node:vm';
import ts from 'typescript';
import { ARITY } from '../playground/operations.js';

const DATA_FIRST = /^(pipe|(get|assoc|update|dissoc)In)$/;

function isJson(node) {
  if (ts.isArrayLiteralExpression(node)) return node.elements.every(isJson);
  if (ts.isObjectLiteralExpression(node))
    return node.properties.every(
      (each) =>
        ts.isPropertyAssignment(each) &&
        !ts.isComputedPropertyName(each.name) &&
        isJson(each.initializer),
    );
  return ts.isStringLiteral(node) || /^(true|false|null|-?[\d.]+)$/.test(node.getText());
}

/** JSON with each container on one line if it is short. */
function formatted(value, indent = '') {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const items = Object.entries(value).map(
    ([key, child]) =>
      (Array.isArray(value) ? '' : `${JSON.stringify(key)}: `) + formatted(child, `${indent}  `),
  );
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  const gap = Array.isArray(value) || items.length === 0 ? '' : ' ';
  const line = open + gap + items.join(', ') + gap + close;
  if (line.length <= 48) return line;
  return `${open}\n${items.map((item) => `${indent}  ${item}`).join(',\n')}\n${indent}${close}`;
}

const variableOf = (statement) =>
  ts.isVariableStatement(statement) ? statement.declarationList.declarations[0] : undefined;

function namesDeclaredBy(statement) {
  if (!ts.isImportDeclaration(statement))
    return (variableOf(statement) ?? statement).name?.getText().match(/\w+/g) ?? [];
  const isOurs = statement.moduleSpecifier.text === 'specter-ts';
  return isOurs ? [] : namesIn(statement.importClause);
}

function namesIn(node) {
  if (ts.isIdentifier(node))
    return node.parent.name === node && isLabel(node.parent) ? [] : [node.text];
  return node.getChildren().flatMap(namesIn);
}

const isLabel = (parent) =>
  ts.isPropertyAccessExpression(parent) ||
  ts.isPropertyAssignment(parent) ||
  ts.isPropertySignature(parent);

/** A statement such as `SIZE.extend(...)` changes what `SIZE` declared. */
function nameChangedBy(statement) {
  return /^(\w+)\.(extend|otherwise)\(/.exec(statement.getText())?.[1];
}

/** The earlier statements that this node needs, in their order. */
function needsOf(node, earlier) {
  const names = new Set(namesIn(node));
  const provides = (statement) =>
    [...namesDeclaredBy(statement), nameChangedBy(statement)].some((name) => names.has(name));
  for (let known = 0; known < names.size;) {
    known = names.size;
    for (const name of earlier.filter(provides).flatMap(namesIn)) names.add(name);
  }
  return earlier.filter(provides);
}

const withoutCast = (node) => (ts.isAsExpression(node) ? withoutCast(node.expression) : node);

function dataArgumentOf(call) {
  if (!call || !ts.isCallExpression(call)) return undefined;
  const name = call.expression.getText();
  if (DATA_FIRST.test(name)) return call.arguments[0];
  return call.arguments.length === ARITY.get(name) ? call.arguments.at(-1) : undefined;
}

function inputFor(statement, earlier) {
  const call = variableOf(statement)?.initializer ?? statement.expression;
  const argument = dataArgumentOf(call);
  if (!argument) return undefined;
  const needs = needsOf(call, earlier);
  const holder = needs.map(variableOf).find((each) => each?.name.getText() === argument.getText());
  const literal = withoutCast(holder?.initializer ?? argument);
  if (!isJson(literal) || needs.some(ts.isImportDeclaration)) return undefined;

  const sourceOf = (node) => {
    if (holder && variableOf(node) === holder && holder.type)
      return `const ${holder.name.getText()} = data as ${holder.type.getText()};`;
    const [text, start] = [node.getText(), node.getStart()];
    if (!ts.findAncestor(literal, (ancestor) => ancestor === node)) return text;
    return `${text.slice(0, literal.getStart() - start)}data${text.slice(literal.end - start)}`;
  };
  return {
    data: formatted(runInNewContext(`(${literal.getText()})`)),
    call: [...needs, call].map(sourceOf).join('\n\n'),
  };
}

/** For each block of a page, `{ data, call }` or `undefined`. */
export function playgroundInputs(blocks) {
  const earlier = [];
  return blocks.map((code) => {
    let input;
    for (const statement of ts.createSourceFile('a.ts', code, ts.ScriptTarget.Latest, true)
      .statements) {
      const isMistake =
        statement.getFullText().includes('@ts-expect-error') ||
        code.startsWith(' // throws', statement.end);
      if (isMistake) continue;
      input ??= inputFor(statement, earlier);
      earlier.push(statement);
    }
    return input;
  });
}
