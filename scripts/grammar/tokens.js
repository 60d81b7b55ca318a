// Peggy parses strings, and the lexer makes tokens. So the parser is given one character for each token, and each
// literal of the grammar becomes the characters of its tokens: matching a keyword is then one comparison.

export const FIRST_KEYWORD = 0x100;
export const LAST_KEYWORD = 0x7ff;

/** The code of each token that the grammar mentions. */
export const vocabulary = new Map();
const nextCode = { keyword: FIRST_KEYWORD, other: 1 };

function characterOf(token) {
  if (!vocabulary.has(token)) vocabulary.set(token, nextCode[/^[A-Z]/.test(token) ? 'keyword' : 'other']++);
  return String.fromCharCode(vocabulary.get(token));
}

function tokenLiteral(literal) {
  const { value, location } = literal;
  if (value === '') return literal;
  if (value === '<keyword>') {
    const parts = [[String.fromCharCode(FIRST_KEYWORD), String.fromCharCode(LAST_KEYWORD)]];
    return { type: 'class', parts, inverted: false, ignoreCase: false, location };
  }
  const elements = value.split(' ').map((token) => ({ ...literal, value: characterOf(token) }));
  if (elements.length === 1) return elements[0];
  return { type: 'group', expression: { type: 'sequence', elements, location }, location };
}

/** The syntax tree leaves out what is absent, where Peggy would give null. */
function undefinedIfAbsent({ expression, location }) {
  const nothing = { type: 'literal', value: '', ignoreCase: false, location };
  const absent = { type: 'action', expression: nothing, code: 'return undefined;', codeLocation: location, location };
  return { type: 'group', expression: { type: 'choice', alternatives: [expression, absent], location }, location };
}

/** Peggy tests a class with a regular expression on a new string. The only class here is a range of codes. */
export const compareKeywordCodes = (source) =>
  source.replace(
    /input\.charAt\(peg\$currPos\);(\s*)if \(peg\$r0\.test\(s\d+\)\)/g,
    `true;$1if (input.charCodeAt(peg$$currPos) >= ${FIRST_KEYWORD})`,
  );

/** A pass of Peggy's compiler. */
export function readTokens(node) {
  for (const key of ['expression', 'delimiter']) if (node[key]) node[key] = readTokens(node[key]);
  for (const key of ['rules', 'alternatives', 'elements']) if (node[key]) node[key] = node[key].map(readTokens);
  if (node.type === 'labeled' && node.expression.type === 'optional')
    node.expression = undefinedIfAbsent(node.expression);
  return node.type === 'literal' ? tokenLiteral(node) : node;
}
