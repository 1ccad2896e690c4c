import type { Locator } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import type { RunningApp } from '../../desktop/harness.ts';

/** Runs in either process: keeps the longest time by which a 10 ms timer was late. */
function watchTimer() {
  let longest = 0;
  let last = performance.now();
  setInterval(() => {
    longest = Math.max(longest, performance.now() - last - 10);
    last = performance.now();
  }, 10);
  globalThis.takeLongestStall = () => {
    const stall = longest;
    longest = 0;
    return stall;
  };
}

/** Gives the function that tells each process's longest stall, in ms, since it was last called. */
export async function watchStalls({ electron, page }: RunningApp) {
  await electron.evaluate(watchTimer);
  await page.evaluate(watchTimer);
  const take = () => globalThis.takeLongestStall();
  return async () => ({ main: await electron.evaluate(take), window: await page.evaluate(take) });
}

/**
 * Milliseconds from a click on `control`, or from typing `text` into it, to the end of the first
 * frame in which what `selector` finds has changed. Timed in the page, so Playwright adds nothing.
 */
export function timeResponse(control: Locator, selector: string, text?: string): Promise<number> {
  return control.evaluate(
    async (element, { selector, text }) => {
      const shown = () =>
        [...document.querySelectorAll(selector)]
          .map((found) => found.ariaLabel ?? found.textContent)
          .join();
      const before = shown();
      const start = performance.now();
      if (text === undefined) element.click();
      else Object.assign(element, { value: text }).dispatchEvent(new Event('input'));
      do {
        await new Promise(requestAnimationFrame);
        if (performance.now() - start > 30_000) throw new Error(`${selector} never changed`);
      } while (shown() === before || shown() === '');
      await new Promise((painted) => setTimeout(painted));
      return performance.now() - start;
    },
    { selector, text },
  );
}

/** Seconds of processor time that the app's workers have used, by pid. */
export function workerTime({ electron }: RunningApp): Promise<Record<number, number>> {
  return electron.evaluate(({ app }) =>
    Object.fromEntries(
      app
        .getAppMetrics()
        .filter(({ name }) => name === 'Basesurge worker')
        .map(({ pid, cpu }) => [pid, cpu.cumulativeCPUUsage]),
    ),
  );
}

/** All of the app's processes now, with shared pages counted once. Only Linux tells that. */
export async function megabytesInUse({ electron }: RunningApp): Promise<number> {
  if (process.platform !== 'linux') return NaN;
  const pids = await electron.evaluate(({ app }) => app.getAppMetrics().map(({ pid }) => pid));
  const reports = await Promise.all(
    pids.map((pid) => readFile(`/proc/${pid}/smaps_rollup`, 'utf8').catch(() => '')),
  );
  return (
    reports.reduce((sum, text) => sum + Number(/^Pss:\s*(\d+)/m.exec(text)?.[1] ?? 0), 0) / 1024
  );
}
