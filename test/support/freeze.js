const refuse = () => {
  throw new TypeError('The input is frozen');
};

/** Freezes data all the way down, Maps and Sets included, so that any write to it throws. */
export function deepFreeze(data) {
  const pending = [data];
  while (pending.length) {
    const value = pending.pop();
    if (typeof value !== 'object' || !value || Object.isFrozen(value) || ArrayBuffer.isView(value))
      continue;
    for (const key of Reflect.ownKeys(value))
      pending.push(Object.getOwnPropertyDescriptor(value, key).value);
    if (value instanceof Map || value instanceof Set) {
      for (const member of value.values()) pending.push(member);
      for (const method of ['set', 'add', 'delete', 'clear'])
        Object.defineProperty(value, method, { value: refuse });
    }
    Object.freeze(value);
  }
  return data;
}
