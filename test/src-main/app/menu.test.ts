import { describe, expect, test, vi } from 'vitest';
import { menuTemplate, textMenuTemplate } from '../../../src-main/app/menu.ts';

const flatten = (items) => items.flatMap((item) => [item, ...flatten(item.submenu ?? [])]);
const repeated = (values) => values.filter((value, at) => value && values.indexOf(value) !== at);

describe.each([true, false])('the menu (on a Mac: %s)', (isMac) => {
  const send = vi.fn();
  const template = menuTemplate({ isMac, isPackaged: true, theme: 'dark', backups: [], send });
  const items = flatten(template);

  test('gives no shortcut and no Alt letter twice', () => {
    expect(repeated(items.map(({ accelerator }) => accelerator))).toEqual([]);
    for (const menu of [template, ...items.map(({ submenu }) => submenu ?? [])]) {
      const letters = menu.map(({ label }) => label?.match(/&(.)/)?.[1].toLowerCase());
      expect(repeated(letters)).toEqual([]);
    }
  });

  test('sends its commands and ticks the theme', () => {
    items.find(({ accelerator }) => accelerator === 'CmdOrCtrl+E').click();
    expect(send.mock.calls).toEqual([['export-plan']]);
    expect(items.filter(({ checked }) => checked).map(({ id }) => id)).toEqual(['theme-dark']);
  });

  test('has no developer tools once packaged', () => {
    expect(items.map(({ role }) => role)).not.toContain('toggleDevTools');
  });
});

test('a right click offers what can be done to the text under it', () => {
  const offered = (isEditable, editFlags) =>
    textMenuTemplate({ isEditable, editFlags: { canCut: false, canCopy: false, ...editFlags } })
      .filter(({ enabled }) => enabled !== false)
      .map(({ role }) => role);

  expect(offered(true, { canPaste: true })).toEqual(['paste', 'selectAll']);
  expect(offered(false, { canCopy: true })).toEqual(['copy']);
  expect(offered(false, {})).toEqual([]);
});
