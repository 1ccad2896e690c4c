import type { PolicyName } from '../policy/policy-names.ts';
import { SOURCES, type Source } from '../supply/suppliers.ts';

/** The suppliers that a policy buys from. */
export function sourcesUsedBy(policy: PolicyName): readonly Source[] {
  if (policy === 'regular-only') return ['regular'];
  return policy === 'express-only' ? ['express'] : SOURCES;
}
