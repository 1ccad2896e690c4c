import { computed, reactive, ref, type ComputedRef } from 'vue';
import { z } from 'zod';
import { usePreference } from '../../stores/preferences.ts';
import type { MenuEntry } from '../menu-entry.ts';
import type { Column } from './column.ts';

const NARROWEST = 48;
const DIGIT_WIDTH = 8;
const CELL_PADDING = 18;

const allowed = (width: number): number => Math.max(NARROWEST, Math.round(width));

const layoutSchema = z.record(
  z.string(),
  z.object({ hidden: z.boolean(), width: z.number() }).partial(),
);

interface ColumnLayout<Row> {
  shown: ComputedRef<Column<Row>[]>;
  menu: ComputedRef<MenuEntry[]>;
  /** Shows a width without remembering it. */
  drag(key: string, width: number): void;
  /** Undefined brings the column's own width back. */
  resize(key: string, width: number | undefined): void;
  /** Widens columns of figures until these rows fit, since half a number misleads. */
  fitFigures(rows: Row[]): void;
}

/** A table's columns as the planner last arranged them. The first is always shown. */
export function useColumns<Row>(
  tableId: () => string,
  columns: () => Column<Row>[],
): ColumnLayout<Row> {
  const layout = usePreference(() => `columns.${tableId()}`, layoutSchema, {});
  const dragged = ref<{ key: string; width: number }>();
  const fitted = reactive(new Map<string, number>());

  function change(key: string, to: { hidden?: boolean; width?: number }): void {
    layout.value = { ...layout.value, [key]: { ...layout.value[key], ...to } };
  }

  const arranged = computed(() =>
    columns().map((column): Column<Row> => {
      const { hidden = column.hidden, width: kept } = layout.value[column.key] ?? {};
      const width = dragged.value?.key === column.key ? dragged.value.width : kept;
      if (width) return { ...column, hidden, width, grow: false };
      return { ...column, hidden, width: Math.max(column.width, fitted.get(column.key) ?? 0) };
    }),
  );

  return {
    shown: computed(() => arranged.value.filter(({ hidden }, index) => index === 0 || !hidden)),
    menu: computed(() => [
      ...arranged.value.slice(1).map(({ key, label, hidden }) => ({
        label,
        checked: !hidden,
        keepOpen: true,
        run: () => change(key, { hidden: !hidden }),
      })),
      'separator',
      { label: 'Reset columns', run: () => (layout.value = {}) },
    ]),
    drag(key, width) {
      dragged.value = { key, width: allowed(width) };
    },
    resize(key, width) {
      change(key, { width: width === undefined ? undefined : allowed(width) });
      dragged.value = undefined;
    },
    fitFigures(rows) {
      for (const { key, numeric, hidden, text, width } of arranged.value) {
        if (!numeric || hidden || !text) continue;
        const longest = Math.max(...rows.map((row) => text(row)?.length ?? 0));
        const needed = longest * DIGIT_WIDTH + CELL_PADDING;
        if (needed > width) fitted.set(key, needed);
      }
    },
  };
}
