import { app, type Session, type WebContents, type WebPreferences } from 'electron';
import { SCHEME } from './app-protocol.ts';

/** For every window. Most are Electron's defaults, stated so that no later default can undo them. */
export const SAFE_PREFERENCES = {
  sandbox: true,
  contextIsolation: true,
  nodeIntegration: false,
  webviewTag: false,
  webSecurity: true,
  spellcheck: false,
} as const satisfies WebPreferences;

/** Must be called before the app is ready, so that it covers every session and page ever made. */
export function lockDown(): void {
  // Chromium's own services bypass a session's request filter, but cannot do without names.
  app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ~NOTFOUND');
  app.commandLine.appendSwitch('no-proxy-server');
  app.on('session-created', lockDownSession);
  app.on('web-contents-created', (_, contents) => lockDownPage(contents));
}

function lockDownSession(session: Session): void {
  session.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
  session.setPermissionCheckHandler(() => false);
  session.on('will-download', (event) => event.preventDefault());
  session.webRequest.onBeforeRequest(({ url }, answer) => {
    answer({ cancel: !url.startsWith(`${SCHEME}:`) && !url.startsWith('devtools:') });
  });
  // Even when it is off, the spell checker downloads a dictionary for each of its languages.
  session.setSpellCheckerEnabled(false);
  session.setSpellCheckerLanguages([]);
}

function lockDownPage(contents: WebContents): void {
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  contents.on('will-frame-navigate', (event) => event.preventDefault());
  contents.on('will-attach-webview', (event) => event.preventDefault());
  // WebRTC obeys neither the content security policy nor the request filter.
  contents.setWebRTCIPHandlingPolicy('disable_non_proxied_udp');
}
