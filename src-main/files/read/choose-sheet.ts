import { quoted } from '../../../shared/import/cells/cell.ts';
import type { Question } from '../../../shared/import/imported-table.ts';
import { anyOf, containing, wordsOf } from '../../../shared/import/sheet/header-words.ts';
import type { Sheet } from '../../../shared/import/sheet/sheet.ts';
import { surveyOf } from '../../../shared/import/survey.ts';
import { INPUT_TABLES, type TableKind } from '../../../shared/inputs/tables.ts';

const NOT_WANTED = containing(anyOf('forecasts?, budget, plan, returns, summary, pivot'));

export function sheetNameOf({ opening }: Sheet): string {
  return opening.sheet ?? '';
}

/** The sheet that was named, or else the one that looks most like that kind of table. */
export function chooseSheet(
  fileName: string,
  sheets: Sheet[],
  kind: TableKind,
  named: string | undefined,
): { sheet: Sheet; question?: Question } {
  const [first] = sheets;
  const ask = (message: string, options: Sheet[]): Question => ({
    message: `${message}: ${options.map((sheet) => quoted(sheetNameOf(sheet))).join(', ')}.`,
    choice: 'sheet',
    answers: options.map(sheetNameOf).map((sheet) => ({ label: sheet, mapping: { sheet } })),
  });
  if (named !== undefined && first.opening.sheet !== undefined) {
    const sheet =
      sheets.find(
        (each) => sheetNameOf(each).trim().toLowerCase() === named.trim().toLowerCase(),
      ) ?? sheets[Number(named) - 1];
    return sheet
      ? { sheet }
      : {
          sheet: first,
          question: ask(`${fileName} has no sheet ${quoted(named)}. Its sheets are`, sheets),
        };
  }
  if (sheets.length === 1) return { sheet: first };

  const usualNames = containing(anyOf(INPUT_TABLES[kind].sheetNames));
  const scores = sheets.map((sheet) => {
    const { fit } = surveyOf(sheet);
    const words = wordsOf(sheetNameOf(sheet));
    const byName =
      Number(usualNames.test(words)) - Number(kind !== 'forecast' && NOT_WANTED.test(words));
    const suitsAnother = Math.max(...Object.values(fit)) > fit[kind];
    return fit[kind] > 0
      ? 2 + fit[kind] + 0.75 * byName - Number(suitsAnother) / 2
      : Math.min(sheet.head.length, 100) / 100;
  });
  const best = sheets.filter((_, at) => scores[at] === Math.max(...scores));
  return {
    sheet: best[0],
    question:
      best.length > 1
        ? ask(`${fileName} has several sheets that may be the one to read`, best)
        : undefined,
  };
}
