// One page with no script, which loads nothing.
import { counted } from '../../diagnostics/counted.js';
import type { PlanNode, Reasoning, RoutineExplanation } from '../model.js';
import { CHECK_TITLES, checkSections, useSections } from './groups.js';
import { html, type Markup } from './markup.js';
import { STYLE } from './style.js';

/** Anchors are made of numbers alone. */
interface Article extends RoutineExplanation {
  readonly id: string;
}

const lineLinks = ({ id }: Article, lines: Iterable<number>): Markup[] =>
  Array.from(lines, (line) => html`<a class="line" href="#${id}-${line}">${line}</a>`);

const withCode = (sentence: string): (Markup | string)[] =>
  sentence.split('`').map((part, position) => (position % 2 === 1 ? html`<code>${part}</code>` : part));

const remedy = ({ remedy }: Reasoning): Markup | undefined =>
  remedy ? html`<p class="remedy">${withCode(remedy)}</p>` : undefined;

const titled = (title: Markup | string, items: readonly Markup[]): Markup | false =>
  items.length > 0 && html`<h3>${title}</h3><ul class="findings">${items}</ul>`;

function planTree({ operator, details, database, inputs }: PlanNode): Markup {
  const place = operator === 'UNNEST' || operator === 'ARRAY_AGG' ? 'array' : 'local';
  const bound = database?.parameters.map((value, position) => html`<span>$${position + 1} = ${value}</span>`);
  const box = html`<div class="node ${database ? 'database' : place}"><b>${operator}</b>${details.map(
    (detail) => html`<span>${detail}</span>`,
  )}${database && html`<pre>${database.sql}</pre>`}${bound}</div>`;
  return html`<li>${box}${inputs.length > 0 && html`<ul>${inputs.map(planTree)}</ul>`}</li>`;
}

const plans = (routine: Article): Markup[] =>
  routine.queries.map(
    ({ line, plan }) =>
      html`<figure><figcaption>Plan at line ${lineLinks(routine, [line])}</figcaption><ul class="plan">${planTree(plan)}</ul></figure>`,
  );

function listing({ id, sql, line: first, checks, loops, queries }: Article): Markup {
  const tagged = [
    ...loops.map(({ line }) => ({ line, tag: 'loop' })),
    ...queries.map(({ line }) => ({ line, tag: 'plan' })),
    ...checks.map(({ line, kind }) => ({ line, tag: kind })),
  ];
  const rows = sql.split(/\r\n?|\n/).map((text, offset) => {
    const line = first + offset;
    const tags = new Set(tagged.filter((each) => each.line === line).map(({ tag }) => tag));
    const marks = Array.from(tags, (tag) => html`<i class="tag ${tag}">${tag}</i>`);
    return html`<div id="${id}-${line}"><span class="number">${line}</span><code>${text}</code>${marks}</div>`;
  });
  return html`<div class="listing">${rows}</div>`;
}

const checkFindings = (routine: Article): Markup[] =>
  checkSections(routine).map(({ kind, tally, groups }) => {
    const items = groups.map((group) => {
      const subjects = Array.from(
        group.subjects,
        ([subject, lines]) => html`<div><code>${subject}</code>${lineLinks(routine, lines)}</div>`,
      );
      return html`<li class="${kind}">${subjects}<p>${group.reason}</p>${remedy(group)}</li>`;
    });
    return html`<h3>${CHECK_TITLES[kind]} <small>${tally}</small></h3><ul class="findings">${items}</ul>`;
  });

function findings(routine: Article): Markup {
  const chain = routine.asyncBecause.map(
    (step) => html`<li><code>${step.routine}</code> ${step.action} <small>${step.file}:${step.line}</small></li>`,
  );
  const uses = useSections(routine).map(([title, all]) =>
    titled(
      title,
      all.map(({ kind, name, lines }) => html`<li>${kind} <code>${name}</code>${lineLinks(routine, lines)}</li>`),
    ),
  );
  const loops = routine.loops.map(
    (loop) =>
      html`<li class="loop"><code>${loop.statement}</code>${lineLinks(routine, [loop.line])}<p>${withCode(loop.reason)}</p>${loop.savings.map(
        (saving) => html`<p>${saving}</p>`,
      )}${remedy(loop)}</li>`,
  );
  return html`<div>${titled('Async, because', chain)}${uses}${titled('Loops', loops)}${checkFindings(routine)}</div>`;
}

const modeOf = ({ asyncBecause }: Article): string => (asyncBecause.length > 0 ? 'async' : 'sync');

const article = (routine: Article): Markup => html`<article id="${routine.id}">
<h2>${routine.name} <i class="tag ${modeOf(routine)}">${modeOf(routine)}</i></h2>
<p class="about">${routine.kind} at ${routine.file}:${routine.line}${routine.export && html`, exported as <code>${routine.export}</code>`}</p>
<div class="columns">${listing(routine)}${findings(routine)}</div>
<div class="plans">${plans(routine)}</div>
</article>
`;

const entry = (routine: Article): Markup =>
  html`<a href="#${routine.id}">${routine.name}<small>${modeOf(routine)} ${routine.kind}, ${counted(routine.checks.length, 'check')}, ${counted(routine.queries.length, 'plan')}</small></a>`;

export function renderHtml(routines: readonly RoutineExplanation[]): string {
  const articles = routines.map((routine, position) => ({ ...routine, id: `r${position}` }));
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>sqlpl explain</title>
<style>${STYLE}</style>
</head>
<body>
<nav><h1>sqlpl explain</h1>${articles.map(entry)}
<p class="legend">In a plan, rows flow upwards.<span class="node local">JavaScript</span><span class="node array">arrays</span><span class="node database">the database</span></p></nav>
<main>
${articles.map(article)}</main>
</body>
</html>`.text;
}
