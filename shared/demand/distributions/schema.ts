import { z } from 'zod';
import type { Distribution } from './distribution.ts';

const units = z.number('must be a number').min(0, 'cannot be negative').max(1e12, 'is too large');
const share = units.max(1, 'must be from 0 to 1');

const plainDistributions = [
  z.strictObject({ family: z.enum(['poisson', 'exponential']), mean: units }),
  z
    .strictObject({ family: z.literal('negative-binomial'), mean: units, sd: units })
    .refine(({ mean, sd }) => sd ** 2 >= mean * (1 - 1e-9), {
      path: ['sd'],
      message: 'must be at least the square root of the mean; for less spread use binomial',
    }),
  z.strictObject({
    family: z.literal('binomial'),
    trials: units.int('must be a whole number'),
    probability: share,
  }),
  z.strictObject({ family: z.enum(['normal', 'gamma', 'lognormal']), mean: units, sd: units }),
  z
    .strictObject({
      family: z.literal('uniform'),
      min: units,
      max: units,
      continuous: z.boolean('must be true or false').optional(),
    })
    .refine(({ min, max }) => min <= max, { path: ['max'], message: 'cannot be below min' }),
  z.strictObject({
    family: z.literal('empirical'),
    values: z.array(units, 'must be a list of numbers').min(1, 'cannot be empty').max(100_000),
  }),
] as const;

const FAMILIES =
  'poisson, negative-binomial, binomial, normal, gamma, exponential, lognormal, uniform, empirical';

/** A distribution as it is written in a file, such as `{ "family": "poisson", "mean": 5 }`. */
export const distributionSchema = z
  .discriminatedUnion(
    'family',
    [
      ...plainDistributions,
      z.strictObject({
        family: z.literal('zero-inflated'),
        zeroProbability: share,
        otherwise: z.discriminatedUnion('family', plainDistributions, `must be one of ${FAMILIES}`),
      }),
    ],
    `must be one of ${FAMILIES}, zero-inflated`,
  )
  .refine(
    (distribution) =>
      !('sd' in distribution) ||
      distribution.family === 'normal' ||
      distribution.mean > 0 ||
      distribution.sd === 0,
    {
      path: ['sd'],
      message: 'must be 0 where the mean is 0',
    },
  ) satisfies z.ZodType<Distribution>;
