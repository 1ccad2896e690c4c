import type { ItemHistory } from '../demand/history.ts';
import { DEFAULTS_ITEM, type ItemSettings } from './item-settings.ts';

/** Which items have taken the place of which, by their `replaces` cells. */
export interface Succession {
  /** Of each replaced item: the last of its chain, which is the one still bought. */
  successors: Map<string, string>;
  /** Of each such successor: all that it takes over. */
  predecessors: Map<string, string[]>;
  faults: Map<string, string>;
}

export function successionOf(
  items: ReadonlyMap<string, ItemSettings>,
  isKnown: (item: string) => boolean,
): Succession {
  const faults = new Map<string, string>();
  const next = new Map<string, string>();
  for (const { item, replaces } of items.values()) {
    if (!replaces || item === DEFAULTS_ITEM) continue;
    const codes = isKnown(replaces) ? [replaces] : replaces.split(';').map((code) => code.trim());
    for (const code of codes.filter(Boolean)) {
      const old = [code, ...atSameSite(item, code)].find(
        (each) => each !== DEFAULTS_ITEM && isKnown(each),
      );
      const rival = old && next.get(old);
      if (old === undefined) {
        faults.set(
          item,
          `It replaces “${code}”, which is in neither the history nor the items. Correct that code, or empty the cell.`,
        );
      } else if (rival && rival !== item) {
        const fault = `Both “${rival}” and “${item}” replace “${old}”, whose history and stock can go to only one. Empty one of those cells.`;
        for (const each of [old, rival, item]) faults.set(each, fault);
      } else next.set(old, item);
    }
  }

  const successors = new Map<string, string>();
  const predecessors = new Map<string, string[]>();
  const looped = new Set<string>();
  for (const start of next.keys()) {
    const chain = new Set<string>();
    let last = start;
    while (next.has(last) && !chain.has(last) && !successors.has(last) && !looped.has(last)) {
      chain.add(last);
      last = next.get(last) ?? last;
    }
    if (chain.has(last) || looped.has(last)) {
      const fault = `Following what replaces “${last}” goes round in a loop. Empty the Replaces cell of the oldest item.`;
      for (const item of chain) {
        looped.add(item);
        faults.set(item, fault);
      }
      continue;
    }
    const successor = successors.get(last) ?? last;
    const taken = predecessors.get(successor) ?? [];
    predecessors.set(successor, taken);
    for (const item of chain) {
      successors.set(item, successor);
      taken.push(item);
    }
  }
  return { successors, predecessors, faults };
}

/** For the item `12|NEW`, the code `OLD` may stand for `12|OLD`. */
function atSameSite(item: string, code: string): string[] {
  const parts = item.split('|');
  return parts.length > 1 ? parts.map((_, at) => parts.with(at, code).join('|')) : [];
}

/**
 * An item's demand with that of its predecessors added, period by period. One of them being out of
 * stock or unknown counts only where no other sold: an old item is out of stock for good.
 */
export function combinedHistory(item: string, parts: ItemHistory[]): ItemHistory | undefined {
  const lived = parts.filter(({ demand }) => demand.length > 0);
  if (lived.length === 0 || (parts.length === 1 && parts[0].item === item)) {
    return parts.find((part) => part.item === item);
  }
  const start = lived.reduce((least, part) => Math.min(least, part.start), Infinity);
  const end = lived.reduce((most, part) => Math.max(most, part.start + part.demand.length), 0);
  const marks = lived.map((part) => new Set(part.outOfStock));
  const outOfStock: number[] = [];
  const demand = new Float64Array(end - start).map((_, offset) => {
    const index = start + offset;
    const figures = lived.flatMap((part, at) => {
      const units = part.demand[index - part.start] as number | undefined;
      return units === undefined ? [] : { units, isOut: marks[at].has(index) };
    });
    const isSold = figures.some(({ units, isOut }) => units > 0 && !isOut);
    if (!isSold && figures.some(({ isOut }) => isOut)) outOfStock.push(index);
    if (figures.length === 0) return NaN;
    return figures.reduce((sum, { units }) => sum + (isSold ? units || 0 : units), 0);
  });
  return {
    ...parts.find((part) => part.item === item),
    item,
    start,
    demand,
    outOfStock: outOfStock.length > 0 ? outOfStock : undefined,
    total: parts.reduce((sum, { total }) => sum + total, 0),
  };
}
