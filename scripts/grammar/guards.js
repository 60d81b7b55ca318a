// Most rules are tried at tokens that cannot start them. While no expectations are being collected for a message, a
// rule looks the next token up in a table and fails at once, instead of trying each of its alternatives.
import { FIRST_KEYWORD, LAST_KEYWORD } from './tokens.js';

/** Stands for every keyword in a set of codes. */
const KEYWORDS = -1;
/** Stands for every token. */
const ANYTHING = -2;
/** In the set of an expression that can match without reading a token. */
const NOTHING = -3;

function firstOfSequence(elements, firstOf) {
  const codes = [];
  for (const element of elements) {
    const first = firstOf(element);
    codes.push(...first.filter((code) => code !== NOTHING));
    if (!first.includes(NOTHING)) return codes;
  }
  return [...codes, NOTHING];
}

/** The codes of the tokens that can start each rule. Predicates are taken to pass. */
function firstTokens(rules) {
  const known = new Map();
  const firstOfRule = (name) => {
    if (!known.has(name)) known.set(name, [...new Set(firstOf(rules.find((rule) => rule.name === name)))]);
    return known.get(name);
  };
  const firstOf = (node) => {
    switch (node.type) {
      case 'literal':
        return [node.value === '' ? NOTHING : node.value.charCodeAt(0)];
      case 'class':
        return [KEYWORDS];
      case 'any':
        return [ANYTHING];
      case 'rule_ref':
        return firstOfRule(node.name);
      case 'choice':
        return node.alternatives.flatMap(firstOf);
      case 'sequence':
        return firstOfSequence(node.elements, firstOf);
      case 'simple_and':
      case 'simple_not':
      case 'semantic_and':
      case 'semantic_not':
        return [NOTHING];
      default: {
        const isOptional = ['optional', 'zero_or_more'].includes(node.type) || node.min?.value === 0;
        return [...firstOf(node.expression), ...(isOptional ? [NOTHING] : [])];
      }
    }
  };
  return rules.map(({ name }) => [name, firstOfRule(name)]);
}

const tableBuilder = `
function tokenTable(codes) {
  const table = new Uint8Array(${LAST_KEYWORD + 1});
  for (const code of codes) code === ${KEYWORDS} ? table.fill(1, ${FIRST_KEYWORD}) : (table[code] = 1);
  return table;
}
`;

/** Adds the guards to the source of a parser with these rules. */
export function addGuards(source, rules) {
  const guarded = new Map(
    firstTokens(rules).filter(([, codes]) => !codes.includes(ANYTHING) && !codes.includes(NOTHING)),
  );
  const tables = [...guarded].map(([name, codes]) => `const first${name} = tokenTable([${codes}]);\n`);
  const parser = source.replace(/function peg\$parse(\w+)\(\) \{/g, (head, name) => {
    const cannotStart = `first${name}[input.charCodeAt(peg$currPos) | 0] === 0`;
    return guarded.has(name) ? `${head}\n    if (peg$silentFails > 0 && ${cannotStart}) return peg$FAILED;` : head;
  });
  return parser + tableBuilder + tables.join('');
}
