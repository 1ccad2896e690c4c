import type { AppEvent } from '../../shared/api/contract.ts';
import type { IsoDate } from '../../shared/time/calendar.ts';

export interface FileType {
  name: string;
  /** Without the dot. */
  extensions: string[];
}

export interface FileDialog {
  title: string;
  types: FileType[];
}

/** All that the services need of the desktop, so that they run, and are tested, without one. */
export interface Platform {
  version: string;
  /** For numbers and dates, as a BCP 47 tag. */
  locale: string;
  /** The date on the planner's own calendar. */
  today(): IsoDate;
  /** Both give the chosen path, or null when the planner closes the dialog. */
  chooseFileToOpen(dialog: FileDialog): Promise<string | null>;
  chooseFileToSave(dialog: FileDialog & { fileName: string }): Promise<string | null>;
  /** Shows the file in the system's file manager. */
  reveal(path: string): void;
  printToPdf(html: string): Promise<Uint8Array>;
  emit(event: AppEvent): void;
  /** Logs the error's kind and place, but not its message, which may quote the planner's data. */
  logFailure(work: string, error: unknown): void;
}
