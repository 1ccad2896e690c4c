import type { Request } from '../../../shared/api/contract.ts';
import { call } from '../../api/client.ts';
import { useImportStore } from '../../stores/import.ts';
import { useNotices } from '../../stores/notices.ts';

export type TemplateKind = Request<'saveTemplate'>['kind'];

interface TableActions {
  importFile(): unknown;
  importText(text: string): Promise<void>;
  saveTemplate(): Promise<void>;
}

/** The ways to bring in one of the three tables. */
export function useTableActions(kind: TemplateKind): TableActions {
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
