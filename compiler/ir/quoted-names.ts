import type { ObjectName } from './types.js';

export const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;

export const objectText = ({ schema, module, name }: Pick<ObjectName, 'schema' | 'module' | 'name'>): string =>
  [schema, module?.name, name].flatMap((part) => (part === undefined ? [] : quoted(part))).join('.');
