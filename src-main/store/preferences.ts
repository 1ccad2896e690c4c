import { mappingSchema, type Mapping, type TableKind } from '../../shared/tables/mapping.ts';
import type { Connection } from './connection.ts';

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

  /** The mapping last used on a file of that shape, unless this version no longer understands it. */
  mappingFor(kind: TableKind, shape: string): Mapping | undefined {
    const row = this.#connection.get<{ mapping: string }>(
      'SELECT mapping FROM import_mappings WHERE kind = :kind AND shape = :shape',
      { kind, shape },
    );
    return row && mappingSchema.safeParse(JSON.parse(row.mapping)).data;
  }

  rememberMapping(kind: TableKind, shape: string, mapping: Mapping): void {
    this.#connection.run('REPLACE INTO import_mappings VALUES (:kind, :shape, :mapping)', {
      kind,
      shape,
      mapping: JSON.stringify(mapping),
    });
  }
}
