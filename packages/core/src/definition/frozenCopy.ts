import { isObject } from '../isObject';

/** Keys and list items in one definition, at all depths together. */
const MAX_VALUES = 1_500_000;

/** No valid definition is this deep. */
const MAX_DEPTH = 32;

/**
 * A frozen copy of plain data, without the keys that are `null` or `undefined`.
 * `isComplete` is false if it has more than `MAX_VALUES` values.
 */
export function frozenCopy(data: unknown): { copy: unknown; isComplete: boolean } {
  const parents: unknown[] = [];
  let values = 0;

  function copyOfList(list: readonly unknown[]): unknown[] {
    values += list.length;
    return values > MAX_VALUES ? [] : Array.from(list, copyOf);
  }

  function copyOfObject(object: object): object {
    const entries = Object.entries(object).filter(([, item]) => item != null);
    values += entries.length;
    return values > MAX_VALUES ? {} : Object.fromEntries(entries.map(([key, item]) => [key, copyOf(item)]));
  }

  function copyOf(value: unknown): unknown {
    if (typeof value !== 'object' || !(Array.isArray(value) || isObject(value))) return value;
    // What contains itself, or lies too deep, is left as it is for the checks to report.
    if (parents.length > MAX_DEPTH || parents.includes(value)) return value;
    parents.push(value);
    const copy = Array.isArray(value) ? copyOfList(value) : copyOfObject(value);
    parents.pop();
    return Object.freeze(copy);
  }

  const copy = copyOf(data);
  return { copy, isComplete: values <= MAX_VALUES };
}
