import type { Cover } from '../demand/quantile-loss.ts';
import type { Terms } from './terms.ts';

/** Roughly the quantiles of demand that an item's two levels sit at. */
export interface Covers {
  fast: Cover;
  slow: Cover;
}

/** The share of periods that stock should cover where one supplier stands alone. */
export function criticalRatio({ holdingCost, shortage }: Terms): number {
  if ('fillRate' in shortage) return shortage.fillRate;
  return shortage.backorderCost / (shortage.backorderCost + holdingCost);
}

/**
 * The faster supplier guards against shortage. A unit too few from the slower one costs only the
 * premium, and a unit too many is held for some of the periods between the two lead times.
 */
export function coversOf(terms: Terms): Covers {
  const [fast, slow = fast] = [terms.express, terms.regular]
    .filter((supply) => supply !== undefined)
    .sort((a, b) => a.leadTime - b.leadTime);
  const critical = Math.min(Math.max(criticalRatio(terms), 0.01), 0.999);
  const premium = fast.unitCost - slow.unitCost;
  const holding = terms.holdingCost * (slow.leadTime - fast.leadTime);
  const fastCover = { periods: fast.leadTime + 1, probability: critical };
  if (premium <= 0) return { fast: fastCover, slow: fastCover };
  const probability = Math.min(critical, Math.max(0.2, premium / (premium + holding)));
  return { fast: fastCover, slow: { periods: slow.leadTime + 1, probability } };
}
