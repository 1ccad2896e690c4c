import type { Format } from '../../basics/format.ts';
import {
  axisTitle,
  binLabel,
  promiseLabel,
  type LeadTimeHistogram,
} from '../../planning/suppliers/lead-time-histogram.ts';
import { orderNote } from '../../planning/suppliers/page-wording.ts';
import { placeOn, ticksOf, type Timeline } from '../../planning/suppliers/timeline.ts';
import type { DateRange } from '../../time/calendar.ts';
import { legend } from './figures.ts';
import { html, type Html } from './html.ts';
import { COLOURS } from './report-style.ts';

export const SUPPLIER_STYLE: Html = {
  markup: `<style>
    .role { margin-top: 18pt; font-size: 14pt; }
    .role ~ .role { break-before: page; }
    .tiles { display: grid; grid-template-columns: repeat(3, 1fr); }
    .tiles small, .note { color: #5b6170; font-size: 8.5pt; font-weight: normal; }
    .tiles dd + dd { line-height: 1; }
    .note { margin-top: 5pt; }
    .terms th { width: 14%; vertical-align: top; }
    .timeline tr > :is(:nth-child(1), :nth-child(2)) { width: 15%; white-space: nowrap; }
    .timeline tr > :nth-child(4) { width: 17%; font-size: 7.5pt; line-height: 1; }
    .timeline td { padding-block: 0; }
    .items .figures tr > :first-child { width: 46%; }
    svg:not([height="8"]) { display: block; }
    svg text { fill: #5b6170; font-size: 8pt; }
    .legend { margin-left: 0; }
  </style>`,
};

const CLOSED = '#f3dfa2';
const percent = (share: number): string => `${share.toFixed(2)}%`;

export function timelineFigure(timeline: Timeline, colour: string, format: Format): Html {
  function bar(days: DateRange, y: number, height: number, fill: string): Html {
    const { left, width } = placeOn(timeline, days);
    return html`<rect
      x="${percent(left)}"
      width="${percent(width)}"
      y="${y}"
      height="${height}"
      fill="${fill}"
    />`;
  }
  const ticks = ticksOf(timeline).map(
    ({ date, left }) =>
      html`<rect x="${percent(left)}" width="1" height="16" fill="${COLOURS.plain}" /><text
          x="${percent(left)}"
          dx="3"
          y="11"
          >${format.dayAndMonth(date)}</text
        >`,
  );
  const hasNotes = timeline.orders.some((order) => orderNote(order, format));
  const rows = timeline.orders.map(
    (order) =>
      html`<tr>
        <td>${format.date(order.orderDate)}</td>
        <td>${format.date(order.dueDate)}</td>
        <td>
          <svg width="100%" height="22" aria-hidden="true">
            ${timeline.closures.map((closure) => bar(closure, 0, 22, CLOSED))}
            ${bar({ from: order.orderDate, to: order.dueDate }, 7, 8, colour)}
          </svg>
        </td>
        ${hasNotes && html`<td class="muted">${orderNote(order, format)}</td>`}
      </tr>`,
  );
  return html`<table class="timeline">
      <thead>
        <tr>
          <th scope="col">Order date</th>
          <th scope="col">Due</th>
          <td><svg width="100%" height="16" aria-hidden="true">${ticks}</svg></td>
          ${hasNotes && html`<td></td>`}
        </tr>
      </thead>
      ${rows}
    </table>
    ${
      timeline.closures.length > 0 &&
      legend([
        ['From order to delivery', colour],
        ['Closed', CLOSED],
      ])
    }`;
}

/** In pixels, from the top. */
const [TOP, BASE] = [30, 130];

/** Each bar has its count written above it, in place of an axis. */
export function histogramFigure(
  histogram: LeadTimeHistogram,
  colour: string,
  format: Format,
): Html {
  const { bins, isOnePromise, promisedDays } = histogram;
  const width = 100 / bins.length;
  const most = Math.max(
    ...bins.map(({ onTime, late, promised }) =>
      Math.max(onTime + late, isOnePromise ? 0 : promised),
    ),
  );
  const heightOf = (count: number): number => ((BASE - TOP) * count) / most;
  const bars = bins.map((bin, place) => {
    const at = (share: number): string => percent((place + share) * width);
    const block = (below: number, count: number, fill: string): Html =>
      html`<rect
        x="${at(0.08)}"
        width="${percent(0.84 * width)}"
        y="${BASE - heightOf(below + count)}"
        height="${heightOf(count)}"
        fill="${fill}"
      />`;
    const count = bin.onTime + bin.late;
    const isLeft = place < bins.length / 2;
    const promise = isOnePromise
      ? bin.to === promisedDays &&
        html`<line
            x1="${at(1)}"
            x2="${at(1)}"
            y1="2"
            y2="${BASE}"
            stroke="${COLOURS.holding}"
            stroke-dasharray="4 3"
          />
          <text
            x="${at(1)}"
            dx="${isLeft ? 4 : -4}"
            y="11"
            text-anchor="${isLeft ? 'start' : 'end'}"
            >${promiseLabel(histogram, format)}</text
          >`
      : bin.promised > 0 &&
        html`<rect
          x="${at(0)}"
          width="${percent(width)}"
          y="${BASE - heightOf(bin.promised)}"
          height="2"
          fill="${COLOURS.holding}"
        />`;
    return html`${block(0, bin.onTime, colour)} ${block(bin.onTime, bin.late, COLOURS.shortage)}
      ${promise}
      <text x="${at(0.5)}" y="${BASE - heightOf(count) - 4}" text-anchor="middle"
        >${count > 0 && format.number(count)}</text
      >
      <text x="${at(0.5)}" y="${BASE + 14}" text-anchor="middle">${binLabel(bin, format)}</text>`;
  });
  const promised: [string, string][] = isOnePromise ? [] : [['Promised', COLOURS.holding]];
  return html`<svg
      width="100%"
      height="${BASE + 34}"
      role="img"
      aria-label="Deliveries by lead time"
    >
      ${bars}
      <rect y="${BASE}" width="100%" height="1" fill="${COLOURS.plain}" />
      <text x="50%" y="${BASE + 30}" text-anchor="middle">${axisTitle(histogram)}</text>
    </svg>
    ${legend([['Deliveries on time', colour], ['Late', COLOURS.shortage], ...promised])}`;
}
