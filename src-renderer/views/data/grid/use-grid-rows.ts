import { shallowRef, watch } from 'vue';
import type { Page, Request, Response } from '../../../../shared/api/contract.ts';
import { call } from '../../../api/client.ts';
import { onChange } from '../../../api/on-change.ts';
import { usePagedRows } from '../../../api/use-paged-rows.ts';
import type { RowSource } from '../../../components/table/row-source.ts';
import type { Change } from './sheet.ts';

type GridMethod =
  'listItems' | 'listSupplierRows' | 'listOpenOrders' | 'listCustomerOrders' | 'listForecastGrid';

export interface GridRows<Row> extends RowSource<Row> {
  /** Neither filtered nor sorted, so that a new row comes last. */
  readonly isWholeList: boolean;
  /** The rows from `top` on, whether or not they are in view, once earlier changes are saved. */
  slice(top: number, count: number): Promise<Row[]>;
  /** Shows the change at once, and saves it after those before it. */
  save(change: Change<Row>): Promise<void>;
  /** Resolves when every change so far is saved and shown. */
  settled(): Promise<unknown>;
  readonly isSaving: boolean;
}

const LARGEST_PAGE = 500;
const MOST_HELD_ROWS = 10_000;

/**
 * The rows of an editable list. As in a spreadsheet, editing does not filter or sort them again:
 * a row that left from under the cursor would send the next keys to another item.
 * A list that `isDerived` takes no new rows and is always read afresh, since its totals follow an edit.
 */
export function useGridRows<M extends GridMethod, Row = Response<M>['rows'][number]>(
  method: M,
  request: () => Omit<Request<M>, 'offset' | 'limit'>,
  { isDerived = false } = {},
): GridRows<Row> {
  const live = usePagedRows(method, request, { on: 'inputs' }) as RowSource<Row>;
  const held = shallowRef<Row[]>();
  const unsaved = shallowRef<Change<Row>[]>([]);
  let queue: Promise<unknown> = Promise.resolve();

  async function fetchRows(top: number, count: number): Promise<Row[]> {
    const rows: Row[] = [];
    const end = Math.min(top + count, live.total);
    for (let offset = top; offset < end; offset += LARGEST_PAGE) {
      const paged = { ...request(), offset, limit: Math.min(LARGEST_PAGE, end - offset) };
      rows.push(...((await call(method, paged as Request<M>)) as Page<Row>).rows);
    }
    return rows;
  }

  async function store(change: Change<Row>): Promise<void> {
    try {
      if (!isDerived && !rows.isWholeList && live.total <= MOST_HELD_ROWS) {
        held.value ??= await fetchRows(0, live.total);
      }
      await change.save();
      held.value = held.value?.map(change.applyTo);
      await live.reload();
    } finally {
      unsaved.value = unsaved.value.filter((other) => other !== change);
    }
  }

  const rows: GridRows<Row> = {
    get total() {
      return held.value?.length ?? live.total;
    },
    get loading() {
      return live.loading;
    },
    get error() {
      return live.error;
    },
    get listKey() {
      return live.listKey;
    },
    get isWholeList() {
      const { filter = {}, sort } = request();
      return !isDerived && !sort && Object.values(filter).every((value) => value === undefined);
    },
    get isSaving() {
      return unsaved.value.length > 0;
    },
    at(index) {
      const stored = held.value ? held.value[index] : live.at(index);
      return stored && unsaved.value.reduce<Row>((row, change) => change.applyTo(row), stored);
    },
    show: (first, last) => live.show(first, last),
    reload: () => live.reload(),
    settled: () => queue,
    async slice(top, count) {
      await queue;
      return held.value?.slice(top, top + count) ?? fetchRows(top, count);
    },
    save(change) {
      unsaved.value = [...unsaved.value, change];
      const saved = queue.then(() => store(change));
      queue = saved.catch(() => undefined);
      return saved;
    },
  };

  watch(
    () => live.listKey,
    () => (held.value = undefined),
  );
  onChange(request, 'inputs', () => {
    if (!rows.isSaving) held.value = undefined;
  });
  return rows;
}
