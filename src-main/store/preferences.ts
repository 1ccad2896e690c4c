import { mappingSchema, type Mapping } from '../../shared/import/mapping.ts';
import type { TableKind } from '../../shared/inputs/tables.ts';
import type { Connection } from './connection.ts';
import { readJsonIfSound } from './stored-json.ts';

/** What the app remembers outside any scenario: choices about the window, and how to read files. */
export class Preferences {
  readonly #connection: Connection;

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  all(): Record<string, string> {
    const rows = this.#connection.all<{ key: string; value: string }>('SELECT * FROM preferences');
    return Object.fromEntries(rows.map(({ key, value }) => [key, value]));
  }

  set(key: string, value: string): void {
    this.#connection.run('REPLACE INTO preferences VALUES (:key, :value)', { key, value });
  }

  /** By the shape of file they were last used on, but for any that this version cannot read. */
  mappings(kind: TableKind): Map<string, Mapping> {
    const rows = this.#connection.all<{ shape: string; mapping: string }>(
      'SELECT shape, mapping FROM import_mappings WHERE kind = :kind',
      { kind },
    );
    return new Map(
      rows.flatMap(({ shape, mapping }) => {
        const choices = readJsonIfSound(mappingSchema, mapping);
        return choices ? [[shape, choices]] : [];
      }),
    );
  }

  rememberMapping(kind: TableKind, shape: string, mapping: Mapping): void {
    this.#connection.run('REPLACE INTO import_mappings VALUES (:kind, :shape, :mapping)', {
      kind,
      shape,
      mapping: JSON.stringify(mapping),
    });
  }
}
