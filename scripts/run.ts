import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** Runs a command in the terminal, and ends this script with its status if it fails. */
export function run([program, ...args]: string[], options: SpawnSyncOptions = {}): void {
  const { status, error } = spawnSync(program, args, { stdio: 'inherit', ...options });
  if (error) fail(`${program} could not be started (${error.message}).`);
  if (status !== 0) process.exit(status ?? 1);
}

export function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

export function hasDisplay(): boolean {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  return process.platform !== 'linux' || Boolean(DISPLAY || WAYLAND_DISPLAY);
}

/** The command, on a virtual display where there is no real one. */
export function withDisplay(command: string[]): string[] {
  if (hasDisplay()) return command;
  return ['xvfb-run', '--auto-servernum', '--server-args=-screen 0 1920x1200x24', ...command];
}

export function runPlaywright(args: string[], options?: SpawnSyncOptions): void {
  const playwright = fileURLToPath(import.meta.resolve('@playwright/test/cli'));
  run(withDisplay([process.execPath, playwright, 'test', ...args]), options);
}
