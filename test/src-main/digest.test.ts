import { expect, it } from 'vitest';
import { digestOf } from '../../src-main/digest.ts';

it('is the same whatever the order of keys, and for a key left undefined', () => {
  expect(digestOf({ a: 1, b: { c: 2, d: 3 }, e: undefined })).toBe(
    digestOf({ b: { d: 3, c: 2 }, a: 1 }),
  );
});

it('tells apart values that JSON writes alike, and others that are close', () => {
  const values = [
    ...[null, NaN, Infinity, 1, '1', [1], [1, 2], [12], ['1,2'], [[1], 2], {}, { a: 1 }, { b: 1 }],
    ...[{ a: 11 }, { a1: 1 }, new Map([['a', 1]]), new Map([['a', 2]]), new Set([3]), new Set([4])],
    ...[Float64Array.of(NaN), Float64Array.of(Infinity)],
  ];
  expect(new Set(values.map((value) => digestOf(value))).size).toBe(values.length);
});
