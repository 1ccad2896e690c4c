import { clamp, tidy } from '../../basics/numbers.ts';
import { TUNING } from '../../demand/tuning.ts';
import type { Pooled } from '../../inputs/item-input.ts';
import type { Period } from '../../time/calendar.ts';
import { mayCutStock, type ServicePromise } from '../item/service-promise.ts';

/** How one item was served in one period. */
export interface Served extends ServicePromise {
  safetyClass: string;
  demand: number;
  /** Of that demand, the units not met from stock. */
  unmet: number;
  /** The period ended with demand owed, or lost some. */
  isShort: boolean;
}

/** With fewer items, or fewer of them allowed to run short in a period, a miss is mostly chance. */
const FEWEST = { items: 5, allowed: 0.2 };
const MANY_ALLOWED = 5;
/** The gain for a period's length. A shortage lasts for several days. */
const PACE: Record<Period, number> = { day: 0.3, week: 1, month: 1 };
/** The weight of the latest period in the usual demand, against which a shortage is measured. */
const SMOOTHING = 0.1;
/** Stock is taken away only where service is more than 2 points above the target, or the shortage half that allowed. */
const OVERSHOOT = { points: 0.02, share: 0.5 };
/** Terms are whole multiples of this, so that most small changes of the inputs leave them alone. */
const STEP = 0.05;

/** Whether there are enough of these targets to learn from. */
export function canLearnFrom(targets: { share: number }[]): boolean {
  const allowed = targets.reduce((sum, { share }) => sum + 1 - share, 0);
  return targets.length >= FEWEST.items && allowed >= FEWEST.allowed;
}

/**
 * For each class of items, the standard deviations of stock to add. A term rises while the class is
 * short more than its targets allow and falls while it is short less, so in the long run they are met.
 */
export class SafetyFeedback {
  readonly #classes = new Map<string, { term: number; usual: number; weight: number }>();
  readonly #period: Period;
  readonly #aim: number;

  constructor(period: Period, aim: number, opening: Pooled['safety'] = {}) {
    this.#period = period;
    this.#aim = aim;
    for (const [name, term = 0] of Object.entries(opening))
      this.#classes.set(name, { term, usual: 0, weight: 0 });
  }

  /** Without those that are 0. */
  get terms(): Pooled['safety'] {
    const terms = Array.from(this.#classes, ([name, { term }]) => [
      name,
      tidy(Math.round(term / STEP) * STEP),
    ]);
    return Object.fromEntries(terms.filter(([, term]) => term !== 0));
  }

  /** Takes in one period of all the items. */
  learn(period: Served[]): void {
    for (const name of new Set(period.map(({ safetyClass }) => safetyClass))) {
      const served = period.filter(({ safetyClass }) => safetyClass === name);
      if (canLearnFrom(served)) this.#move(name, served);
    }
  }

  #move(name: string, served: Served[]): void {
    let [missed, allowed, itemsAllowed, covers] = [0, 0, 0, 0];
    for (const { measure, share, cover, demand, unmet, isShort } of served) {
      missed += measure === 'fillRate' ? unmet : Number(isShort);
      allowed += (1 - share) * (measure === 'fillRate' ? demand : 1);
      itemsAllowed += 1 - share;
      covers += cover;
    }
    const state = this.#classes.get(name) ?? { term: 0, usual: 0, weight: 0 };
    this.#classes.set(name, state);
    state.weight = state.weight * (1 - SMOOTHING) + 1;
    state.usual += (allowed - state.usual) / state.weight;
    if (state.usual === 0) return;

    const { gain, growth, noisyBelow, lowest, highest } = TUNING.safetyTerm;
    // A change takes a lead time to show, so a long one needs a slower hand.
    const delay = Math.sqrt(Math.max(1, covers / served.length / 2));
    const trust = (items: number): number => itemsAllowed / (itemsAllowed + items);
    // Far out in a long tail a step changes little, so a high term takes longer ones, given many items.
    const stride = 1 + growth * Math.max(state.term, 0) * trust(MANY_ALLOWED);
    const pace = (gain * PACE[this.#period] * trust(noisyBelow) * stride) / delay;
    const stepFor = (aim: number): number =>
      (pace * (missed - aim * allowed)) / (aim * state.usual);
    const lowAim = Math.max(OVERSHOOT.share, 1 - (OVERSHOOT.points * served.length) / itemsAllowed);
    // Between the two aims the term rests at 0.
    const raised = state.term + stepFor(this.#aim);
    const lowered = Math.min(0, state.term + stepFor(Math.min(lowAim, this.#aim)));
    state.term = clamp(raised > 0 ? raised : lowered, mayCutStock(name) ? lowest : 0, highest);
  }
}
