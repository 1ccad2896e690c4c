import { reactive, ref, toRefs, watch, type Ref, type ToRefs } from 'vue';
import type { ItemFilter, Request, ResultRow } from '../../shared/api/contract.ts';
import { call } from '../api/client.ts';
import { usePagedRows } from '../api/use-paged-rows.ts';
import type { RowSource } from '../components/table/row-source.ts';
import type { ScreenName } from './app.ts';
import { useScenarioStore } from './scenario.ts';

interface ListView {
  filter: ItemFilter;
  sort: Request<'listResults'>['sort'];
}

interface ResultList extends ToRefs<ListView> {
  rows: RowSource<ResultRow>;
  /** Where the selected item was in the list when it was selected, so that it can be scrolled to. */
  selectedIndex: Ref<number | undefined>;
}

/** Kept while the window lives, so that a look at another screen loses no filter. */
const views = new Map<string, ListView>();

/** A screen's list of items with their results. */
export function useResultList(screen: ScreenName, firstSort: ListView['sort']): ResultList {
  const scenario = useScenarioStore();
  const scenarioId = scenario.id;
  const key = `${scenarioId} ${screen}`;
  const view = views.get(key) ?? reactive({ filter: {}, sort: firstSort });
  views.set(key, view);

  const selectedIndex = ref<number>();
  watch(
    () => scenario.selectedItem,
    async (item) => {
      if (item === undefined) return;
      const index = await call('findResult', { scenarioId, item, ...view });
      if (item === scenario.selectedItem) selectedIndex.value = index ?? undefined;
    },
    { immediate: true },
  );

  const rows = usePagedRows('listResults', () => ({ scenarioId, ...view }));
  return { ...toRefs(view), rows, selectedIndex };
}
