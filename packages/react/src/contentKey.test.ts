import { expect, test } from 'vitest';
import { contentKey } from './contentKey';

test('equal data has one key, in any order of its members and however its parts are shared', () => {
  const hours = ['09:00-17:00'];
  expect(contentKey({ mon: hours, tue: hours })).toBe(contentKey({ tue: [...hours], mon: [...hours] }));
});

test.each([
  [['a', 'b'], ['a,"1"b']],
  [['a', 'b'], ['a","b']],
  [{ a: 'b' }, { 'a"1"b': '' }],
  [{ a: 12 }, { a1: 2 }],
  ['1', 1],
  ['null', null],
  [{ overrides: { '12-24': [], '*-12-24': ['9-12'] } }, { overrides: { '*-12-24': ['9-12'], '12-24': [] } }],
])('%j and %j have different keys', (one, other) => {
  expect(contentKey(one)).not.toBe(contentKey(other));
});

test('date objects with private fields are compared by their time', () => {
  class Stamp {
    #time;
    constructor(time) {
      this.#time = time;
    }
    toDate() {
      return new Date(this.#time);
    }
  }
  expect(contentKey(new Stamp(1))).toBe(contentKey(new Stamp(1)));
  expect(contentKey(new Stamp(1))).not.toBe(contentKey(new Stamp(2)));
});
