// The grammar's literals name tokens. The parser is given a code for each token, so matching one is one comparison.

export const FIRST_KEYWORD = 0x100;

/** The code of each token that the grammar mentions. */
export const vocabulary = new Map();
const nextCode = { keyword: FIRST_KEYWORD, other: 1 };

function codeOf(token) {
  if (!vocabulary.has(token)) vocabulary.set(token, nextCode[/^[A-Z]/.test(token) ? 'keyword' : 'other']++);
  return vocabulary.get(token);
}

function tokensOf({ value }) {
  if (value === '') return { type: 'nothing' };
  if (value === '<keyword>') return { type: 'keyword' };
  const elements = value.split(' ').map((token) => ({ type: 'token', code: codeOf(token) }));
  return elements.length === 1 ? elements[0] : { type: 'sequence', elements };
}

/** A pass of Peggy's compiler. */
export function readTokens(node) {
  for (const key of ['expression', 'delimiter']) if (node[key]) node[key] = readTokens(node[key]);
  for (const key of ['rules', 'alternatives', 'elements']) if (node[key]) node[key] = node[key].map(readTokens);
  // The syntax tree leaves out what is absent, where Peggy would give null.
  if (node.type === 'labeled' && node.expression.type === 'optional') node.expression.absent = 'undefined';
  return node.type === 'literal' ? tokensOf(node) : node;
}
