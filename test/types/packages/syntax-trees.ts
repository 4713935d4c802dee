// The syntax trees of Markdown and HTML: large recursive unions that are tagged by `type`.

import type * as html from 'hast';
import type * as md from 'mdast';
import {
  AFTER_ELEM,
  ALL,
  BEFORE_ELEM,
  FIRST,
  MAP_KEYS,
  NONE,
  PREWALK,
  afterMatch,
  assign,
  find,
  matching,
  mergeDeep,
  select,
  selectFirst,
  selectedAny,
  setval,
  transform,
} from 'specter-ts';
import { expectType, id } from '../cases/fixtures.js';

declare const post: md.Root;
declare const list: md.List;
declare const table: md.Table;

expectType(select(['children', ALL, matching({ type: 'heading' }), 'depth'], post)).is<
  md.Heading['depth'][]
>();
expectType(select([PREWALK, matching({ type: 'link' }), 'url'], post)).is<string[]>();
expectType(selectFirst(['children', find({ type: 'yaml' }), 'value'], post)).is<
  string | undefined
>();
expectType(select(['children', ALL, (node) => node.type === 'code', 'lang'], post)).is<
  (string | null | undefined)[]
>();
expectType(select(['children', ALL, 'position', 'start', 'line'], post)).is<
  (number | undefined)[]
>();
expectType(select(['children', FIRST, 'children', ALL], table)).is<md.TableCell[]>();
expectType(selectedAny(['children', ALL, (item) => item.checked === false], list)).is<boolean>();

expectType(
  transform([PREWALK, matching({ type: 'image' }), 'url'], (url) => `/static/${url}`, post),
).is<md.Root>();
expectType(
  setval(['children', ALL, matching({ type: 'heading', depth: 1 }), 'depth'], 2, post),
).is<md.Root>();
expectType(
  setval([PREWALK, matching({ type: 'code', lang: 'js' }), 'lang'], 'ts', post),
).is<md.Root>();
expectType(setval(['children', ALL, matching({ type: 'html' })], NONE, post)).is<md.Root>();
expectType(setval(['children', ALL, 'position'], NONE, post)).is<md.Root>();
expectType(
  setval(
    ['children', BEFORE_ELEM],
    { type: 'heading', depth: 1, children: [{ type: 'text', value: id }] },
    post,
  ),
).is<md.Root>();
expectType(
  setval(['children', afterMatch({ type: 'heading' })], { type: 'thematicBreak' }, post),
).is<md.Root>();
expectType(transform(['children', ALL, 'checked'], (checked) => !checked, list)).is<md.List>();
expectType(
  transform(['children', find({ type: 'list' })], assign({ ordered: true, start: 1 }), post),
).is<md.Root>();

// @ts-expect-error a heading has six depths
setval(['children', find({ type: 'heading' }), 'depth'], 7, post);

declare const page: html.Root;
declare const element: html.Element;

expectType(select([PREWALK, matching({ type: 'element' }), 'tagName'], page)).is<string[]>();
expectType(select(['children', ALL, matching({ type: 'text' }), 'value'], element)).is<string[]>();
expectType(select(['content', 'children', ALL], element)).is<html.RootContent[]>();

expectType(
  setval(
    [PREWALK, matching({ type: 'element', tagName: 'a' }), 'properties', 'target'],
    '_blank',
    page,
  ),
).is<html.Root>();
expectType(
  setval([PREWALK, matching({ type: 'element', tagName: 'b' }), 'tagName'], 'strong', page),
).is<html.Root>();
expectType(setval([PREWALK, matching({ type: 'comment' })], NONE, page)).is<html.Root>();
expectType(setval(['properties', 'className'], ['note', 'wide'], element)).is<html.Element>();
expectType(
  setval(['properties', MAP_KEYS, (name) => name.startsWith('on')], NONE, element),
).is<html.Element>();
expectType(
  transform('properties', assign({ loading: 'lazy', width: NONE }), element),
).is<html.Element>();
expectType(
  transform(
    ['children', find({ tagName: 'img' })],
    mergeDeep({ properties: { alt: '' } }),
    element,
  ),
).is<html.Element>();
expectType(
  setval(['children', AFTER_ELEM], { type: 'text', value: id }, element),
).is<html.Element>();
