// State that a reactive library owns. The operations are the plain ones, since freezing would break it.

import * as mobx from 'mobx';
import * as s from 'specter-ts';
import { proxy, snapshot } from 'valtio/vanilla';
import { proxyMap, proxySet } from 'valtio/vanilla/utils';
import { computed, reactive } from 'vue';
import { SvelteMap } from '../../node_modules/svelte/src/reactivity/map.js';
import { SvelteSet } from '../../node_modules/svelte/src/reactivity/set.js';
import { watchSolid, watchSvelte } from '../support/reactive.js';
import { describe, expect, test } from 'vitest';
import { mapOf } from '../support/collections.js';

mobx.configure({ enforceActions: 'never' });

/** Each makes state reactive, and gives it with a function for the latest result of `read`. */
const WATCHERS = {
  Vue(initial, read) {
    const state = reactive(initial);
    const result = computed(() => read(state));
    return { change: (write) => write(state), latest: () => result.value };
  },
  MobX(initial, read) {
    const state = mobx.observable(initial);
    let result;
    mobx.autorun(() => (result = read(state)));
    return { change: (write) => write(state), latest: () => result };
  },
  Solid: watchSolid,
  Svelte: watchSvelte,
};

const READS = {
  'a key': (state) => s.selectOne(['users', 'u1', 'name'], state),
  keypath: (state) => s.selectOne(s.keypath('users', 'u1', 'name'), state),
  must: (state) => s.selectOne(['users', s.must('u1'), 'name'], state),
  eachKey: (state) => s.selectOne(['users', s.eachKey('u1'), 'name'], state),
  submap: (state) => s.selectOne(['users', s.submap(['u1']), 'u1', 'name'], state),
  mapKey: (state) => s.selectOne(['users', s.mapKey('u1'), s.view(() => 'Ann')], state),
  MAP_VALS: (state) => s.selectOne(['users', s.MAP_VALS, 'name'], state),
  getIn: (state) => s.getIn(state, ['users', 'u1', 'name']),
  'an index': (state) => s.selectOne(['list', 0], state),
  'must, with an index': (state) => s.selectOne(['list', s.must(0)], state),
  ALL: (state) => s.selectOne(['list', s.ALL], state),
  LAST: (state) => s.selectOne(['list', s.LAST], state),
  find: (state) => s.selectOne(['list', s.find(Boolean)], state),
  walker: (state) =>
    s.selectFirst(
      s.walker((value) => value === 'Ann'),
      state,
    ),
};

describe.each(Object.entries(WATCHERS))('%s', (_, watch) => {
  test.each(Object.entries(READS))(
    'sees the dependency on what is absent, through %s',
    (_, read) => {
      const { change, latest } = watch({ users: {}, list: [] }, read);
      expect(latest()).toBe(undefined);
      change((state) => {
        state.users.u1 = { name: 'Ann' };
        state.list.push('Ann');
      });
      expect(latest()).toBe('Ann');
    },
  );

  test('a write returns new data, and leaves the state alone', () => {
    const { latest } = watch({ users: { u1: { n: 1 } }, list: [1] }, (state) => {
      const next = s.transform(
        s.multiPath(['users', 'u1', 'n'], ['list', s.ALL]),
        (n) => n + 1,
        state,
      );
      return JSON.stringify([state, next]);
    });
    expect(JSON.parse(latest())).toEqual([1, 2].map((n) => ({ users: { u1: { n } }, list: [n] })));
  });
});

const MAPS = {
  MobX: (entries) => mobx.observable.map(entries),
  Valtio: proxyMap,
  "Valtio's snapshot": (entries) => snapshot(proxy({ map: proxyMap(entries) })).map,
  Svelte: (entries) => new SvelteMap(entries),
  Vue: (entries) => reactive(new Map(entries)),
};

describe.each(Object.entries(MAPS))('a Map of %s', (_, make) => {
  test.each([
    ['setting a key', s.setval('tea', 2), { tea: 2, size: 1 }],
    ['removing a key', s.setval('tea', s.NONE), { size: 1 }],
    ['updating every value', s.transform(s.MAP_VALS, (n) => n + 1), { tea: 2, size: 2 }],
    ['renaming a key', s.setval(s.mapKey('tea'), 'data'), { data: 1, size: 1 }],
    ['assigning fields', s.assign({ tea: 2, index: 3 }), { tea: 2, size: 1, index: 3 }],
    ['selecting a submap', s.selectOne(s.submap(['tea', 'size'])), { tea: 1, size: 1 }],
  ])('%s returns a working Map that shares nothing with the original', (_, update, expected) => {
    const map = make(Object.entries({ tea: 1, size: 1 }));
    const result = update(map);
    expect(result).toStrictEqual(mapOf(expected));
    result.set('tea', 9);
    expect(s.select(s.multiPath('tea', 'size', 'get'), map)).toEqual([1, 1, undefined]);
  });
});

const SETS = {
  MobX: (members) => mobx.observable.set(members),
  Valtio: proxySet,
  Svelte: (members) => new SvelteSet(members),
  Vue: (members) => reactive(new Set(members)),
};

describe.each(Object.entries(SETS))('a Set of %s', (_, make) => {
  test.each([
    ['adding a member', s.setval(s.NONE_ELEM, 2), [1, 2]],
    ['removing a member', s.setval(s.setElem(1), s.NONE), []],
    ['updating every member', s.transform(s.ALL, (n) => n + 1), [2]],
    ['replacing a subset', s.setval(s.subset([1]), new Set([3])), [3]],
  ])('%s returns a working Set that shares nothing with the original', (_, update, expected) => {
    const set = make([1]);
    const result = update(set);
    expect(result).toStrictEqual(new Set(expected));
    result.add(9);
    expect([...set]).toEqual([1]);
  });
});
