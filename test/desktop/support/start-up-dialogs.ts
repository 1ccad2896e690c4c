import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { APP_ENVIRONMENT, appCommand } from '../harness.ts';

const MARK = 'DIALOG ';

/** Runs in the main process before the app's first line. The app is quit once its window shows. */
function answerDialogs({ app, dialog }, presses: string[], mark: string) {
  dialog.showMessageBox = async ({ detail, buttons }) => {
    process.stderr.write(`${mark}${JSON.stringify({ detail, buttons })}\n`);
    const press = presses.shift() ?? 'Quit';
    return { response: buttons.findIndex((label) => label.startsWith(press)) };
  };
  app.on('browser-window-created', (_, window) => window.once('show', () => app.quit()));
}

/**
 * Starts the app, presses these buttons in the dialogs that come before its window, and gives the
 * dialogs once it has ended. Playwright attaches too late for them, so this uses the inspector.
 */
export async function startUpDialogs(
  dataFolder: string,
  presses: string[],
  wrapper: string[] = [],
) {
  const [program, ...args] = [...wrapper, ...appCommand(dataFolder), '--inspect-brk=0'];
  const child = spawn(program, args, { env: APP_ENVIRONMENT, stdio: ['ignore', 'ignore', 'pipe'] });
  const ended = once(child, 'close');
  const hangGuard = setTimeout(() => child.kill('SIGKILL'), 120_000);
  const dialogs: { detail: string; buttons: string[] }[] = [];
  createInterface(child.stderr).on('line', (line) => {
    if (line.startsWith(MARK)) dialogs.push(JSON.parse(line.slice(MARK.length)));
    const inspector = /^Debugger listening on (\S+)/.exec(line)?.[1];
    const expression = `(${answerDialogs})(require('electron'), ${JSON.stringify(presses)}, '${MARK}')`;
    if (inspector) evaluateAtFirstLine(inspector, expression);
  });
  const [status, signal] = await ended;
  clearTimeout(hangGuard);
  if (status !== 0) throw new Error(`The app ended with ${signal ?? status}`);
  return dialogs;
}

function evaluateAtFirstLine(inspector: string, expression: string) {
  const socket = new WebSocket(inspector);
  const send = (id: number, method: string, params = {}) =>
    socket.send(JSON.stringify({ id, method, params }));
  socket.onopen = () => {
    send(1, 'Debugger.enable');
    send(2, 'Runtime.runIfWaitingForDebugger');
  };
  socket.onmessage = ({ data }) => {
    const { id, method, result } = JSON.parse(data);
    if (method === 'Debugger.paused') {
      send(3, 'Runtime.evaluate', { expression, includeCommandLineAPI: true });
    }
    if (id !== 3) return;
    // Leaving lets the app run on.
    socket.close();
    if (result.exceptionDetails) throw new Error(result.result.description);
  };
}
