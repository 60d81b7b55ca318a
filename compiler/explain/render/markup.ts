import { printable } from '../../diagnostics/render/text.js';

/** Text that is HTML already. Only a template in this compiler makes any, so SQL can never be taken for it. */
export class Markup {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

type Content = Markup | string | number | false | null | undefined | readonly Content[];

function textOf(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (content === false || content === null || content === undefined) return '';
  if (typeof content === 'object') return content.map(textOf).join('');
  return printable(String(content)).replace(/[&<>"']/g, (special) => `&#${special.charCodeAt(0)};`);
}

/** Escapes every value that is not `Markup`. */
export const html = (parts: TemplateStringsArray, ...values: readonly Content[]): Markup =>
  new Markup(parts.map((part, position) => part + textOf(values[position])).join(''));
