// Most rules are tried at tokens that cannot start them. Knowing which can, the parser does not even call the rule.

/** Stands for every keyword in a set of codes. */
export const KEYWORDS = -1;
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

/** The codes of the tokens that can start each rule, if only some can. Predicates are taken to pass. */
export function firstTokens(rules) {
  const known = new Map();
  const firstOfRule = (name) => {
    if (!known.has(name)) known.set(name, [...new Set(firstOf(rules.find((rule) => rule.name === name)))]);
    return known.get(name);
  };
  const firstOf = (node) => {
    switch (node.type) {
      case 'token':
        return [node.code];
      case 'keyword':
        return [KEYWORDS];
      case 'any':
        return [ANYTHING];
      case 'rule_ref':
        return firstOfRule(node.name);
      case 'choice':
        return node.alternatives.flatMap(firstOf);
      case 'sequence':
        return firstOfSequence(node.elements, firstOf);
      case 'nothing':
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
  const all = rules.map(({ name }) => [name, firstOfRule(name)]);
  return new Map(all.filter(([, codes]) => !codes.includes(ANYTHING) && !codes.includes(NOTHING)));
}
