/** Markup that is safe to put in a page as it is. */
export interface Html {
  markup: string;
}

type Content = Html | string | number | false | undefined | Content[];

/** A template whose values are escaped, so that a name cannot become markup by an oversight. */
export function html(parts: TemplateStringsArray, ...values: Content[]): Html {
  return { markup: parts.map((part, index) => part + markupOf(values[index])).join('') };
}

function markupOf(content: Content): string {
  if (content === undefined || content === false) return '';
  if (Array.isArray(content)) return content.map(markupOf).join('');
  if (typeof content === 'object') return content.markup;
  return String(content).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
