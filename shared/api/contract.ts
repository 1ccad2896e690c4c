import type { z } from 'zod';
import type { TableKind } from '../inputs/tables.ts';
import type { REQUESTS } from './requests.ts';
import type { FileHandle, Responses, Task } from './responses.ts';

// The one contract between the window and the main process.

export type * from './responses.ts';
export type { ForecastLine, ForecastScope, ItemEdit, ItemFilter } from './requests.ts';

export type Method = keyof typeof REQUESTS;
export type Request<M extends Method> = z.infer<(typeof REQUESTS)[M]>;
export type Response<M extends Method> = Responses[M];

export type Handlers = {
  [M in Method]: (request: Request<M>) => Response<M> | Promise<Response<M>>;
};

/** Errors lose their class between processes, so a reply says which kind it was. */
export type Reply<Value> =
  | { ok: true; value: Value }
  | { ok: false; kind: 'refused' | 'cancelled' | 'failed'; message: string };

/** What the native menu asks of the window. */
export type MenuCommand =
  | `go-${'data' | 'demand' | 'policy' | 'orders' | 'compare' | 'suppliers'}`
  | `import-${TableKind | 'scenario'}`
  | `${'new' | 'rename' | 'duplicate' | 'delete' | 'export'}-scenario`
  | `theme-${'system' | 'light' | 'dark'}`
  | 'open-sample'
  | 'export-plan'
  | 'undo'
  | 'redo'
  | 'find';

/** What the main process tells the window unasked. */
export type AppEvent =
  | { type: 'tasks'; tasks: Task[] }
  /** Something stored has changed, so what is on screen should be asked for again. */
  | { type: 'changed'; what: 'inputs' | 'results'; scenarioId: number }
  | { type: 'command'; command: MenuCommand }
  /** A scenario file was opened from the system's file manager. */
  | { type: 'scenario-opened'; scenarioId: number }
  | { type: 'notice'; tone: 'info' | 'error'; message: string };

/** `window.basesurge`, as the preload exposes it. `DroppedFile` is the DOM's `File`. */
export interface Bridge<DroppedFile> {
  call<M extends Method>(method: M, request: Request<M>): Promise<Reply<Response<M>>>;
  admitDroppedFile(file: DroppedFile): Promise<Reply<FileHandle>>;
  /** Returns the function that stops listening. */
  listen(listener: (event: AppEvent) => void): () => void;
}
