import { onScopeDispose, shallowReactive, shallowRef, watch } from 'vue';
import type { Method, Page, Request, Response } from '../../shared/api/contract.ts';
import type { RowSource } from '../components/table/row-source.ts';
import { asApiError, call } from './client.ts';
import { onChange, type Dependency } from './on-change.ts';
import { oneAtATime } from './one-at-a-time.ts';

type PagedMethod = { [M in Method]: Response<M> extends Page<unknown> ? M : never }[Method];
type RowOf<M extends Method> = Response<M> extends Page<infer Row> ? Row : never;

const PAGE_SIZE = 100;

/** The rows of a list that are in view, fetched by the page and kept fresh. */
export function usePagedRows<M extends PagedMethod>(
  method: M,
  request: () => Omit<Request<M>, 'offset' | 'limit'> | null | undefined,
  { on = 'results' }: { on?: Dependency } = {},
): RowSource<RowOf<M>> {
  const key = (): string => JSON.stringify(request() ?? null);
  const pages = shallowRef(new Map<number, RowOf<M>[]>());
  let pagesInView = [0];
  let outdated = true;
  let shownKey = '';
  let disposed = false;
  onScopeDispose(() => (disposed = true));

  const fetchMissing = oneAtATime(async () => {
    const [asked, askedKey, replacing] = [request(), key(), outdated];
    if (!asked || disposed) return;
    outdated = false;
    const isNewList = askedKey !== shownKey;
    const wanted = isNewList
      ? [0]
      : pagesInView.filter((page) => replacing || !pages.value.has(page));
    if (wanted.length === 0) return;
    try {
      const answers = await Promise.all(wanted.map((page) => fetchPage(asked, page)));
      if (key() !== askedKey) return;
      const fetched = answers.map(({ rows }, index) => [wanted[index], rows] as const);
      pages.value = new Map([...(replacing || isNewList ? [] : pages.value), ...fetched]);
      shownKey = askedKey;
      Object.assign(source, { total: answers[0].total, listKey: askedKey, error: undefined });
    } catch (error) {
      if (key() !== askedKey) return;
      outdated = true;
      Object.assign(source, { total: 0, error: asApiError(error) });
    }
    source.loading = false;
  });

  function fetchPage(asked: object, page: number): Promise<Page<RowOf<M>>> {
    const paged = { ...asked, offset: page * PAGE_SIZE, limit: PAGE_SIZE } as Request<M>;
    return call(method, paged) as Promise<Page<RowOf<M>>>;
  }

  const source: RowSource<RowOf<M>> = shallowReactive({
    total: 0,
    loading: true,
    error: undefined,
    listKey: '',
    at: (index) => pages.value.get(Math.floor(index / PAGE_SIZE))?.[index % PAGE_SIZE],
    show(first, last) {
      const [from, to] = [Math.floor(first / PAGE_SIZE), Math.floor(last / PAGE_SIZE)];
      pagesInView = Array.from({ length: to - from + 1 }, (_, step) => from + step);
      void fetchMissing();
    },
    reload() {
      outdated = true;
      return fetchMissing();
    },
  });

  watch(
    key,
    () => {
      source.loading = Boolean(request());
      if (source.loading) void source.reload();
      else source.total = 0;
    },
    { immediate: true },
  );
  onChange(request, on, source.reload);
  return source;
}
