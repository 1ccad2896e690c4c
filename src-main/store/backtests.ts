import type { PortfolioBacktest } from '../../shared/backtest/backtest-report.ts';
import type { Connection } from './connection.ts';

interface StoredBacktest {
  inputHash: string;
  backtest: PortfolioBacktest;
}

/** The last backtest of each scenario. */
export class Backtests {
  readonly #connection: Connection;

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  read(scenarioId: number): StoredBacktest | undefined {
    const row = this.#connection.get<{ inputHash: string; backtest: string }>(
      'SELECT input_hash AS inputHash, backtest FROM backtests WHERE scenario_id = :scenarioId',
      { scenarioId },
    );
    return row && { inputHash: row.inputHash, backtest: JSON.parse(row.backtest) };
  }

  save(scenarioId: number, { inputHash, backtest }: StoredBacktest): void {
    this.#connection.run('REPLACE INTO backtests VALUES (:scenarioId, :inputHash, :backtest)', {
      scenarioId,
      inputHash,
      backtest: JSON.stringify(backtest),
    });
  }
}
