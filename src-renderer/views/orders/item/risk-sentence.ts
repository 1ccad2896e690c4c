import type { Format } from '../../../../shared/basics/format.ts';
import type { Projection } from '../../../../shared/planning/item-reports.ts';
import { periodName } from '../../../../shared/planning/wording/phrases.ts';
import type { Period } from '../../../../shared/time/calendar.ts';

/** The risks come from a simulation, which cannot tell smaller differences from chance. */
const NOTICEABLE = 0.01;

/** Where the planner's own quantities matter most, or else where the risk is highest. */
export function riskSentence(
  { periods, suggestedRisk }: Pick<Projection, 'periods' | 'suggestedRisk'>,
  period: Period,
  format: Format,
): string {
  const risks = periods.map(({ shortageRisk }) => shortageRisk);
  const percent = (risk: number): string => format.percent(risk, 0);
  const writeDate = period === 'month' ? format.date : format.dayAndMonth;
  const when = (index: number): string =>
    `${period === 'day' ? 'on' : 'in'} ${periodName(period, writeDate(periods[index].date))}`;

  if (suggestedRisk) {
    const at = indexOfLargest(risks.map((risk, index) => Math.abs(risk - suggestedRisk[index])));
    const [before, after] = [suggestedRisk[at], risks[at]];
    if (Math.abs(after - before) < NOTICEABLE) return 'Your change hardly moves the shortage risk.';
    const verb = after > before ? 'raises' : 'lowers';
    return `Your change ${verb} the shortage risk ${when(at)} from ${percent(before)} to ${percent(after)}.`;
  }
  const peak = indexOfLargest(risks);
  if (risks[peak] >= NOTICEABLE)
    return `Shortage risk peaks ${when(peak)}, at ${percent(risks[peak])}.`;
  return `Shortage risk stays below ${percent(NOTICEABLE)} for ${format.periods(risks.length, period)}.`;
}

function indexOfLargest(values: number[]): number {
  return values.indexOf(Math.max(...values));
}
