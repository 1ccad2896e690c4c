import { z } from 'zod';
import { DURATION_UNITS } from '../time/duration.ts';

// What a field's declaration holds, and the schemas that declarations share.

export type CellType =
  | 'text'
  | 'number'
  | 'money'
  | 'rate'
  | 'duration'
  | 'yes-no'
  | 'choice'
  | 'date'
  | 'dates'
  | 'date-ranges'
  | 'day-of-month';

/**
 * Other headers for a field: lower-case patterns without accents or punctuation, separated by
 * commas. Spaces are optional, and `{supplier}` stands for that word in any language.
 */
export interface Aliases {
  usual: string;
  /** These count only in a file that has none of the usual ones. */
  weak?: string;
}

export interface FieldDeclaration {
  label: string;
  /** How a cell is read and written. */
  type: CellType;
  schema: z.ZodType;
  /** What follows the figure. Here and in the hint, `{period}` is the plan's day, week or month. */
  unit?: string;
  hint: string;
  aliases?: Aliases;
  /** The time that the figure is for. A header that names another, such as "per year", converts it. */
  per?: 'period' | 'year';
  /** A duration that says how often, so that “monthly” is one too. */
  isInterval?: boolean;
  /** The values of a `choice`, and their names on screen where those differ. */
  options?: readonly string[];
  optionLabels?: Readonly<Record<string, string>>;
  /** Fields of one group state the same thing. A row that sets one inherits none of the others. */
  group?: string;
  /** In the grid from the start. Any other column appears once it is used or asked for. */
  isAlwaysShown?: boolean;
  /** Of its grid column, in pixels, where the label's width is too little. */
  width?: number;
  /** Chosen in the app and unknown to an ERP, so it stays when a file replaces the table. */
  survivesImport?: boolean;
  /** A backtest does not read it, so changing it leaves the last backtest up to date. */
  isUnusedInBacktest?: boolean;
  /** Most plans do not need it, so a column that only seems to hold it never stops an import. */
  isIncidental?: boolean;
}

export interface DeclaredField extends FieldDeclaration {
  /** Its column's name in a clean file. */
  header: string;
}

type Declarations = Record<string, FieldDeclaration>;

/** Above this a figure is a typing error, and sums of such figures lose their cents. */
export const LARGEST_FIGURE = 1e12;

export const figure = z.number('must be a number').max(LARGEST_FIGURE, 'is too large');
export const nonNegative = figure.min(0, 'cannot be negative');
export const positive = figure.positive('must be above 0');
export const probability = figure.gt(0, 'must be above 0%').lt(1, 'must be below 100%');
export const shortText = z
  .string()
  .min(1, 'cannot be empty')
  .max(500, 'is longer than 500 characters');
export const isoDateSchema = z.iso.date('must be a date');
export const durationSchema = z.strictObject({ amount: nonNegative, unit: z.enum(DURATION_UNITS) });

export function choiceOf<const Options extends readonly string[]>(
  options: Options,
): {
  type: 'choice';
  options: Options;
  schema: z.ZodEnum<{ [Option in Options[number]]: Option }>;
} {
  return { type: 'choice', options, schema: z.enum(options) };
}

/** `regularUnitCost` as `regular_unit_cost`. */
export function headerOf(field: string): string {
  return field.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
}

export function withHeaders<Fields extends Declarations>(
  fields: Fields,
): Record<keyof Fields, DeclaredField> {
  const entries = Object.entries(fields).map(([name, field]) => [
    name,
    { ...field, header: headerOf(name) },
  ]);
  return Object.fromEntries(entries);
}

/** The schema of each field, by name. */
export function shapeOf<Fields extends Declarations>(
  fields: Fields,
): { [Name in keyof Fields]: Fields[Name]['schema'] } {
  const entries = Object.entries(fields).map(([name, { schema }]) => [name, schema]);
  return Object.fromEntries(entries);
}
