const MEGABYTE = 1_000_000;

/** Beyond these a file is refused, before it can exhaust the memory. */
export const LIMITS = {
  textBytes: 2000 * MEGABYTE,
  workbookBytes: 100 * MEGABYTE,
  /** An open workbook takes about ten times this in memory. */
  unpackedWorkbookBytes: 200 * MEGABYTE,
  /** Characters in one row. */
  rowLength: 8 * MEGABYTE,
  /** Lines of a long history, or filled cells of a wide one. */
  figures: 30_000_000,
  items: 500_000,
  /** Periods of all items' lives together. */
  itemPeriods: 100_000_000,
  /** Rows of items or of open orders. */
  records: 2_000_000,
  suppliers: 20_000,
  receipts: 500_000,
  /** Periods of all items' own forecasts together, from each item's first figure to its last. */
  forecastPeriods: 10_000_000,
  customerOrders: 500_000,
  /** Rows of a file of promotions. */
  promotions: 100_000,
  codeLength: 500,
  quantity: 1e12,
};
