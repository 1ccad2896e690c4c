import { formatFor, type Format } from '../../basics/format.ts';
import { InputError } from '../../basics/input-error.ts';
import { countOf } from '../../basics/wording.ts';
import type { KnownHistory, Note, Question } from '../imported-table.ts';
import type { Choice, Mapping } from '../mapping.ts';
import type { Column } from './columns.ts';
import type { Sheet } from './sheet.ts';

/** Ends a reading that cannot go on without the planner. */
export class OpenQuestion extends InputError {
  readonly question: Question;

  constructor(question: Question) {
    super(question.message);
    this.question = question;
  }
}

export interface ReadingOptions {
  locale: string;
  mapping?: Mapping;
  known?: KnownHistory;
  /** Whether the file must give all of an item's terms, there being no defaults to fall back on. */
  standalone?: boolean;
  /** Whether a table of suppliers may give the lead times that the items lack. */
  hasSupplierTable?: boolean;
  /** The names that the items buy from. */
  suppliersInUse?: string[];
}

/** One attempt to read a sheet: the choices that it was given, and those that it made. */
export class Reading {
  readonly sheet: Sheet;
  readonly given: Mapping;
  readonly made: Mapping;
  readonly known?: KnownHistory;
  readonly standalone: boolean;
  readonly hasSupplierTable?: boolean;
  readonly suppliersInUse?: string[];
  readonly format: Format;
  readonly notes: Note[] = [];
  /** What each column is read as, by its index. */
  readonly roles = new Map<number, string>();

  constructor(sheet: Sheet, options: ReadingOptions) {
    const { locale, mapping = {}, known, standalone = false } = options;
    this.sheet = sheet;
    this.given = mapping;
    this.made = { ...sheet.opening };
    this.known = known;
    this.standalone = standalone;
    this.hasSupplierTable = options.hasSupplierTable;
    this.suppliersInUse = options.suppliersInUse;
    this.format = formatFor(locale);
  }

  /** The planner's choice, or else the guess. Either way the preview shows it. */
  choose<Name extends Choice>(
    choice: Name,
    guess: NonNullable<Mapping[Name]>,
  ): NonNullable<Mapping[Name]> {
    const value = this.given[choice] ?? guess;
    this.made[choice] = value;
    return value;
  }

  note(text: string, choice?: Choice): void {
    if (!this.notes.some((note) => note.text === text)) this.notes.push({ text, choice });
  }

  warn(text: string): void {
    this.notes.push({ text, isWarning: true });
  }

  ask(message: string, choice?: Choice, answers: Question['answers'] = []): never {
    throw new OpenQuestion({ message, choice, answers });
  }

  /** `demand.csv, row 12, column "Qty"` */
  place(row?: number, column?: Column): string {
    return [this.sheet.name, row && `row ${row}`, column?.title].filter(Boolean).join(', ');
  }

  /** "1 line", "2,400 lines" */
  count(count: number, noun: string): string {
    return countOf(count, noun, this.format);
  }
}
