// Writes the code that matches each kind of expression of a grammar. A `site` says what surrounds the code:
//   into    the variable that takes the value, if it is wanted
//   fail    the statement that leaves on a mismatch, for a place that puts the position back
//   labels  the variable of each label in scope
//   parser  makes names, functions and tests (parser.js)
import { FIRST_KEYWORD } from './tokens.js';

const give = ({ into }, value) => (into ? `${into} = ${value};` : '');

const step = (mismatch, expected, site) =>
  `if (${mismatch}) { $silence || $expect(${expected}); ${site.fail} } $at++; ${give(site, true)}`;

/** Runs `onMatch` after a match. Otherwise it goes on from where it started. */
function attempt(node, site, onMatch) {
  const [start, block] = [site.parser.newName(), site.parser.newName()];
  const match = write(node, { ...site, fail: `break ${block};` });
  return `{ const ${start} = $at; ${block}: { ${match} ${onMatch} } $at = ${start}; }`;
}

function choice({ alternatives }, site) {
  const [start, done] = [site.parser.newName(), site.parser.newName()];
  const tries = alternatives.slice(0, -1).map((alternative) => {
    const block = site.parser.newName();
    return `${block}: { ${write(alternative, { ...site, fail: `break ${block};` })} break ${done}; } $at = ${start};`;
  });
  return `${done}: { const ${start} = $at; ${tries.join('\n')} ${write(alternatives.at(-1), site)} }`;
}

/** `finish` is given the variables of the elements that are kept, and the labels. */
function inTurn(elements, site, isKept, finish) {
  const labels = new Map(site.labels);
  const kept = [];
  const parts = elements.map((element) => {
    const into = element.label || isKept(element) ? site.parser.newName() : undefined;
    const match = write(element, { ...site, labels, into });
    if (element.label) labels.set(element.label, into);
    if (isKept(element)) kept.push(into);
    return into ? `let ${into}; ${match}` : match;
  });
  return `{ ${parts.join('\n')} ${finish(kept, labels)} }`;
}

function sequence({ elements }, site) {
  const picks = elements.filter(({ pick }) => pick).length;
  const isKept = ({ pick }) => site.into && (pick || picks === 0);
  return inTurn(elements, site, isKept, (kept) => give(site, picks === 1 ? kept[0] : `[${kept}]`));
}

function action({ expression, code }, site) {
  const start = site.parser.newName();
  const finish = (_kept, labels) => {
    const call = site.parser.call(code, labels);
    return `$start = ${start}; ${give(site, call) || `${call};`}`;
  };
  const elements = expression.type === 'sequence' ? expression.elements : [expression];
  return `{ const ${start} = $at; ${inTurn(elements, site, () => false, finish)} }`;
}

function optional({ expression, absent = 'null' }, site) {
  const done = site.parser.newName();
  return `${done}: { ${attempt(expression, site, `break ${done};`)} ${give(site, absent)} }`;
}

function repeat({ expression, delimiter }, min, max, site) {
  const [list, item, loop] = [site.parser.newName(), site.parser.newName(), site.parser.newName()];
  const round = { type: 'round', expression, delimiter, list };
  const next = attempt(round, { ...site, into: item }, `${list}.push(${item}); continue ${loop};`);
  return `{ const ${list} = []; ${loop}: for (; ${max ? `${list}.length < ${max}` : ''};) { let ${item}; ${next} break; }
    ${min ? `if (${list}.length < ${min}) ${site.fail}` : ''} ${give(site, list)} }`;
}

/** Matches without collecting expectations, and gives the variable that tells whether it did. */
function silently(node, site, onMatch = '') {
  const [matched, done] = [site.parser.newName(), site.parser.newName()];
  const match = attempt(node, site, `${matched} = true; ${onMatch} break ${done};`);
  return [matched, `let ${matched} = false; $silence++; ${done}: ${match} $silence--;`];
}

function lookAhead({ expression }, failsIf, site) {
  const start = site.parser.newName();
  const [matched, match] = silently(expression, { ...site, into: undefined }, `$at = ${start};`);
  return `{ const ${start} = $at; ${match} if (${failsIf}${matched}) ${site.fail} ${give(site, 'undefined')} }`;
}

function named({ expression, name }, site) {
  const [matched, match] = silently(expression, site);
  return `{ ${match} if (!${matched}) { $silence || $expect(${JSON.stringify(name)}); ${site.fail} } }`;
}

const predicate = ({ code }, failsIf, site) =>
  `$start = $at; if (${failsIf}${site.parser.call(code, site.labels)}) ${site.fail} ${give(site, 'undefined')}`;

function reference({ name }, { into, fail, parser }) {
  const call = into ? `(${into} = $parse${name}())` : `$parse${name}()`;
  const cannotStart = parser.cannotStart(name);
  return `if (${cannotStart ? `(${cannotStart} && $silence) || ` : ''}${call} === $FAILED) ${fail}`;
}

const inner = ({ expression }, site) => write(expression, site);

const WRITERS = {
  token: ({ code }, site) => step(`$codes[$at] !== ${code}`, code, site),
  keyword: (_node, site) => step(`$codes[$at] < ${FIRST_KEYWORD}`, 0, site),
  any: (_node, site) => step('$at === $codes.length - 1', 0, site),
  nothing: (_node, site) => give(site, "''"),
  rule_ref: reference,
  choice,
  sequence,
  action,
  optional,
  named,
  group: inner,
  labeled: inner,
  zero_or_more: (node, site) => repeat(node, 0, null, site),
  one_or_more: (node, site) => repeat(node, 1, null, site),
  repeated: (node, site) => repeat(node, (node.min ?? node.max).value, node.max.value, site),
  round: ({ expression, delimiter, list }, site) =>
    `${delimiter ? `if (${list}.length > 0) { ${write(delimiter, { ...site, into: undefined })} }` : ''}
    ${write(expression, site)}`,
  simple_and: (node, site) => lookAhead(node, '!', site),
  simple_not: (node, site) => lookAhead(node, '', site),
  semantic_and: (node, site) => predicate(node, '!', site),
  semantic_not: (node, site) => predicate(node, '', site),
};

export function write(node, site) {
  if (!Object.hasOwn(WRITERS, node.type)) throw new Error(`A grammar of tokens cannot use a ${node.type} expression`);
  return WRITERS[node.type](node, site);
}
