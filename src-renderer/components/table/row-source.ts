import type { ApiError } from '../../api/client.ts';

/** Where a table gets its rows from. Only those in view need to be in memory. */
export interface RowSource<Row> {
  total: number;
  loading: boolean;
  error: ApiError | undefined;
  /** Changes when the rows are another list (filter, order, scenario), not a fresher copy. */
  listKey: string;
  /** Undefined until its page has arrived. */
  at(index: number): Row | undefined;
  /** Tells the source which rows are in view. */
  show(first: number, last: number): void;
  reload(): Promise<void>;
}
