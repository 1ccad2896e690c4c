import { BrowserWindow, session } from 'electron';
import { randomUUID } from 'node:crypto';
import { SCHEME } from './app-protocol.ts';
import { SAFE_PREFERENCES } from './security.ts';

const HEADERS = {
  'Content-Type': 'text/html; charset=utf-8',
  'Content-Security-Policy': "default-src 'none'; style-src 'unsafe-inline'; img-src data:",
};

/** Prints a self-contained page, unseen, with no script and nothing else to load. */
export async function printToPdf(html: string): Promise<Uint8Array> {
  // A session of its own, held in memory, leaves no copy of the report on disk.
  const printing = session.fromPartition(randomUUID());
  printing.protocol.handle(SCHEME, () => new Response(html, { headers: HEADERS }));
  const window = new BrowserWindow({
    show: false,
    webPreferences: { ...SAFE_PREFERENCES, session: printing, javascript: false },
  });
  try {
    await window.loadURL(`${SCHEME}://report/`);
    return await window.webContents.printToPDF({
      pageSize: 'A4',
      preferCSSPageSize: true,
      printBackground: true,
      generateTaggedPDF: true,
    });
  } finally {
    window.destroy();
    printing.protocol.unhandle(SCHEME);
  }
}
