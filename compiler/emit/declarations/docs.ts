import { describeType } from '../../ir/describe-type.js';
import type { SqlType } from '../../ir/index.js';

/** The only way in which text enters a comment. It cannot end the comment, and has one kind of line end. */
export function docs(...paragraphs: readonly (string | undefined)[]): string[] {
  const text = paragraphs.filter((paragraph) => paragraph).join('\n\n');
  return [text.replaceAll('*/', '*\\/').replace(/\r\n?|[\u2028\u2029]/g, '\n')];
}

export const code = (sql: string): string => `\`${sql}\``;

/** What follows AS in the type's definition. */
export function definitionOf(type: SqlType): string {
  switch (type.kind) {
    case 'array':
      return `${describeType(type.element)} ARRAY[${type.maxCardinality}]`;
    case 'associative':
      return `${describeType(type.element)} ARRAY[${describeType(type.key)}]`;
    case 'distinct':
      return describeType(type.source);
    case 'row':
      return `(${type.fields.map(({ name }) => name).join(', ')})`;
    default:
      return type.kind.toUpperCase();
  }
}
