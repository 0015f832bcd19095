import { isObject, unwrapDateObject } from '@daybook/core/internal';

/** Below this depth objects are compared by identity, which bounds the recursion. */
const MAX_DEPTH = 16;

const identities = new WeakMap<object, number>();
let identityCount = 0;

/** Returns a key that belongs to this one object or function for as long as it lives. */
export function identityKey(value: object): string {
  if (!identities.has(value)) {
    identityCount += 1;
    identities.set(value, identityCount);
  }
  return `#${identities.get(value)}`;
}

/** Dates, and the values of Day.js, Moment, Luxon and Temporal, say what they are through `toJSON`. */
const hasToJson = (value: object): value is { toJSON(): unknown } =>
  'toJSON' in value && typeof value.toJSON === 'function';

/** The length says where a text ends, which is faster than escaping it. */
const textKey = (text: string): string => `"${text.length}"${text}`;

function keyOf(value: unknown, ancestors: object[], isOrdered: boolean): string {
  if (typeof value === 'string') return textKey(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return identityKey(value);
  if (typeof value !== 'object' || value === null) return String(value);
  if (ArrayBuffer.isView(value)) return identityKey(value);
  // A cycle is not valid, but it must reach the validation, which says so.
  if (ancestors.includes(value) || ancestors.length > MAX_DEPTH) return identityKey(value);

  ancestors.push(value);
  const key = keyOfParts(value, ancestors, isOrdered);
  ancestors.pop();
  return key;
}

function keyOfParts(value: object, ancestors: object[], isOrdered: boolean): string {
  if (hasToJson(value)) return `json(${keyOf(value.toJSON(), ancestors, false)})`;
  if (Array.isArray(value)) return `[${value.map((item) => keyOf(item, ancestors, false)).join()}]`;
  // A date object without `toJSON` may keep its value in private fields.
  const date = unwrapDateObject(value);
  if (date !== undefined) return `date(${date})`;
  if (!isObject(value)) return identityKey(value);

  const names = isOrdered ? Object.keys(value) : Object.keys(value).sort();
  // If two overrides are equally specific, as `12-24` and `*-12-24` are, their order decides between them.
  const members = names.map((name) => textKey(name) + keyOf(value[name], ancestors, name === 'overrides'));
  return `{${members.join()}}`;
}

/** Returns a key that is the same for equal data, in any order of its members. Functions count by identity. */
export const contentKey = (value: unknown): string => keyOf(value, [], false);
