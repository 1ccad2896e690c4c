import { randomUUID } from 'node:crypto';
import { basename } from 'node:path';
import type { FileHandle } from '../../shared/api/contract.ts';
import { InputError } from '../../shared/basics/input-error.ts';
import type { TableSource } from '../files/read/table-request.ts';

const PASTED_NAME = 'Pasted cells';

/** The window knows files only by tokens, each for a file that the planner chose or dropped. */
export class FileTokens {
  readonly #sources = new Map<string, TableSource>();
  #pastedToken = '';

  admit(path: string): FileHandle {
    return this.#issue({ path, name: basename(path) });
  }

  /** Only the last paste is kept, since each is held in memory. */
  admitPasted(text: string): FileHandle {
    this.#sources.delete(this.#pastedToken);
    const handle = this.#issue({ text, name: PASTED_NAME });
    this.#pastedToken = handle.token;
    return handle;
  }

  sourceOf(token: string): TableSource {
    const source = this.#sources.get(token);
    if (!source) throw new InputError('That file is no longer open. Choose it again.');
    return source;
  }

  pathOf(token: string): string {
    const source = this.sourceOf(token);
    if (!('path' in source)) throw new InputError('Pasted cells are not a file. Choose a file.');
    return source.path;
  }

  #issue(source: TableSource): FileHandle {
    const token = randomUUID();
    this.#sources.set(token, source);
    return { token, name: source.name };
  }
}
