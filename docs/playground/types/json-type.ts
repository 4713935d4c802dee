// The type of a JSON value, as source. The elements of an array make one type, in which a key that
// some of them lack is optional.

/** An object with more keys is taken for a table of ids. */
const MAX_KEYS = 100;

/** Past these, a value is `unknown`: they keep the checker quick on any data. */
const MAX_DEPTH = 24;
const MAX_FIELDS = 5000;

type Fields = Record<string, unknown>;

const sortOf = (value: unknown): string =>
  value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;

function grouped<Item>(pairs: readonly (readonly [string, Item])[]): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const [key, item] of pairs) {
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export function typeOfJson(root: unknown): string {
  let fieldsLeft = MAX_FIELDS;

  function typeOfObjects(objects: Fields[], depth: number): string {
    const byKey = grouped(objects.flatMap((object) => Object.entries(object)));
    if (byKey.size === 0 || byKey.size > MAX_KEYS)
      return `Record<string, ${typeOfAll([...byKey.values()].flat(), depth + 1)}>`;
    fieldsLeft -= byKey.size;
    const fields = Array.from(byKey, ([key, values]) => {
      const name = /^[a-z_$][\w$]*$/i.test(key) ? key : JSON.stringify(key);
      return `${name}${values.length < objects.length ? '?' : ''}: ${typeOfAll(values, depth + 1)}`;
    });
    return `{ ${fields.join('; ')} }`;
  }

  function typeOfArray(elements: unknown[], depth: number): string {
    const type = typeOfAll(elements, depth + 1);
    return new Set(elements.map(sortOf)).size > 1 ? `(${type})[]` : `${type}[]`;
  }

  /** One type for all the values that stand at one place. */
  function typeOfAll(values: unknown[], depth: number): string {
    if (values.length === 0 || depth > MAX_DEPTH || fieldsLeft < 0) return 'unknown';
    const bySort = grouped(values.map((value) => [sortOf(value), value] as const));
    return Array.from(bySort, ([sort, members]) => {
      if (sort === 'array') return typeOfArray(members.flat(), depth);
      return sort === 'object' ? typeOfObjects(members as Fields[], depth) : sort;
    }).join(' | ');
  }

  return typeOfAll([root], 0);
}
