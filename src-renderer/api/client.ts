import { onScopeDispose } from 'vue';
import type {
  AppEvent,
  Bridge,
  FileHandle,
  MenuCommand,
  Method,
  Reply,
  Request,
  Response,
} from '../../shared/api/contract.ts';

declare global {
  interface Window {
    basesurge: Bridge<File>;
  }
}

type FailureKind = Extract<Reply<never>, { ok: false }>['kind'];

export class ApiError extends Error {
  readonly kind: FailureKind;

  constructor(kind: FailureKind, message: string) {
    super(message);
    this.kind = kind;
  }
}

export function asApiError(error: unknown): ApiError {
  if (error instanceof ApiError) return error;
  return new ApiError('failed', error instanceof Error ? error.message : String(error));
}

function valueOf<Value>(reply: Reply<Value>): Value {
  if (!reply.ok) throw new ApiError(reply.kind, reply.message);
  return reply.value;
}

/** Asks the main process. Throws an ApiError whose message is written for the planner. */
export async function call<M extends Method>(method: M, request: Request<M>): Promise<Response<M>> {
  // Vue's reactive proxies cannot cross to another process.
  const plain = JSON.parse(JSON.stringify(request)) as Request<M>;
  return valueOf(await window.basesurge.call(method, plain));
}

export async function admitFile(file: File): Promise<FileHandle> {
  return valueOf(await window.basesurge.admitDroppedFile(file));
}

const listeners = new Set<(event: AppEvent) => void>();

/** Called once the window is drawn. Events from before then, such as a file to open, come first. */
export function startListening(): void {
  window.basesurge.listen((event) => [...listeners].forEach((listener) => listener(event)));
}

/** Listens for as long as the calling component or store lives. */
export function onEvent<Type extends AppEvent['type']>(
  type: Type,
  listener: (event: Extract<AppEvent, { type: Type }>) => void,
): void {
  function hear(event: AppEvent): void {
    if (event.type === type) listener(event as Extract<AppEvent, { type: Type }>);
  }
  listeners.add(hear);
  onScopeDispose(() => listeners.delete(hear));
}

/** Answers a command of the native menu for as long as the calling component lives. */
export function onCommand(wanted: MenuCommand, run: () => unknown): void {
  onEvent('command', ({ command }) => {
    if (command === wanted) run();
  });
}
