import type { Builtin } from './define.js';

/** How a row is called, such as `SUBSTR(string, integer, [integer])`. */
export function signatureOf(name: string, { parameters, variadic }: Builtin): string {
  const labels = parameters.map(({ label, optional }) => (optional ? `[${label}]` : label));
  return `${name}(${[...labels, ...(variadic ? ['…'] : [])].join(', ')})`;
}
