/** Simplest first: between two policies that cost nearly the same, the earlier is recommended. */
export const POLICY_NAMES = [
  'regular-only',
  'express-only',
  'tailored-base-surge',
  'single-index',
  'dual-index',
  'capped-dual-index',
] as const;

export type PolicyName = (typeof POLICY_NAMES)[number];

export const POLICY_LABELS: Record<PolicyName, string> = {
  'regular-only': 'Regular only',
  'express-only': 'Express only',
  'tailored-base-surge': 'Tailored base-surge',
  'single-index': 'Single index',
  'dual-index': 'Dual index',
  'capped-dual-index': 'Capped dual index',
};
