import { shallowRef, type Ref } from 'vue';
import { countOf } from '../../../../shared/basics/wording.ts';
import { useNotices } from '../../../stores/notices.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';
import { repeatOver, type Block } from './clipboard.ts';
import type { Range } from './selection.ts';
import { entriesOfBlock, type Change, type GridColumn, type Sheet } from './sheet.ts';
import type { GridRows } from './use-grid-rows.ts';

/** A paste or a deletion that was not made, and why. */
export interface RefusedBlock {
  title: string;
  reasons: string[];
  /** Saves what was not refused, where there may be any. */
  saveRest?: () => Promise<void>;
}

export interface RangeActions<Row> {
  refused: Ref<RefusedBlock | undefined>;
  selected(): Promise<{ keys: string[]; found: Row[] }>;
  read(): Promise<Block>;
  paste(block: Block): Promise<void>;
  clear(): Promise<void>;
  removeRows(): Promise<void>;
}

/** What can be done to all the selected cells at once. Each is one step to undo. */
export function useRangeActions<Row, Key extends string>(
  grid: () => { sheet: Sheet<Row, Key>; shown: GridColumn<Key>[]; range: Range },
  rows: GridRows<Row>,
): RangeActions<Row> {
  const notices = useNotices();
  const scenario = useScenarioStore();
  const refused = shallowRef<RefusedBlock>();

  async function selected(): Promise<{ sheet: Sheet<Row, Key>; keys: Key[]; found: Row[] }> {
    const { sheet, shown, range } = grid();
    const keys = shown.slice(range.left, range.right + 1).map(({ key }) => key);
    return { sheet, keys, found: await rows.slice(range.top, range.bottom - range.top + 1) };
  }

  async function save(change: Change<Row>, done?: string): Promise<void> {
    refused.value = undefined;
    await notices.attempt(() => rows.save(change), { done, undoable: true });
  }

  function reasonsOf({ refusals }: Change<Row>): string[] {
    const { columns } = grid().sheet;
    return refusals.map(({ entry, key, message }) => {
      const label = columns.find((column) => column.key === key)?.label ?? key;
      return `Row ${entry + 1}${message.startsWith(label) ? '' : `, ${label}`}: ${message}`;
    });
  }

  async function read(): Promise<Block> {
    const { sheet, keys, found } = await selected();
    return found.map((row) => keys.map((key) => sheet.cellOf(row, key).text));
  }

  async function paste(copied: Block): Promise<void> {
    const { sheet, shown, range } = grid();
    const bottom = Math.max(range.top, Math.min(range.bottom, rows.total - 1));
    const block = repeatOver(copied, { ...range, bottom });
    const keys = shown.slice(range.left).map(({ key }) => key);
    const title = 'Nothing was pasted.';
    if (block.some((texts) => texts.slice(keys.length).some((text) => text.trim()))) {
      const reason = `The copied cells span ${block[0].length} columns, and there is room for ${keys.length}. Start further left, or show more columns.`;
      refused.value = { title, reasons: [reason] };
      return;
    }
    const found = await rows.slice(range.top, block.length);
    const change = sheet.changeOf(entriesOfBlock(block, found, keys));
    const cellCount = block.length * block[0].length;
    if (change.refusals.length === 0) {
      return save(change, `Pasted ${countOf(cellCount, 'cell', scenario.format)}`);
    }
    const saveRest = (): Promise<void> => save(change, 'Pasted what could be read');
    refused.value = {
      title,
      reasons: reasonsOf(change),
      saveRest: change.refusals.length < cellCount ? saveRest : undefined,
    };
  }

  async function clear(): Promise<void> {
    const { sheet, keys, found } = await selected();
    const entries = (found.length > 0 ? found : [undefined]).map((row) => ({
      row,
      texts: new Map(keys.filter((key) => !sheet.cellOf(row, key).locked).map((key) => [key, ''])),
    }));
    const cellCount = entries.reduce((count, { texts }) => count + texts.size, 0);
    if (cellCount === 0) {
      const reason = sheet.remove ? undefined : sheet.cellOf(found[0], keys[0]).locked;
      return notices.tell(reason ?? 'To take out the whole row, choose Remove.');
    }
    const change = sheet.changeOf(entries);
    if (change.refusals.length > 0) {
      refused.value = { title: 'Nothing was emptied.', reasons: reasonsOf(change) };
    } else {
      const done = `Emptied ${countOf(cellCount, 'cell', scenario.format)}`;
      await save(change, cellCount > 1 ? done : undefined);
    }
  }

  async function removeRows(): Promise<void> {
    const { sheet, found } = await selected();
    if (found.length > 0 && sheet.remove)
      notices.tell(await sheet.remove(found), { undoable: true });
  }

  return {
    refused,
    selected,
    read,
    paste: (block) => paste(block).catch(notices.report),
    clear: () => clear().catch(notices.report),
    removeRows: () => removeRows().catch(notices.report),
  };
}
