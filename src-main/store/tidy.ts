import type { Connection } from './connection.ts';
import { discardRevisionsAfter } from './scenarios.ts';

const OF_SCENARIO = ['records', 'revisions', 'backtests'];

/**
 * Deletes what only the last run's Undo could reach, and what a killed import left behind.
 * No change may be under way. It can itself be stopped at any point.
 */
export async function tidy(connection: Connection, signal: AbortSignal): Promise<void> {
  const scenarios = connection.all<{ scenarioId: number; revision: number; isGone: number }>(
    `SELECT id AS scenarioId, scenarios.revision, details IS NULL AS isGone FROM scenarios
     LEFT JOIN revisions ON scenario_id = id AND revisions.revision = scenarios.revision`,
  );
  for (const { isGone, ...at } of scenarios) {
    if (isGone) {
      for (const table of OF_SCENARIO) {
        await connection.deleteInSlices(table, 'scenario_id = :scenarioId', at, signal);
      }
      connection.run('DELETE FROM scenarios WHERE id = :scenarioId', at);
    } else {
      await discardRevisionsAfter(connection, at, signal);
      const past = (condition: string): string => `scenario_id = :scenarioId AND ${condition}`;
      await connection.deleteInSlices('records', past('removed_in <= :revision'), at, signal);
      await connection.deleteInSlices('revisions', past('revision < :revision'), at, signal);
    }
  }
  await deleteUnusedHistories(connection, signal);
  await deleteUnusedPlans(connection, signal);
}

async function deleteUnusedHistories(connection: Connection, signal: AbortSignal): Promise<void> {
  const unused = connection.all<{ id: number }>(
    'SELECT id FROM histories EXCEPT SELECT history_id FROM revisions',
  );
  for (const history of unused) {
    connection.run('UPDATE histories SET digest = NULL WHERE id = :id', history);
    await connection.deleteInSlices('history_items', 'history_id = :id', history, signal);
    connection.run('DELETE FROM histories WHERE id = :id', history);
  }
}

async function deleteUnusedPlans(connection: Connection, signal: AbortSignal): Promise<void> {
  const unused = connection.all<{ id: number }>(
    `SELECT id FROM placed_plans EXCEPT
     SELECT CAST(key AS INTEGER) FROM records
     WHERE scenario_id IN (SELECT id FROM scenarios) AND collection = 'placedPlans'`,
  );
  for (const plan of unused) {
    await connection.deleteInSlices('placed_lines', 'plan_id = :id', plan, signal);
    connection.run('DELETE FROM placed_plans WHERE id = :id', plan);
  }
}
