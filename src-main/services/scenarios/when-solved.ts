import type { Context } from '../context.ts';
import type { OpenScenario } from './open-scenario.ts';

/** Waits for planning that is under way, and refuses to let the plan be `actedOn` if that was cancelled. */
export async function whenSolved(
  { scenarios, solver }: Context,
  scenarioId: number,
  actedOn: string,
): Promise<OpenScenario> {
  solver.solveOnce(scenarioId);
  await solver.ended(scenarioId);
  const scenario = await scenarios.get(scenarioId);
  scenario.checkSolved(actedOn);
  return scenario;
}
