import type { Html } from './html.ts';

/** The window's light colours, for paper. */
export const COLOURS = {
  regular: '#1f78b8',
  express: '#d9780f',
  holding: '#3c4250',
  shortage: '#a62c55',
  ordering: '#6a55c9',
  good: '#13805a',
  plain: '#a5acba',
};

export const REPORT_STYLE: Html = {
  markup: `<style>
    @page { size: A4; margin: 16mm 18mm; }
    body { margin: 0; color: #1b1d23; font: 9.5pt/1.45 system-ui, sans-serif; overflow-wrap: anywhere; }
    h1 { margin: 0; font-size: 19pt; line-height: 1.2; }
    h2 { margin: 0; font-size: 11.5pt; }
    p { margin: 0 0 5pt; }
    section { margin-top: 16pt; break-inside: avoid; }
    table { width: 100%; border-collapse: collapse; table-layout: fixed; font-variant-numeric: tabular-nums; }
    th { font-weight: normal; text-align: left; }
    th, td { padding: 2.5pt 8pt 2.5pt 0; }
    tr > :last-child { padding-right: 0; }
    .muted, thead th { color: #5b6170; }
    .lead { margin-top: 10pt; font-size: 11pt; }
    .notes { white-space: pre-wrap; }
    .caveat { margin-top: 8pt; padding: 5pt 8pt; border-radius: 4pt; background: #fcf5dc; color: #624600; }
    .tiles { display: grid; grid-template-columns: repeat(3, 1fr); gap: 6pt; margin: 10pt 0 0; }
    .tiles div { display: flex; flex-wrap: wrap; align-items: baseline; align-content: start; column-gap: 6pt; padding: 5pt 8pt; border: 0.75pt solid #d9dce3; border-radius: 4pt; }
    .tiles dt { width: 100%; color: #5b6170; font-size: 8.5pt; }
    .tiles dd { margin: 0; font-size: 13pt; font-weight: 600; }
    .tiles dd.replayed { color: #5b6170; font-size: 8.5pt; font-weight: 400; }
    .tiles + p, .figures + p { margin-top: 6pt; }
    .figures tr { border-bottom: 0.75pt solid #e3e5ea; }
    .figures tr > :first-child { width: 28%; }
    .figures tr > :not(:first-child), .bars td:last-child { text-align: right; white-space: nowrap; }
    .figures thead tr > :not(:first-child) { white-space: normal; }
    .figures thead th { vertical-align: bottom; }
    .figures tfoot tr > * { font-weight: 600; }
    .bars th { width: 34%; overflow: hidden; white-space: nowrap; text-overflow: ellipsis; }
    .bars td:last-child { width: 16%; }
    .bars svg { display: block; }
    .legend { margin: 3pt 0 0 calc(34% + 8pt); color: #5b6170; font-size: 8.5pt; }
    .legend svg { margin-right: 3pt; }
    .legend span { margin-right: 9pt; white-space: nowrap; }
  </style>`,
};
