import type { LoopChoice } from '../emit/journal.js';
import { canFail, hazardsOf } from '../ir/effects/hazards.js';
import type { For, Loop } from '../ir/index.js';
import { walker } from '../ir/walk.js';
import type { Phrases } from './expressions.js';
import type { LoopExplanation, Reasoning } from './model.js';

function statementOf(node: Loop | For): LoopExplanation['statement'] {
  if (node.kind === 'for') return 'FOR';
  if (node.condition) return 'WHILE';
  return node.until ? 'REPEAT' : 'LOOP';
}

function whyOpen({ condition }: Loop): Reasoning {
  if (!condition) return { reason: 'A native `while (true)` loop, left by `break`.', remedy: null };
  const loop = 'A native `while` loop with a test inside';
  return canFail(condition)
    ? { reason: `${loop}, because the test can fail.`, remedy: 'Compute what can fail before the loop.' }
    : { reason: `${loop}, because the test takes several steps or resets SQLSTATE.`, remedy: null };
}

function whyListed({ query }: For): Reasoning {
  const loop = 'A native `for` loop over a list of all the rows, which is made first';
  return hazardsOf((walk) => walk.relation(query.relation)).fails
    ? { reason: `${loop} because the query can fail.`, remedy: 'Move arithmetic and calls from the query to the body.' }
    : {
        reason: `${loop} because what the query reads may change.`,
        remedy: 'Let the query read only local variables that the body and its handlers leave alone.',
      };
}

function reasoningFor({ node, form }: LoopChoice): Reasoning {
  switch (form) {
    case 'counted':
      return { reason: 'A native counting `for` loop.', remedy: null };
    case 'tested':
      return { reason: 'A native `while` loop.', remedy: null };
    case 'open':
      return whyOpen(node);
    case 'fused':
      return { reason: "The body runs inside the query's own native loops, with no list of rows.", remedy: null };
    case 'listed':
      return whyListed(node);
    case 'streamed':
      return { reason: 'A loop over a cursor, which awaits its rows from the database in batches.', remedy: null };
  }
}

function savingsOf(node: Loop | For, phrases: Phrases): string[] {
  const reserved = (node.reserves ?? []).map(({ array }) => array);
  const savings = new Set(reserved.map(({ spelling }) => `${spelling} is given its room once, before the loop.`));
  walker({
    expression(part) {
      if (part.kind === 'cached' && node.caches?.includes(part.cache))
        savings.add(`${phrases.of(part)} is computed once.`);
    },
  }).statement(node);
  return [...savings];
}

export const explainLoop = (choice: LoopChoice, phrases: Phrases): Omit<LoopExplanation, 'line'> => ({
  statement: statementOf(choice.node),
  form: choice.form,
  ...reasoningFor(choice),
  savings: savingsOf(choice.node, phrases),
});
