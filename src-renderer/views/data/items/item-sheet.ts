import type { ItemRow, Scenario } from '../../../../shared/api/contract.ts';
import type { Format } from '../../../../shared/basics/format.ts';
import { InputError } from '../../../../shared/basics/input-error.ts';
import { countOf } from '../../../../shared/basics/wording.ts';
import type { CellStyle } from '../../../../shared/import/field-cells.ts';
import { writeItemCell } from '../../../../shared/import/item-cells.ts';
import { withDefaults } from '../../../../shared/inputs/item-defaults.ts';
import type { ItemField } from '../../../../shared/inputs/item-settings.ts';
import { buysFrom } from '../../../../shared/inputs/suppliers.ts';
import { editSettings } from '../../../../shared/scenario/edit-settings.ts';
import { defaultsFor } from '../../../../shared/scenario/placeholders.ts';
import { SOURCES } from '../../../../shared/supply/suppliers.ts';
import type { Period } from '../../../../shared/time/calendar.ts';
import { call } from '../../../api/client.ts';
import { showField } from '../field-wording.ts';
import type { GridCell, Sheet } from '../grid/sheet.ts';
import { editsOfEntries, type ItemKey } from './item-edits.ts';
import { itemGridColumns } from './item-grid-columns.ts';

export function itemSheet(
  scenario: Scenario,
  { period, format, style }: { period: Period; format: Format; style: CellStyle },
): Sheet<ItemRow, ItemKey> {
  const { id: scenarioId, defaults } = scenario;

  function codeCell({ settings, hasHistory }: ItemRow): GridCell {
    return {
      text: settings.item,
      shown: settings.item,
      locked: 'A code ties an item to its history, so it cannot be changed. Add an item instead.',
      fault: settings.faults?.row ?? settings.faults?.openOrders,
      tag: hasHistory || !scenario.history ? undefined : 'no history',
    };
  }

  function fieldCell(row: ItemRow, field: ItemField): GridCell {
    const { settings, description, fromSuppliers } = row;
    const fault = settings.faults?.[field];
    if (fault) return { text: '', shown: 'Invalid', fault };
    const own = settings[field];
    if (own !== undefined) {
      const shown = showField(field, own, format, period);
      return { text: writeItemCell(field, own, style), shown };
    }
    if (field === 'description' && description) return { text: description, shown: description };
    const all = withDefaults(settings, defaultsFor(settings, defaults, scenario.targetIsMadeUp));
    const source = SOURCES.find((name) => field.startsWith(name));
    const isUnused = source && !buysFrom(all, source) && field !== `${source}Supplier`;
    const ofSuppliers = SOURCES.filter((each) => buysFrom(all, each)).flatMap((each) => {
      if (field === 'receivingTime') return [fromSuppliers?.[each]?.receivingTime];
      return field === `${each}LeadTime` ? [fromSuppliers?.[each]?.leadTime] : [];
    });
    if (ofSuppliers.some(Boolean)) {
      const texts = ofSuppliers.map(
        (time) => showField(field, time ?? all[field], format, period) || 'none',
      );
      const hint = 'This is from the Suppliers tab. Type over it to give this item its own.';
      return { text: '', shown: [...new Set(texts)].join(' / '), faint: true, hint };
    }
    const shown = isUnused ? '' : showField(field, all[field], format, period);
    const hint = shown ? 'This is the default. Type over it to give this item its own.' : undefined;
    return { text: '', shown, faint: true, hint };
  }

  async function refuseIfListed(item?: string): Promise<void> {
    if (item && (await call('findResult', { scenarioId, item })) !== null) {
      throw new InputError(`${item} is already among the items. Search for it to change it.`);
    }
  }

  return {
    noun: 'item',
    columns: itemGridColumns(scenario, period),
    cellOf(row, key) {
      if (!row) return { text: '', shown: key === 'item' ? 'New item…' : '', faint: true };
      return key === 'item' ? codeCell(row) : fieldCell(row, key);
    },
    changeOf(entries) {
      const { edits, refusals } = editsOfEntries(entries, style);
      const editOf = new Map(edits.map((edit) => [edit.item, edit]));
      return {
        refusals,
        applyTo(row) {
          const edit = editOf.get(row.settings.item);
          return edit
            ? { ...row, settings: editSettings(row.settings, edit.set, edit.clear) }
            : row;
        },
        async save() {
          const [{ row, texts }] = entries;
          if (!row && entries.length === 1 && texts.size === 1)
            await refuseIfListed(texts.get('item'));
          if (edits.length > 0) await call('editItems', { scenarioId, edits });
        },
      };
    },
    async remove(rows) {
      await call('deleteItems', { scenarioId, items: rows.map(({ settings }) => settings.item) });
      const keptCount = rows.filter(({ hasHistory }) => hasHistory).length;
      const removed = `Removed ${countOf(rows.length - keptCount, 'item', format)}`;
      if (keptCount === 0) return removed;
      const kept = `${countOf(keptCount, 'item', format)} with a history went back to the defaults`;
      return keptCount === rows.length ? kept : `${removed}, and ${kept}`;
    },
  };
}
