import { join } from 'node:path';
import { app, dialog } from 'electron';
import { expect, test, vi } from 'vitest';
import { electronPlatform } from '../../../src-main/app/electron-platform.ts';

vi.mock('electron', () => ({
  app: { getVersion: () => '1.0.0', getLocale: () => 'en-US' },
  dialog: {},
}));

test.each([
  ['de-CH', 'de-CH'],
  ['en-GB@rg=dezzzz', 'en-GB'],
  ['C', 'en-US'],
])('the system’s locale %s is taken as %s', (system, locale) => {
  app.getSystemLocale = () => system;
  expect(electronPlatform().locale).toBe(locale);
});

test('without a Documents folder dialogs open at home, and then where the last file was', async () => {
  app.getPath = (name) => {
    if (name === 'documents') throw new Error("Failed to get 'documents' path");
    return name;
  };
  dialog.showSaveDialog = vi.fn(async () => ({ filePath: join('plans', 'May.xlsx') }));
  const platform = electronPlatform();
  for (const fileName of ['May.xlsx', 'June.xlsx']) await platform.chooseFileToSave({ fileName });

  expect(dialog.showSaveDialog.mock.calls.map(([, { defaultPath }]) => defaultPath)).toEqual([
    join('home', 'May.xlsx'),
    join('plans', 'June.xlsx'),
  ]);
});
