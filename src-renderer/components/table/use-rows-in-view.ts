import { useVirtualizer } from '@tanstack/vue-virtual';
import { computed, watch, type ComputedRef } from 'vue';
import type { RowSource } from './row-source.ts';
import { useRowAllowance } from './use-row-allowance.ts';

interface Table<Row> {
  rows: () => RowSource<Row>;
  scroller: () => HTMLElement | null;
  /** Pixels. */
  rowHeight: number;
  headerHeight: () => number;
  /** A row to bring to the middle, unless it is in view already. */
  reveal: () => number | undefined;
}

interface RowsInView<Row> {
  /** A row is undefined until its page has arrived and its turn to be drawn has come. */
  inView: ComputedRef<{ index: number; row?: Row }[]>;
  isFilling: ComputedRef<boolean>;
  scrollTo(index: number): void;
}

/** The rows that a table has to draw as it scrolls, which it also asks its source for. */
export function useRowsInView<Row>(table: Table<Row>): RowsInView<Row> {
  const { rows, scroller, rowHeight, headerHeight, reveal } = table;
  const virtualizer = useVirtualizer(
    computed(() => ({
      count: rows().total,
      getScrollElement: scroller,
      estimateSize: () => rowHeight,
      scrollMargin: headerHeight(),
      scrollPaddingStart: headerHeight(),
      overscan: 4,
    })),
  );
  const places = computed(() => virtualizer.value.getVirtualItems());
  // At least one, so that the first rows need not wait for a frame when they come.
  const allowed = useRowAllowance(() => Math.max(1, places.value.length));
  const inView = computed(() =>
    places.value.map(({ index }, place) => ({
      index,
      row: place < allowed.value ? rows().at(index) : undefined,
    })),
  );

  watch(inView, (entries) => {
    if (entries.length > 0) rows().show(entries[0].index, entries[entries.length - 1].index);
  });
  watch(
    () => rows().listKey,
    () => scroller()?.scrollTo({ top: 0 }),
  );
  watch(
    () => (rows().total > 0 ? reveal() : undefined),
    (index) => {
      const { startIndex = 0, endIndex = 0 } = virtualizer.value.range ?? {};
      if (index === undefined || (index >= startIndex && index <= endIndex)) return;
      virtualizer.value.scrollToIndex(index, { align: 'center' });
    },
    { flush: 'post' },
  );

  return {
    inView,
    isFilling: computed(() => allowed.value < places.value.length),
    scrollTo: (index) => virtualizer.value.scrollToIndex(index),
  };
}
