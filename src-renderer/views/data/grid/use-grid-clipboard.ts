import { onScopeDispose } from 'vue';
import { useNotices } from '../../../stores/notices.ts';
import { htmlOfBlock, textOfBlock, type Block } from './clipboard.ts';

interface ClipboardGrid {
  hasFocus(): boolean;
  read(): Promise<Block>;
  /** For a column of the selection, from 0. */
  isText(column: number): boolean;
  clear(): Promise<void>;
  paste(text: string): void;
}

/** Answers Cut, Copy and Paste while the grid has the focus. */
export function useGridClipboard(grid: ClipboardGrid): void {
  const notices = useNotices();
  let ready: Block | undefined;

  // The selected rows may have to be fetched, and the clipboard is open only during its event.
  // So the first event fetches them, and then raises a second that writes them.
  async function fetchAndCopy(thenClear: boolean): Promise<void> {
    ready = await grid.read();
    const isCopied = grid.hasFocus() && document.execCommand('copy');
    ready = undefined;
    if (!isCopied) notices.tell('Nothing was copied. Select the cells and copy them again.');
    else if (thenClear) await grid.clear();
  }

  function answer(event: ClipboardEvent): void {
    const { type, clipboardData } = event;
    if (!clipboardData || !grid.hasFocus()) return;
    event.preventDefault();
    if (type === 'paste') {
      if (clipboardData.types.includes('text/plain'))
        grid.paste(clipboardData.getData('text/plain'));
    } else if (ready) {
      clipboardData.setData('text/plain', `${textOfBlock(ready)}\r\n`);
      clipboardData.setData('text/html', htmlOfBlock(ready, grid.isText));
    } else {
      fetchAndCopy(type === 'cut').catch(notices.report);
    }
  }

  const listening = new AbortController();
  for (const type of ['cut', 'copy', 'paste'] as const) {
    document.addEventListener(type, answer, { signal: listening.signal });
  }
  onScopeDispose(() => listening.abort());
}
