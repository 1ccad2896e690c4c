import type { TableKind } from '../../../shared/inputs/tables.ts';
import { call } from '../../api/client.ts';
import { useImportStore } from '../../stores/import.ts';
import { useNotices } from '../../stores/notices.ts';

interface TableActions {
  importFile(): unknown;
  importText(text: string): Promise<void>;
  saveTemplate(): Promise<void>;
}

/** The ways to bring in a table. */
export function useTableActions(kind: TableKind): TableActions {
  const imports = useImportStore();
  const notices = useNotices();
  return {
    importFile: () => imports.start(kind),
    async importText(text) {
      const cells = await notices.attempt(() => call('pasteCells', { text }));
      if (cells) await imports.start(kind, cells);
    },
    async saveTemplate() {
      const file = await notices.attempt(() => call('saveTemplate', { kind }));
      if (file) notices.tellSaved(file);
    },
  };
}
