import { expect, type RunningApp } from '../harness.ts';

/** The cell of that row, from 0, under that heading. */
export async function cell({ page }: RunningApp, row: number, heading: string) {
  await expect(page.getByRole('columnheader', { name: heading }).first()).toBeVisible();
  const headings = await page.getByRole('columnheader').allTextContents();
  const column = headings.findIndex((text) => text.startsWith(heading));
  return page
    .locator(`[aria-rowindex="${row + 2}"]`)
    .getByRole('gridcell')
    .nth(column);
}

export async function openTab({ page }: RunningApp, name: string) {
  await page.getByRole('tab', { name }).click();
}

/** Types each text, and presses each key in braces. */
export async function keys({ page }: RunningApp, typed: string) {
  for (const [, key, text] of typed.matchAll(/\{(.+?)\}|([^{]+)/g)) {
    await (key ? page.keyboard.press(key) : page.keyboard.type(text));
  }
}
