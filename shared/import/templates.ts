export type TemplateKind = 'history' | 'items' | 'open-orders';

const TEMPLATES: Record<TemplateKind, string[]> = {
  history: [
    'item,date,quantity',
    'A-100,2026-01-05,120',
    'A-100,2026-01-12,95',
    'A-100,2026-01-19,134',
    'B-200,2026-01-05,4',
    'B-200,2026-01-12,0',
    'B-200,2026-01-19,7',
  ],
  items: [
    'item,description,on_hand,regular_supplier,regular_unit_cost,regular_lead_time,regular_min_order,regular_multiple,express_supplier,express_unit_cost,express_lead_time,holding_rate,service_level',
    '*,,,Overseas supplier,,8 weeks,,,Local supplier,,1 week,25%,95%',
    'A-100,An item on the defaults of the * row,640,,10,,200,50,,11,,,',
    'B-200,An item with terms of its own,18,,42,45 days,,,,47,2 weeks,,98%',
  ],
  'open-orders': [
    'item,source,quantity,due_date',
    'A-100,regular,400,2026-02-16',
    'B-200,Local supplier,10,2026-02-02',
  ],
};

/** A small CSV file to fill in. The three plan together as they are. */
export function templateOf(kind: TemplateKind): { fileName: string; text: string } {
  return { fileName: `${kind}.csv`, text: `${TEMPLATES[kind].join('\r\n')}\r\n` };
}
