import type { PolicyReport } from '../../../shared/planning/item-reports.ts';

/** The policy that the orders follow, with its money a year. */
export function chosenPolicy({ plan, policies }: PolicyReport): PolicyReport['policies'][number] {
  const chosen = policies.find(({ name }) => name === plan.policy);
  if (!chosen) throw new Error(`The report of ${plan.item} lacks its own policy`);
  return chosen;
}
