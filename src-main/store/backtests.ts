import { z } from 'zod';
import type { SavedBacktest } from '../../shared/backtest/backtest-report.ts';
import type { Connection } from './connection.ts';
import { readJsonIfSound } from './stored-json.ts';

const figure = z.number();

const compared = z.object({ promised: figure, replayed: figure });

const checkSchema = z.object({
  measure: z.enum(['serviceLevel', 'fillRate']),
  isTarget: z.boolean(),
  itemCount: figure,
  asked: figure,
  achieved: figure,
  verdict: z.enum(['kept', 'too-few-sales', 'within-chance', 'missed']),
  remedies: z
    .object({
      extraStock: figure,
      extraHoldingCost: figure,
      items: z.array(z.string()),
      peaks: z.array(figure),
      newItemShare: figure,
      capacityShare: figure,
    })
    .optional(),
});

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
  promise: z
    .object({
      fillRate: compared,
      serviceLevel: compared,
      yearlyCost: compared,
      checks: z.array(checkSchema),
    })
    .optional(),
  safety: z.array(z.record(z.string(), figure)).optional(),
  sampledFrom: figure.optional(),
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
