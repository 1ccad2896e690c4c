import { expect, it } from 'vitest';
import { abcClassifier } from '../../../shared/scenario/abc-classes.ts';

it.each([
  [[5, 60, 10, 20, 3, 2], 'BABACC'],
  [[99, 1], 'AC'],
  [[10, 10, 10, 10, 10, 10], 'AAAAAA'],
  [[0, 0], 'CC'],
])('classes %j as %s', (values, classes) => {
  expect(values.map(abcClassifier(values)).join('')).toBe(classes);
});
