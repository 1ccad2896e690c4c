import { onScopeDispose, shallowReactive, watch } from 'vue';
import type { Method, Request, Response } from '../../shared/api/contract.ts';
import { asApiError, call, type ApiError } from './client.ts';
import { onChange, type Dependency } from './on-change.ts';
import { oneAtATime } from './one-at-a-time.ts';

export interface Query<Value> {
  /** The last answer. It stays while the next is on its way, so that nothing flickers. */
  data: Value | undefined;
  error: ApiError | undefined;
  /** `data` is missing, or answers an earlier request than the present one. */
  loading: boolean;
  /** `loading`, or the scenario's inputs have changed since `data` was asked for. */
  outdated: boolean;
  reload(): Promise<void>;
}

/** Keeps an answer fresh as the request and its scenario change. A null request asks nothing. */
export function useQuery<M extends Method>(
  method: M,
  request: () => Request<M> | null | undefined,
  { on = 'results' }: { on?: Dependency } = {},
): Query<Response<M>> {
  const key = (): string => JSON.stringify(request() ?? null);
  let disposed = false;
  let withdrawals = 0;
  let inputsChanged = false;
  onScopeDispose(() => (disposed = true));

  const query: Query<Response<M>> = shallowReactive({
    data: undefined,
    error: undefined,
    loading: false,
    outdated: false,
    reload: oneAtATime(ask),
  });

  async function ask(): Promise<void> {
    const [asked, askedKey, withdrawalsBefore] = [request(), key(), withdrawals];
    if (!asked || disposed) return;
    inputsChanged = false;
    try {
      const data = await call(method, asked);
      if (withdrawals !== withdrawalsBefore) return;
      Object.assign(query, { data, error: undefined });
    } catch (error) {
      if (key() === askedKey) Object.assign(query, { data: undefined, error: asApiError(error) });
    }
    if (key() === askedKey) Object.assign(query, { loading: false, outdated: inputsChanged });
  }

  watch(
    key,
    () => {
      query.loading = query.outdated = Boolean(request());
      if (query.loading) return void query.reload();
      withdrawals++;
      Object.assign(query, { data: undefined, error: undefined });
    },
    { immediate: true },
  );
  onChange(request, 'inputs', () => (inputsChanged = query.outdated = true));
  onChange(request, on, query.reload);
  return query;
}
