import { SOURCES, type Source } from '../../supply/suppliers.ts';
import { limitedBaseSurge } from '../limits/limited-base-surge.ts';
import { limitedCappedDualIndex, limitedIndex } from '../limits/limited-index.ts';
import { limitedSingleSource } from '../limits/limited-single-source.ts';
import type { Model } from '../model.ts';
import type { PolicyName } from '../policy-names.ts';
import { bestBaseSurge } from './base-surge.ts';
import { bestCappedDualIndex } from './capped-dual-index.ts';
import { bestDualIndex } from './dual-index.ts';
import type { BestOf, Companions, Tuned } from './policy.ts';
import { bestSingleIndex } from './single-index.ts';
import { bestSingleSource } from './single-source.ts';

/** How the best policy of one kind is found. */
interface Tuner {
  needs: readonly Source[];
  /** Where the suppliers accept any order. */
  free: (model: Model, bestOf: BestOf) => Tuned;
  /** With the ordering limits in force. Undefined where they rule the policy out. */
  limited: (model: Model, companions: Companions) => Tuned | undefined;
}

export const TUNERS: Record<PolicyName, Tuner> = {
  'regular-only': singleSource('regular'),
  'express-only': singleSource('express'),
  'tailored-base-surge': { needs: SOURCES, free: bestBaseSurge, limited: limitedBaseSurge },
  'single-index': index('single-index', bestSingleIndex),
  'dual-index': index('dual-index', bestDualIndex),
  'capped-dual-index': {
    needs: SOURCES,
    free: bestCappedDualIndex,
    limited: limitedCappedDualIndex,
  },
};

function singleSource(source: Source): Tuner {
  return {
    needs: [source],
    free: (model) => bestSingleSource(model, source),
    limited: (model) => limitedSingleSource(model, source),
  };
}

function index(name: 'single-index' | 'dual-index', free: Tuner['free']): Tuner {
  return {
    needs: SOURCES,
    free,
    limited: (model, companions) => limitedIndex(model, name, companions),
  };
}
