import type {
  Handlers,
  ReceiptTotalsRow,
  Request,
  SupplierTableRow,
} from '../../../shared/api/contract.ts';
import { InputError } from '../../../shared/basics/input-error.ts';
import { LIMITS } from '../../../shared/import/limits.ts';
import { SUPPLIER_FIELDS, supplierRowKey } from '../../../shared/inputs/supplier-columns.ts';
import { supplierFault } from '../../../shared/inputs/supplier-fault.ts';
import { deliveryRecordOf } from '../../../shared/inputs/supplier-join/delivery-record.ts';
import {
  isInUse,
  type JoinedSupplier,
} from '../../../shared/inputs/supplier-join/join-suppliers.ts';
import { supplierKey } from '../../../shared/inputs/suppliers.ts';
import { without } from '../../../shared/scenario/edit-settings.ts';
import type { ScenarioInputs } from '../../../shared/scenario/scenario-inputs.ts';
import { SOURCES } from '../../../shared/supply/suppliers.ts';
import { mapInSlices } from '../../slices.ts';
import type { Context } from '../context.ts';
import { searchFor } from '../lists/filter.ts';
import { listKey, pageOf, sorted } from '../lists/paging.ts';
import type { Catalogue } from '../scenarios/catalogue.ts';

type Methods = 'listSupplierRows' | 'editSupplierRows' | 'listReceiptTotals' | 'clearReceipts';

/** The suppliers and the receipts, as the Data screen shows them. */
export function supplierTableHandlers(context: Context): Pick<Handlers, Methods> {
  const { platform, scenarios, changes } = context;
  return {
    async listSupplierRows(request) {
      const scenario = await scenarios.get(request.scenarioId);
      const { catalogue } = scenario;
      const matches = searchFor(request.filter?.search);
      const rows = scenario.fromInputs(listKey('supplier-rows', request), () =>
        sorted(
          [...catalogue.suppliers.values()]
            .filter(({ name }) => matches(name))
            .flatMap((supplier) => tableRowsOf(supplier, catalogue)),
          request.sort,
          ({ own }) => own.supplier,
          platform.locale,
        ),
      );
      return pageOf(rows, request, (row) => row);
    },

    editSupplierRows: (request) =>
      changes.update(request.scenarioId, 'Edit suppliers', ({ catalogue }) =>
        withSupplierEdits(catalogue, request),
      ),

    async listReceiptTotals(request) {
      const scenario = await scenarios.get(request.scenarioId);
      const rows = await scenario.fromInputs('receipt-totals', () => {
        const suppliers = [...scenario.catalogue.suppliers.values()];
        return mapInSlices(
          suppliers.filter(({ log }) => log.receiptCount > 0),
          receiptTotalsOf,
        );
      });
      const inOrder = sorted(rows, request.sort, (row, column) => row[column], platform.locale);
      return pageOf(inOrder, request, (row) => row);
    },

    clearReceipts: ({ scenarioId }) =>
      changes.update(scenarioId, 'Remove receipts', ({ inputs }) => ({
        ...inputs,
        receipts: new Map(),
      })),
  };
}

/** Its row for both roles, and one for each role where it serves in both or has such a row. */
function tableRowsOf(joined: JoinedSupplier, { inputs }: Catalogue): SupplierTableRow[] {
  const { name: supplier, roles } = joined;
  const general = inputs.suppliers.get(supplierRowKey({ supplier }));
  const byRole = SOURCES.flatMap((source): SupplierTableRow[] => {
    const own = inputs.suppliers.get(supplierRowKey({ supplier, source }));
    if (!own && !(roles.regular && roles.express)) return [];
    return [
      { own: { ...own, supplier, source }, general, itemCount: roles[source]?.itemCount ?? 0 },
    ];
  });
  if (!general && byRole.length === 0 && !isInUse(joined)) return [];
  return [{ own: { ...general, supplier }, itemCount: joined.itemCount }, ...byRole];
}

/** A row with nothing set is kept only for a supplier that would otherwise not be listed. */
function withSupplierEdits(
  { inputs, basis, suppliers: joined }: Catalogue,
  { edits, remove }: Request<'editSupplierRows'>,
): ScenarioInputs {
  const suppliers = new Map(inputs.suppliers);
  for (const { set, clear, ...whose } of edits) {
    const key = supplierRowKey(whose);
    const row = without({ ...whose, ...suppliers.get(key), ...set }, clear);
    const fault = supplierFault(row, basis?.context.calendar.period ?? 'week');
    if (fault) throw new InputError(`${row.supplier}: ${fault.message}`);
    const supplier = joined.get(supplierKey(row.supplier));
    const isEmpty = SUPPLIER_FIELDS.every((field) => row[field] === undefined);
    if (isEmpty && supplier && isInUse(supplier)) suppliers.delete(key);
    else suppliers.set(key, row);
  }
  for (const whose of remove) suppliers.delete(supplierRowKey(whose));
  if (suppliers.size > Math.max(LIMITS.suppliers, inputs.suppliers.size)) {
    throw new InputError('A scenario cannot hold that many suppliers. Remove those without items.');
  }
  return { ...inputs, suppliers };
}

function receiptTotalsOf({ name, itemCount, log }: JoinedSupplier): ReceiptTotalsRow {
  const { receiptCount, deliveryCount, leftOut, onTimeShare, meanDaysLate } = deliveryRecordOf(log);
  return {
    supplier: name,
    itemCount,
    receiptCount,
    deliveryCount,
    leftOut,
    onTimeShare,
    meanDaysLate,
  };
}
