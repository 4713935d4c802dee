import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { forAll } from '../../support/arbitraries.js';
import { Page } from '../../support/containers.js';
import { expectExactly, expectUnchanged } from '../../support/expectations.js';
import {
  ALL,
  NONE,
  afterMatch,
  beforeMatch,
  expectPathError,
  explain,
  find,
  ifPath,
  isEven,
  move,
  select,
  setval,
  transform,
} from '../../support/library.js';

describe.each([
  ['beforeMatch', beforeMatch, 0],
  ['afterMatch', afterMatch, 1],
])('%s', (name, beside, offset) => {
  test('matches nothing in a select', () => {
    expectExactly(select(beside(isEven), [2]), []);
  });

  test.each([[[1]], [[]], [new Set([1])], [null], [undefined]])(
    'does not call the callback, or create a list, if no element of %o matches',
    (list) => {
      const create = vi.fn(() => 0);
      expectUnchanged({ list }, transform(['list', beside(isEven)], create));
      expect(create).not.toHaveBeenCalled();
    },
  );

  test.each([NONE, undefined])('inserts nothing for %s', (value) => {
    expectUnchanged([2], setval(beside(isEven), value));
  });

  test('leaves a Set unchanged if it already has the new member', () => {
    expectUnchanged(new Set([2, 3, 5]), setval(beside(isEven), 5));
  });

  test('keeps the class of an Array subclass', () => {
    expectExactly(setval(beside(isEven), 2, Page.of(2)), Page.of(2, 2));
  });

  test.each([[{ a: 2 }], [new Map()], ['text'], [5]])('throws on %o, which is no list', (data) => {
    const message = `${name} needs an array or Set`;
    expectPathError(() => setval(beside(isEven), 0, data), 'WRONG_CONTAINER', message);
  });

  test('explain shows whether an element matched', () => {
    expect(explain(beside({ id: 2 }), [{ id: 1 }, { id: 2 }])).toMatch(/id === 2 +2 in, 1 on/);
  });

  test('a move puts the item beside the first match in the lists as they were before', () => {
    const lanes = fc.array(fc.array(fc.nat(2), { maxLength: 5 }), { minLength: 1, maxLength: 2 });
    const choices = fc.record({ id: fc.nat(7), tag: fc.nat(2), lane: fc.nat(1) });
    forAll(1000, lanes, choices, fc.boolean(), fc.boolean(), (tags, choice, asSets, inBranch) => {
      const { id, tag } = choice;
      const lane = choice.lane % tags.length;
      let count = 0;
      const lists = tags.map((list) => list.map((each) => ({ id: count++, tag: each })));
      const item = lists.flat().find((each) => each.id === id);
      const anchor = lists[lane].find((each) => each.tag === tag);
      const pair = offset ? [anchor, item] : [item, anchor];
      const expected =
        item && anchor && item !== anchor
          ? lists.map((list) =>
              list.flatMap((each) => (each === item ? [] : each === anchor ? pair : [each])),
            )
          : lists;

      const data = asSets ? lists.map((list) => new Set(list)) : lists;
      const gap = inBranch ? ifPath([], beside({ tag })) : beside({ tag });
      const moved = move([ALL, find({ id })], [lane, gap], data);
      expect(moved.map((list) => [...list])).toEqual(expected);
      expect(moved === data).toBe(JSON.stringify(expected) === JSON.stringify(lists));
    });
  });
});
