import type { Format } from '../../basics/format.ts';
import { html, type Html } from './html.ts';

interface Bar {
  label: string;
  /** Stacked from the left. */
  parts: { value: number; colour: string }[];
}

export function section(title: string, explanation: string, body: Html): Html {
  return html`<section>
    <h2>${title}</h2>
    <p class="muted">${explanation}</p>
    ${body}
  </section>`;
}

/** Bars of money on one scale from zero, each with its total written beside it in place of an axis. */
export function barChart(bars: Bar[], format: Format): Html {
  const totalOf = ({ parts }: Bar): number => parts.reduce((sum, { value }) => sum + value, 0);
  const longest = Math.max(...bars.map(totalOf)) || 1;
  const write = format.moneyLike(longest);
  const share = (value: number): string => `${((100 * value) / longest).toFixed(2)}%`;

  const rows = bars.map((bar) => {
    let start = 0;
    const rectangles = bar.parts.map(({ value, colour }) => {
      const x = share(start);
      start += value;
      return html`<rect x="${x}" width="${share(value)}" height="14" fill="${colour}" />`;
    });
    return html`<tr>
      <th scope="row">${bar.label}</th>
      <td><svg width="100%" height="14" aria-hidden="true">${rectangles}</svg></td>
      <td>${write(totalOf(bar))}</td>
    </tr>`;
  });
  return html`<table class="bars">
    ${rows}
  </table>`;
}

export function legend(entries: [label: string, colour: string][]): Html {
  const keys = entries.map(([label, colour]) => {
    const swatch = html`<rect width="8" height="8" fill="${colour}" />`;
    return html`<span><svg width="8" height="8">${swatch}</svg>${label}</span> `;
  });
  return html`<p class="legend">${keys}</p>`;
}

/** A name and then figures on each row. */
export function figureTable(headers: string[], rows: string[][], total?: string[]): Html {
  const rowOf = ([name, ...figures]: string[]): Html =>
    html`<tr>
      <th scope="row">${name}</th>
      ${figures.map((figure) => html`<td>${figure}</td>`)}
    </tr>`;
  return html`<table class="figures">
    <thead>
      <tr>
        ${headers.map((header) => html`<th scope="col">${header}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${rows.map(rowOf)}
    </tbody>
    <tfoot>
      ${total && rowOf(total)}
    </tfoot>
  </table>`;
}
