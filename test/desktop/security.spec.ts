import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { randomUUID } from 'node:crypto';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { APP_BUNDLES, ROOT } from '../../scripts/paths.ts';
import { expect, temporaryFolder, test as base, type RunningApp } from './harness.ts';
import { importCatalogue } from './support/scenarios.ts';

// Electron's security checklist. Each guard is tried against a server or a file of this test's own.

const APP_URL = 'basesurge://app/';

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from it.
  async outside({}, use) {
    const file = join(temporaryFolder(), 'outside.html');
    writeFileSync(file, '<title>outside</title>');
    let connections = 0;
    const server = createServer((_, response) => response.end('outside'));
    server.on('connection', () => connections++);
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const url = `http://127.0.0.1:${server.address().port}/`;

    await use({ url, file, fileUrl: pathToFileURL(file).href });

    server.close().closeAllConnections();
    expect(connections, 'connections to the server').toBe(0);
  },
});

async function exportReport(app: RunningApp) {
  const scenarioId = await importCatalogue(app, 3);
  await app.solved(scenarioId);
  await app.answerSaveDialog(join(temporaryFolder(), 'report.pdf'));
  await app.call('exportPlan', { scenarioId, options: { format: 'pdf' } });
}

test('the page is sandboxed and isolated, and has only the bridge', async ({ app }) => {
  const preferences = await app.electron.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
  );
  expect(preferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    webSecurity: true,
    webviewTag: false,
    allowRunningInsecureContent: false,
    experimentalFeatures: false,
  });
  const inPage = await app.page.evaluate(() => ({
    url: location.href,
    node: ['require', 'process', 'Buffer', 'module'].filter((name) => name in window),
    bridge: Object.keys(window.basesurge),
  }));
  expect(inPage).toEqual({
    url: APP_URL,
    node: [],
    bridge: ['call', 'admitDroppedFile', 'listen'],
  });
});

test('the content security policy runs and loads nothing foreign', async ({ app, outside }) => {
  const breaches = await app.page.evaluateHandle((url) => {
    const directives = [];
    addEventListener('securitypolicyviolation', (event) =>
      directives.push(event.violatedDirective),
    );
    document.body.append(
      Object.assign(document.createElement('script'), { textContent: 'window.ran = true' }),
      Object.assign(document.createElement('style'), { textContent: 'body { display: none }' }),
      Object.assign(document.createElement('img'), { src: url }),
      Object.assign(document.createElement('iframe'), { src: url }),
    );
    setTimeout('window.ran = true');
    fetch(url).catch(() => {});
    return directives;
  }, outside.url);

  await expect
    .poll(async () => [...new Set(await breaches.jsonValue())].sort())
    .toEqual([
      'connect-src',
      'frame-src',
      'img-src',
      'script-src',
      'script-src-elem',
      'style-src-elem',
    ]);
  expect(await app.page.evaluate(() => 'ran' in window)).toBe(false);
  app.errors.length = 0;
});

test('the page cannot navigate, open a window or gain a permission', async ({ app, outside }) => {
  const outcome = await app.page.evaluate(async ({ url, fileUrl }) => {
    const names = ['geolocation', 'notifications', 'camera', 'microphone', 'clipboard-read'];
    const states = await Promise.all(names.map((name) => navigator.permissions.query({ name })));
    return {
      windows: [open(url), open(fileUrl), open('about:blank')].filter(Boolean).length,
      permissions: [...new Set(states.map(({ state }) => state))],
      asked: await Notification.requestPermission(),
    };
  }, outside);
  expect(outcome).toEqual({ windows: 0, permissions: ['denied'], asked: 'denied' });

  const navigation = await app.electron.evaluate(async ({ BrowserWindow }, url) => {
    const page = BrowserWindow.getAllWindows()[0].webContents;
    const attempt = new Promise((resolve) => page.once('will-frame-navigate', resolve));
    await page.executeJavaScript(`location.href = ${JSON.stringify(url)}`);
    const { defaultPrevented } = await attempt;
    return { defaultPrevented, url: page.getURL(), windows: BrowserWindow.getAllWindows().length };
  }, outside.url);
  expect(navigation).toEqual({ defaultPrevented: true, url: APP_URL, windows: 1 });
  app.errors.length = 0;
});

test('the page cannot save a file by downloading it', async ({ app }) => {
  const isRefused = await app.electron.evaluate(async ({ BrowserWindow }) => {
    const page = BrowserWindow.getAllWindows()[0].webContents;
    const attempt = new Promise((resolve) => page.session.once('will-download', resolve));
    await page.executeJavaScript(`Object.assign(document.createElement('a'), {
      href: URL.createObjectURL(new Blob(['text'])),
      download: 'plan.csv',
    }).click()`);
    return (await attempt).defaultPrevented;
  });
  expect(isRefused).toBe(true);
});

test('WebRTC reaches no server', async ({ app, outside }) => {
  const { port } = new URL(outside.url);
  const socket = createSocket('udp4').unref();
  await once(socket.bind(0, '127.0.0.1'), 'listening');
  const urls = [`turn:127.0.0.1:${socket.address().port}`, `turn:127.0.0.1:${port}?transport=tcp`];

  const reached = once(socket, 'message').then(() => 'reached the server');
  const attempt = app.page.evaluate(async (urls) => {
    const iceServers = [{ urls, username: 'test', credential: 'test' }];
    const peer = new RTCPeerConnection({ iceServers, iceTransportPolicy: 'relay' });
    const gaveUp = new Promise((resolve) => {
      peer.onicecandidate = ({ candidate }) => candidate ?? resolve('gave up');
    });
    peer.createDataChannel('out');
    await peer.setLocalDescription();
    return gaveUp;
  }, urls);
  expect(await Promise.race([reached, attempt]).finally(() => socket.close())).toBe('gave up');
});

test('the report is printed in a sandboxed window that runs no script', async ({ app }) => {
  const opened = await app.electron.evaluateHandle(({ app }) => {
    const windows = [];
    app.on('web-contents-created', (_, page) => {
      page.on('did-finish-load', () => windows.push(page.getLastWebPreferences()));
    });
    return windows;
  });
  await exportReport(app);
  expect(await app.read(opened)).toMatchObject([{ sandbox: true, javascript: false }]);
});

test('the app’s protocol serves its own files and no others', async ({ app, outside }) => {
  const up = '..%2F'.repeat(20);
  const others = [
    `${APP_URL}assets/${up}${encodeURIComponent(outside.file)}`,
    `${APP_URL}${outside.file}`,
    `${APP_URL}..%2Fmain%2Fmain.cjs`,
    `${APP_URL}../main/main.cjs`,
    'basesurge://elsewhere/index.html',
  ];
  const statuses = await app.electron.evaluate(
    ({ net }, urls) => Promise.all(urls.map(async (url) => (await net.fetch(url)).status)),
    [APP_URL, ...others],
  );
  expect(statuses).toEqual([200, ...others.map(() => 404)]);
});

test('a message needs the right sender, a known method and a valid payload', async ({
  app,
  outside,
}) => {
  const fromAnotherWindow = await app.electron.evaluate(async ({ BrowserWindow, app }, url) => {
    const preload = `${app.getAppPath()}/out/app/preload/preload.cjs`;
    const other = new BrowserWindow({ show: false, webPreferences: { preload } });
    await other.loadURL(url);
    const calls = `Promise.all([
      basesurge.call('createScenario', { name: 'Intruder' }).catch(String),
      basesurge.admitDroppedFile(new File([], 'sales.csv')).catch(String),
    ])`;
    return other.webContents.executeJavaScript(calls).finally(() => other.destroy());
  }, APP_URL);
  const wrongSender = expect.stringContaining('The sender is not the main window');
  expect(fromAnotherWindow).toEqual([wrongSender, wrongSender]);
  await expect(app.reply('constructor', {})).rejects.toThrow('There is no such method');

  const forged = await app.page.evaluate(
    (path) => window.basesurge.admitDroppedFile(Object.assign(new File(['x'], path), { path })),
    outside.file,
  );
  const replies = [
    forged,
    await app.reply('createScenario', { name: 7 }),
    await app.reply('saveTemplate', { kind: 'items', path: outside.file }),
    await app.reply('previewImport', { kind: 'history', token: outside.file }),
    await app.reply('previewImport', { kind: 'history', token: randomUUID() }),
    await app.reply('revealFile', { token: randomUUID() }),
  ];
  expect(replies.map(({ kind }) => kind)).toEqual(replies.map(() => 'refused'));
  expect((await app.call('appState', {})).scenarios).toEqual([]);
  expect(readFileSync(outside.file, 'utf8')).toBe('<title>outside</title>');
});

test('the app makes no network request, and would let none out', async ({ launch, outside }) => {
  const netLog = join(temporaryFolder(), 'net-log.json');
  const app = await launch({ args: [`--log-net-log=${netLog}`] });
  await exportReport(app);
  await app.menu('new-scenario');
  await app.page
    .getByRole('dialog')
    .getByRole('textbox')
    .first()
    .pressSequentially('Mispeled wurds ');

  const [filtered, unfiltered] = await app.electron.evaluate(async ({ net, session }, url) => {
    const blocked = await net.fetch(`${url}filtered`).catch(String);
    // This one gets as far as the network, which shows that the log would hold any other.
    session.defaultSession.webRequest.onBeforeRequest(null);
    return [blocked, await net.fetch(url).catch(String)];
  }, outside.url);
  expect(filtered).toContain('ERR_BLOCKED_BY_CLIENT');
  expect(unfiltered).toContain('ERR_NAME_NOT_RESOLVED');
  await app.close();

  const requested = readFileSync(netLog, 'utf8').matchAll(/"url":"((?:http|ws)[^"]*)"/g);
  expect([...new Set([...requested].map(([, url]) => url))]).toEqual([outside.url]);
});

test('no bundle uses Node’s own network, which passes Chromium’s guards by', () => {
  const folder = join(APP_BUNDLES, 'main');
  const code = readdirSync(folder)
    .filter((name) => /\.c?js$/.test(name))
    .map((name) => readFileSync(join(folder, name), 'utf8'))
    .join('\n');
  const imports = code.matchAll(/(?:from|import|require)\s*\(?["'`](?:node:)?(\w+)/g);
  const modules = [...imports].map(([, name]) => name);

  expect(modules).toContain('fs');
  expect(modules.filter((name) => /^(https?|http2|net|tls|dgram|dns)$/.test(name))).toEqual([]);
  expect(code.match(/\b(fetch|WebSocket)\(/g)).toBeNull();
});

test('the fuses are set', async () => {
  test.skip(!process.env.BASESURGE_EXECUTABLE, 'Only a packaged app has its fuses set.');
  const wire = await getCurrentFuseWire(process.env.BASESURGE_EXECUTABLE);
  const fuse = (name: string) => String.fromCharCode(wire[FuseV1Options[name]]);

  const off = [
    'RunAsNode',
    'EnableNodeOptionsEnvironmentVariable',
    'GrantFileProtocolExtraPrivileges',
  ];
  expect(off.map(fuse)).toEqual(['0', '0', '0']);
  expect(['OnlyLoadAppFromAsar', 'EnableEmbeddedAsarIntegrityValidation'].map(fuse)).toEqual([
    '1',
    '1',
  ]);
  // The one that a test build turns back on, to be driven at all.
  const releaseRecipe = readFileSync(join(ROOT, 'electron-builder.yml'), 'utf8');
  expect(releaseRecipe).toMatch(/^ {2}enableNodeCliInspectArguments: false$/m);
});
