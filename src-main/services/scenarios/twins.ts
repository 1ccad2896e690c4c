import { lookalikes, spelledTwoWays } from '../../../shared/planning/join-inputs.ts';
import { DEFAULTS_ITEM } from '../../../shared/planning/item-settings.ts';
import type { ScenarioInputs } from '../../../shared/scenario/scenario-inputs.ts';
import type { StoredHistory } from '../../store/histories.ts';

/**
 * The fault of each item whose settings, or whose open orders, seem to stand under another
 * spelling of its code. Planning it without them would order the wrong goods.
 */
export function findTwins(
  { items: withRow }: ScenarioInputs,
  history: StoredHistory | undefined,
  ordered: Iterable<string>,
): Record<'rows' | 'orders', Map<string, string>> {
  const withHistory = history?.items ?? new Map<string, never>();
  const strayRows = [...withRow.keys()].filter(
    (item) => item !== DEFAULTS_ITEM && !withHistory.has(item),
  );
  const strayOrders = [...ordered].filter((item) => !withHistory.has(item) && !withRow.has(item));
  const withoutRow = [...withHistory.keys()].filter((item) => !withRow.has(item));
  const faults = (pairs: [string, string][], where: string): Map<string, string> =>
    new Map(pairs.map(([item, twin]) => [item, spelledTwoWays(twin, where)]));
  return {
    rows: faults(
      withoutRow.length > 0 ? lookalikes(withoutRow, strayRows) : [],
      'The list of items',
    ),
    orders: faults(lookalikes([...withoutRow, ...withRow.keys()], strayOrders), 'An open order'),
  };
}
