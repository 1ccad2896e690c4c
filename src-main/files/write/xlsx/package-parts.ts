import type { Sheet } from './lay-out.ts';
import { rangeOf } from './sheet-xml.ts';
import { stylesXml } from './styles.ts';
import { SPREADSHEET_NAMESPACE, XML_DECLARATION } from './xml.ts';

const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const CONTENT_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

export function sheetPath(index: number): string {
  return `worksheets/sheet${index + 1}.xml`;
}

/** Every file in a workbook's archive but the sheets themselves, by its path. */
export function packageParts(sheets: Sheet[]): [path: string, xml: string][] {
  const sheetPaths = sheets.map((_, index) => sheetPath(index));
  const sheetLinks = sheetPaths.map((path): Link => ['worksheet', path]);
  return [
    ['[Content_Types].xml', contentTypesXml(sheetPaths)],
    ['_rels/.rels', relationshipsXml([['officeDocument', 'xl/workbook.xml']])],
    ['xl/workbook.xml', workbookXml(sheets)],
    ['xl/_rels/workbook.xml.rels', relationshipsXml([...sheetLinks, ['styles', 'styles.xml']])],
    ['xl/styles.xml', stylesXml()],
  ];
}

function contentTypesXml(sheetPaths: string[]): string {
  const override = (path: string, type: string): string =>
    `<Override PartName="/xl/${path}" ContentType="${CONTENT_TYPE}.${type}+xml"/>`;
  return `${XML_DECLARATION}<Types xmlns="${PACKAGE}/content-types">
    <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
    <Default Extension="xml" ContentType="application/xml"/>
    ${override('workbook.xml', 'sheet.main')}
    ${override('styles.xml', 'styles')}
    ${sheetPaths.map((path) => override(path, 'worksheet')).join('')}
  </Types>`;
}

type Link = [type: string, target: string];

function relationshipsXml(links: Link[]): string {
  const relationships = links.map(
    ([type, target], index) =>
      `<Relationship Id="rId${index + 1}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`,
  );
  return `${XML_DECLARATION}<Relationships xmlns="${PACKAGE}/relationships">${relationships.join('')}</Relationships>`;
}

/** Sheet names are the product's own words, never a planner's, so they need no escaping. */
function workbookXml(sheets: Sheet[]): string {
  const entries = sheets.map(
    ({ name }, index) => `<sheet name="${name}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`,
  );
  const names = sheets.flatMap((sheet, index) => [
    `<definedName name="_xlnm._FilterDatabase" localSheetId="${index}" hidden="1">'${sheet.name}'!${rangeOf(sheet)}</definedName>`,
    `<definedName name="_xlnm.Print_Titles" localSheetId="${index}">'${sheet.name}'!$1:$1</definedName>`,
  ]);
  return `${XML_DECLARATION}<workbook xmlns="${SPREADSHEET_NAMESPACE}" xmlns:r="${RELATIONSHIPS}">
    <bookViews><workbookView/></bookViews>
    <sheets>${entries.join('')}</sheets>
    <definedNames>${names.join('')}</definedNames>
  </workbook>`;
}
