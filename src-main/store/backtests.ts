import { z } from 'zod';
import type { SavedBacktest } from '../../shared/backtest/backtest-report.ts';
import type { Connection } from './connection.ts';
import { readJsonIfSound } from './stored-json.ts';

const figure = z.number();

const backtestSchema: z.ZodType<SavedBacktest> = z.object({
  start: figure,
  itemCount: figure,
  outcomes: z.record(
    z.string(),
    z.object({
      cost: figure,
      fillRate: figure,
      serviceLevel: figure.optional(),
      averageStock: figure,
      expressShare: figure,
    }),
  ),
  promisedFillRate: figure,
  lossCount: figure,
  worstLosses: z.array(z.object({ item: z.string(), cost: figure, textbookCost: figure })),
});

interface StoredBacktest {
  inputHash: string;
  backtest: SavedBacktest;
}

/** The last backtest of each scenario. */
export class Backtests {
  readonly #connection: Connection;

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  /** One that is damaged counts as none, since it can be run again. */
  read(scenarioId: number): StoredBacktest | undefined {
    const row = this.#connection.get<{ inputHash: string; backtest: string }>(
      'SELECT input_hash AS inputHash, backtest FROM backtests WHERE scenario_id = :scenarioId',
      { scenarioId },
    );
    const backtest = row && readJsonIfSound(backtestSchema, row.backtest);
    return backtest && { inputHash: row.inputHash, backtest };
  }

  save(scenarioId: number, { inputHash, backtest }: StoredBacktest): void {
    this.#connection.run('REPLACE INTO backtests VALUES (:scenarioId, :inputHash, :backtest)', {
      scenarioId,
      inputHash,
      backtest: JSON.stringify(backtest),
    });
  }
}
