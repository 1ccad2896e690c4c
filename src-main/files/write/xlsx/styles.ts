import type { CellKind } from '../../../../shared/export/table.ts';
import { SPREADSHEET_NAMESPACE, XML_DECLARATION } from './xml.ts';

/** The spreadsheet swaps the comma and the point for its own locale's marks. */
const NUMBER_FORMATS = {
  text: '@',
  sentence: 'General',
  date: 'yyyy\\-mm\\-dd',
  whole: '#,##0',
  estimate: '#,##0.0',
  money: '#,##0.00',
  fine: '#,##0.0000',
  percent: '0.0%',
};

type Look = keyof typeof NUMBER_FORMATS;
export type Side = 'left' | 'right';

const LOOKS = Object.keys(NUMBER_FORMATS) as Look[];
const SIDES: Side[] = ['left', 'right'];
/** The indents keep a header clear of its filter button, and text of the figure before it. */
const HEADER_INDENTS = { left: 1, right: 2 };
const CELL_INDENTS = { left: 1, right: 0 };
/** Lower ids are the built-in formats. */
const FIRST_FORMAT_ID = 164;

// Styles are numbered: the default, then for each side the header and every look.
export function headerStyle(side: Side): number {
  return 1 + SIDES.indexOf(side) * (LOOKS.length + 1);
}

export function cellStyle(kind: CellKind, value: string | number, side: Side): number {
  return headerStyle(side) + 1 + LOOKS.indexOf(lookOf(kind, value));
}

/** Quantities and prices go on purchase orders, so they show the decimals that they have. */
function lookOf(kind: CellKind, value: string | number): Look {
  if (kind !== 'quantity' && kind !== 'price') return kind;
  const decimals = String(value).split('.').at(1)?.length ?? 0;
  if (decimals > 2) return 'fine';
  return decimals === 0 && kind === 'quantity' ? 'whole' : 'money';
}

export function stylesXml(): string {
  const formats = LOOKS.map(
    (look, index) =>
      `<numFmt numFmtId="${FIRST_FORMAT_ID + index}" formatCode="${NUMBER_FORMATS[look]}"/>`,
  );
  const styles = SIDES.flatMap((side) => [
    `<xf numFmtId="0" fontId="1" fillId="2" borderId="0" xfId="0" applyFont="1" applyFill="1" applyAlignment="1">
      <alignment horizontal="${side}" indent="${HEADER_INDENTS[side]}" vertical="center" wrapText="1"/></xf>`,
    ...LOOKS.map(
      (look, index) =>
        `<xf numFmtId="${FIRST_FORMAT_ID + index}" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyAlignment="1">
          <alignment horizontal="${side}" indent="${CELL_INDENTS[side]}" vertical="top" wrapText="${Number(look === 'sentence')}"/></xf>`,
    ),
  ]);
  return `${XML_DECLARATION}<styleSheet xmlns="${SPREADSHEET_NAMESPACE}">
    <numFmts count="${formats.length}">${formats.join('')}</numFmts>
    <fonts count="2">
      <font><sz val="11"/><name val="Calibri"/><family val="2"/></font>
      <font><b/><sz val="11"/><name val="Calibri"/><family val="2"/></font>
    </fonts>
    <fills count="3">
      <fill><patternFill patternType="none"/></fill>
      <fill><patternFill patternType="gray125"/></fill>
      <fill><patternFill patternType="solid"><fgColor rgb="FFE4E9F0"/></patternFill></fill>
    </fills>
    <borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
    <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
    <cellXfs count="${styles.length + 1}">
      <xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>${styles.join('')}
    </cellXfs>
    <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
  </styleSheet>`;
}
