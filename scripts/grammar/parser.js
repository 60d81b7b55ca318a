// Writes the parser's module. Its functions and state are the module's own, so that the engine optimizes them once.
import { write } from './expressions.js';
import { firstTokens, KEYWORDS } from './first-tokens.js';
import { FIRST_KEYWORD, vocabulary } from './tokens.js';

const prelude = (startRules) => `
export const vocabulary = new Map(${JSON.stringify([...vocabulary])});

const $FAILED = {};
let context;
let $codes = new Uint16Array(0);
let $at = 0;
let $start = 0;
let $silence = 0;
let $failure;

const offset = () => $start;
const range = () => ({ start: $start, end: $at });
const isExplaining = () => $silence === 0;

function takeFailure() {
  const failure = $failure;
  $failure = { position: 0, expected: [] };
  return failure;
}

function $expect(expected) {
  if ($at > $failure.position) $failure = { position: $at, expected: [] };
  if ($at === $failure.position) $failure.expected.push(expected);
}

function $table(codes) {
  const table = new Uint8Array(${Math.max(...vocabulary.values()) + 1});
  for (const code of codes) code === ${KEYWORDS} ? table.fill(1, ${FIRST_KEYWORD}) : (table[code] = 1);
  return table;
}

export function parse(rule, codes, parseContext) {
  context = parseContext;
  $codes = codes;
  $at = $start = $silence = 0;
  takeFailure();
  try {
    const tree = { ${startRules.map((name) => `${name}: $parse${name}`)} }[rule]();
    if (tree === $FAILED || $at < codes.length - 1) throw new Error(\`The parser could not recover at token \${$at}\`);
    return tree;
  } finally {
    context = undefined;
  }
}`;

/** What the code of the rules shares. Actions and tables that are alike are declared once. */
class Parser {
  #names = 0;
  #declared = new Map();
  #firstTokens;

  constructor(rules) {
    this.#firstTokens = firstTokens(rules);
  }

  newName() {
    return `$${this.#names++}`;
  }

  /** Calls an action or a predicate with the labels that it mentions. */
  call(code, labels) {
    const used = [...labels.keys()].filter((label) => code.includes(label));
    return `${this.#declare(`(${used}) => {${code}}`)}(${used.map((label) => labels.get(label))})`;
  }

  cannotStart(rule) {
    const codes = this.#firstTokens.get(rule);
    if (!codes) return undefined;
    if (codes.length === 1 && codes[0] !== KEYWORDS) return `$codes[$at] !== ${codes[0]}`;
    return `${this.#declare(`$table([${codes.toSorted()}])`)}[$codes[$at]] === 0`;
  }

  get declarations() {
    return [...this.#declared].map(([value, name]) => `const ${name} = ${value};`);
  }

  #declare(value) {
    if (!this.#declared.has(value)) this.#declared.set(value, this.newName());
    return this.#declared.get(value);
  }
}

export function writeParser({ topLevelInitializer, initializer, rules }, startRules) {
  const parser = new Parser(rules);
  const functions = rules.map(({ name, expression }) => {
    const match = write(expression, { into: 'value', fail: 'break rule;', labels: new Map(), parser });
    return `function $parse${name}() { let value; rule: { ${match} return value; } return $FAILED; }`;
  });
  const own = [topLevelInitializer, initializer].flat().map((block) => block?.code);
  return [...own, prelude(startRules), ...parser.declarations, ...functions].join('\n');
}
