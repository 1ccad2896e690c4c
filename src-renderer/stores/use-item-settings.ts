import { watch } from 'vue';
import type { Request, Response } from '../../shared/api/contract.ts';
import { useQuery, type Query } from '../api/use-query.ts';
import { useScenarioStore } from './scenario.ts';

/** The settings of the item on show. It is deselected if it is gone, as after an import or an Undo. */
export function useItemSettings(item: () => string): Query<Response<'itemSettings'>> {
  const scenario = useScenarioStore();
  const request = (): Request<'itemSettings'> => ({ scenarioId: scenario.id, item: item() });
  const settings = useQuery('itemSettings', request, { on: 'inputs' });
  watch(
    () => settings.error,
    (error) => {
      if (error?.kind === 'refused') scenario.selectedItem = undefined;
    },
  );
  return settings;
}
