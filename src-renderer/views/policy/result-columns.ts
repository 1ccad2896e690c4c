import type { ResultFigures, ResultRow } from '../../../shared/api/contract.ts';
import type { Format } from '../../../shared/basics/format.ts';
import { savingText } from '../../../shared/export/cost-wording.ts';
import { gapText } from '../../../shared/planning/wording/certificate.ts';
import type { Period } from '../../../shared/time/calendar.ts';
import { PATTERN_LABELS } from '../../components/labels.ts';
import type { Column } from '../../components/table/column.ts';

interface Portfolio {
  period: Period;
  /** A year, of an average item. */
  typicalCost: number;
  longestItemCode: number;
  hasDescriptions: boolean;
  hasSkipped: boolean;
}

export function resultColumns(format: Format, portfolio: Portfolio): Column<ResultRow>[] {
  const { period, typicalCost, longestItemCode, hasDescriptions, hasSkipped } = portfolio;
  const roomForMark = hasSkipped ? 92 : 56;
  const itemWidth = Math.min(220, roomForMark + 8 * longestItemCode);
  const money = format.moneyLike(typicalCost);
  function figure<Key extends keyof ResultFigures>(
    key: Key,
    write: (value: ResultFigures[Key]) => string,
    heading: Omit<Column<ResultRow>, 'key'>,
  ): Column<ResultRow> {
    return {
      key,
      numeric: true,
      text: ({ figures }) => figures && write(figures[key]),
      ...heading,
    };
  }

  /** An item over capacity has no steady level of service. */
  function service(
    key: 'serviceLevel' | 'fillRate',
    heading: Omit<Column<ResultRow>, 'key'>,
  ): Column<ResultRow> {
    return figure(key, format.percent, {
      text: ({ figures }) =>
        figures && (figures.isOverCapacity ? '–' : format.percent(figures[key])),
      ...heading,
    });
  }

  const columns: Column<ResultRow>[] = [
    { key: 'item', label: 'Item', width: itemWidth },
    {
      key: 'description',
      label: 'Description',
      width: 150,
      hidden: !hasDescriptions,
      text: (row) => row.description,
    },
    {
      key: 'abc',
      label: 'Class',
      hint: 'A, B or C, by yearly purchases',
      width: 60,
      text: ({ figures }) => figures?.abc,
    },
    {
      key: 'pattern',
      label: 'Pattern',
      width: 100,
      hidden: hasDescriptions || longestItemCode > 16,
      text: ({ figures }) => figures && PATTERN_LABELS[figures.pattern],
    },
    figure('mean', format.quantity, { label: 'Demand', unit: `units a ${period}`, width: 96 }),
    { key: 'policy', label: 'Policy', width: 190 },
    figure('cost', money, {
      label: 'Cost',
      unit: 'a year',
      hint: 'All that the steady rule can change: everything but the purchase bill',
      width: 96,
    }),
    figure('saving', money, {
      text: ({ figures }) => figures && savingText(figures, money),
      label: 'Saving',
      unit: 'a year',
      hint: 'Against the better of the two suppliers alone',
      width: 92,
    }),
    figure('gap', (gap) => gapText(gap, format), {
      label: 'Within',
      unit: 'of the best',
      hint: 'The cost is proven to be within this much of the best any policy can do',
      width: 84,
    }),
    service('serviceLevel', {
      label: 'Service',
      unit: 'if steady',
      hint: `Share of ${period}s that end without a shortage, if demand is steady`,
      width: 80,
      hidden: true,
    }),
    service('fillRate', {
      label: 'Fill rate',
      unit: 'if steady',
      hint: 'Share of demand met from stock, if demand is steady. Open the item for the replayed figure.',
      width: 84,
    }),
    figure('expressShare', (share) => format.percent(share, 0), {
      label: 'Express',
      unit: 'of units',
      width: 80,
    }),
    figure('averageStock', format.quantity, {
      label: 'Stock',
      unit: 'average units',
      width: 100,
      hidden: true,
    }),
  ];
  return columns.map((column) => ({ ...column, sortable: true, grow: true }));
}
