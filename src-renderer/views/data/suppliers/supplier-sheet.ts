import type { Scenario, SupplierTableRow } from '../../../../shared/api/contract.ts';
import type { Format } from '../../../../shared/basics/format.ts';
import { countOf } from '../../../../shared/basics/wording.ts';
import { decimalMarkOf } from '../../../../shared/import/cells/numbers.ts';
import { parseTypedDate } from '../../../../shared/import/dates/typed-date.ts';
import { writeCell, type CellStyle } from '../../../../shared/import/field-cells.ts';
import {
  SUPPLIER_COLUMNS,
  SUPPLIER_FIELDS,
  SUPPLIER_LABELS,
  overlaySupplierFields,
  supplierRowKey,
  type SupplierColumn,
  type SupplierField,
} from '../../../../shared/inputs/supplier-columns.ts';
import type { Period } from '../../../../shared/time/calendar.ts';
import { call } from '../../../api/client.ts';
import { showValue, wordingOf } from '../field-wording.ts';
import type { GridCell, GridColumn, Sheet } from '../grid/sheet.ts';
import { supplierEditsOf, withEdit } from './supplier-edits.ts';

function supplierColumns(
  { hasRowsByRole }: Scenario,
  period: Period,
): GridColumn<SupplierColumn>[] {
  const fields = SUPPLIER_FIELDS.map((key): GridColumn<SupplierColumn> => {
    const declared = SUPPLIER_COLUMNS[key];
    const { label, type, width = Math.max(Math.round(label.length * 6.2) + 18, 84) } = declared;
    const isText = type === 'date-ranges';
    return { key, label, ...wordingOf(declared, period), numeric: !isText, grow: isText, width };
  });
  return [
    {
      key: 'supplier',
      label: SUPPLIER_LABELS.supplier,
      width: 210,
      sortable: true,
      hint: 'The names that your items use. Fill in only what applies: an empty row changes nothing.',
    },
    {
      key: 'source',
      label: SUPPLIER_LABELS.source,
      width: 72,
      hidden: !hasRowsByRole,
      hint: 'A supplier that serves as both sources has a row for each, for the terms that differ.',
    },
    ...fields,
  ];
}

export function supplierSheet(
  scenario: Scenario,
  { period, format, locale }: { period: Period; format: Format; locale: string },
): Sheet<SupplierTableRow, SupplierColumn> {
  const { id: scenarioId } = scenario;
  const style: CellStyle = {
    decimal: decimalMarkOf(locale),
    dateOf: (text) => parseTypedDate(text, locale),
  };

  function nameCell({ own: { supplier }, itemCount }: SupplierTableRow): GridCell {
    return {
      text: supplier,
      shown: supplier,
      locked: 'A name ties a supplier to its items. Change it there.',
      tag: itemCount > 0 ? countOf(itemCount, 'item', format) : 'no items',
    };
  }

  function sourceCell({ own: { source } }: SupplierTableRow): GridCell {
    return {
      text: source ?? '',
      shown: source ?? 'any',
      faint: !source,
      locked: 'A supplier gets a row for each source once the items use it as both.',
    };
  }

  function fieldCell({ own, general }: SupplierTableRow, field: SupplierField): GridCell {
    const declared = SUPPLIER_COLUMNS[field];
    const shown = showValue(
      declared,
      overlaySupplierFields(general ?? {}, own)[field],
      format,
      period,
    );
    if (own[field] !== undefined || !shown)
      return { text: writeCell(declared, own[field], style), shown };
    const hint = 'This is from its row for any source. Type over it to give this source its own.';
    return { text: '', shown, faint: true, hint };
  }

  return {
    noun: 'row',
    columns: supplierColumns(scenario, period),
    cellOf(row, key) {
      if (!row) return { text: '', shown: key === 'supplier' ? 'New supplier…' : '', faint: true };
      if (key === 'supplier') return nameCell(row);
      return key === 'source' ? sourceCell(row) : fieldCell(row, key);
    },
    changeOf(entries) {
      const { edits, refusals } = supplierEditsOf(entries, style, period);
      const editOf = new Map(edits.map((edit) => [supplierRowKey(edit), edit]));
      return {
        refusals,
        applyTo(row) {
          const edit = editOf.get(supplierRowKey(row.own));
          return edit ? { ...row, own: withEdit(row.own, edit) } : row;
        },
        async save() {
          if (edits.length > 0) await call('editSupplierRows', { scenarioId, edits, remove: [] });
        },
      };
    },
    async remove(rows) {
      const remove = rows.map(({ own: { supplier, source } }) => ({ supplier, source }));
      await call('editSupplierRows', { scenarioId, edits: [], remove });
      const isInUse = rows.some(({ itemCount }) => itemCount > 0);
      const count = countOf(rows.length, 'row', format);
      return isInUse ? `Emptied ${count}. A supplier with items stays listed.` : `Removed ${count}`;
    },
  };
}
