import type { Source } from '../../../shared/supply/suppliers.ts';
import { call } from '../../api/client.ts';
import { useNotices } from '../../stores/notices.ts';
import { useScenarioStore } from '../../stores/scenario.ts';

interface Line {
  item: string;
  source: Source;
  quantity: number;
  suggested?: number;
}

/**
 * Orders `typed` units in place of the line's. Nothing, or the suggestion itself, undoes that.
 * False if the line stays as it was.
 */
export async function overrideOrder(line: Line, typed: number | undefined): Promise<boolean> {
  const suggested = line.suggested ?? line.quantity;
  if ((typed ?? suggested) === line.quantity && line.suggested === undefined) return false;
  const { item, source } = line;
  const quantity = typed === undefined || typed === suggested ? null : typed;
  const scenarioId = useScenarioStore().id;
  const request = { scenarioId, item, source, quantity };
  return (await useNotices().attempt(() => call('overrideOrder', request))) !== undefined;
}
