import type { ContextMenuParams, MenuItemConstructorOptions as Item } from 'electron';
import type { MenuCommand } from '../../shared/api/contract.ts';
import { INPUT_TABLES, TABLE_KINDS } from '../../shared/inputs/tables.ts';

export const THEMES = ['system', 'light', 'dark'] as const;
export type Theme = (typeof THEMES)[number];

export interface MenuModel {
  isMac: boolean;
  isPackaged: boolean;
  theme: Theme;
  backups: { label: string; restore(): void }[];
  send(command: MenuCommand): void;
  showLog(): void;
  showDataFolder(): void;
  showAbout(): void;
}

const SEPARATOR: Item = { type: 'separator' };

/** An `&` marks the letter that goes with Alt on Windows and Linux. */
export function menuTemplate(model: MenuModel): Item[] {
  const command = (label: string, id: MenuCommand, accelerator?: string): Item => ({
    id,
    label,
    accelerator,
    click: () => model.send(id),
  });
  const theme = (label: string, name: Theme): Item => ({
    ...command(label, `theme-${name}`),
    type: 'radio',
    checked: model.theme === name,
  });
  const onMac = (...items: Item[]): Item[] => (model.isMac ? items : []);
  const elsewhere = (...items: Item[]): Item[] => (model.isMac ? [] : items);
  const backups = model.backups.map(({ label, restore }) => ({ label, click: restore }));

  const file: Item[] = [
    command('&New Scenario…', 'new-scenario', 'CmdOrCtrl+N'),
    command('&Open Scenario File…', 'import-scenario', 'CmdOrCtrl+O'),
    command('Open the &Sample', 'open-sample'),
    SEPARATOR,
    ...TABLE_KINDS.map((kind) => {
      const { label, accelerator } = INPUT_TABLES[kind].menu;
      return command(label, `import-${kind}`, accelerator);
    }),
    SEPARATOR,
    command('&Export Order Plan…', 'export-plan', 'CmdOrCtrl+E'),
    command('Export Scenario &File…', 'export-scenario', 'CmdOrCtrl+Shift+S'),
    SEPARATOR,
    command('&Rename Scenario…', 'rename-scenario'),
    command('D&uplicate Scenario…', 'duplicate-scenario', 'CmdOrCtrl+D'),
    command('&Delete Scenario', 'delete-scenario'),
    SEPARATOR,
    {
      id: 'backups',
      label: 'Restore a &Backup',
      submenu: backups.length > 0 ? backups : [{ label: 'No backup yet', enabled: false }],
    },
    SEPARATOR,
    { role: model.isMac ? 'close' : 'quit' },
  ];
  const edit: Item[] = [
    command('&Undo', 'undo', 'CmdOrCtrl+Z'),
    command('&Redo', 'redo', 'CmdOrCtrl+Shift+Z'),
    ...elsewhere({ ...command('Redo', 'redo', 'Ctrl+Y'), id: undefined, visible: false }),
    SEPARATOR,
    { role: 'cut' },
    { role: 'copy' },
    { role: 'paste' },
    { role: 'selectAll' },
    SEPARATOR,
    command('&Find Item', 'find', 'CmdOrCtrl+F'),
  ];
  const view: Item[] = [
    command('&Data', 'go-data', 'CmdOrCtrl+1'),
    command('De&mand', 'go-demand', 'CmdOrCtrl+2'),
    command('&Policy', 'go-policy', 'CmdOrCtrl+3'),
    command('&Orders', 'go-orders', 'CmdOrCtrl+4'),
    command('&Compare', 'go-compare', 'CmdOrCtrl+5'),
    command('&Suppliers', 'go-suppliers', 'CmdOrCtrl+6'),
    SEPARATOR,
    {
      label: '&Theme',
      submenu: [
        theme('As the &System', 'system'),
        theme('&Light', 'light'),
        theme('&Dark', 'dark'),
      ],
    },
    SEPARATOR,
    { role: 'resetZoom' },
    { role: 'zoomIn', accelerator: 'CmdOrCtrl+=' },
    { role: 'zoomOut' },
    { role: 'togglefullscreen' },
    ...(model.isPackaged ? [] : [{ role: 'toggleDevTools' } as const]),
  ];
  const help: Item[] = [
    { id: 'show-log', label: 'Show &Log', click: model.showLog },
    { id: 'show-data-folder', label: 'Show &Data Folder', click: model.showDataFolder },
    ...elsewhere(SEPARATOR, { label: '&About Basesurge', click: model.showAbout }),
  ];

  return [
    ...onMac({ role: 'appMenu' }),
    { label: '&File', submenu: file },
    { label: '&Edit', submenu: edit },
    { label: '&View', submenu: view },
    ...onMac({ role: 'windowMenu' }),
    { label: '&Help', role: 'help', submenu: help },
  ];
}

/** What a right click offers on a text field or on selected text. Elsewhere it offers nothing. */
export function textMenuTemplate({ isEditable, editFlags }: ContextMenuParams): Item[] {
  const copy: Item = { role: 'copy', enabled: editFlags.canCopy };
  if (!isEditable) return editFlags.canCopy ? [copy] : [];
  return [
    { role: 'cut', enabled: editFlags.canCut },
    copy,
    { role: 'paste', enabled: editFlags.canPaste },
    { role: 'selectAll' },
  ];
}
