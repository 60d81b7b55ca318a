import { printable } from '../../diagnostics/render/text.js';
import type { PlanNode, Reasoning, RoutineExplanation } from '../model.js';
import { CHECK_TITLES, checkSections, useSections } from './groups.js';

const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

const section = (title: string, lines: readonly string[]): string[] =>
  lines.length > 0 ? ['', title, ...indented(lines)] : [];

function atLines(lines: Iterable<number>): string {
  const all = [...lines];
  return `${all.length === 1 ? 'line' : 'lines'} ${all.join(', ')}`;
}

const remedyLines = ({ remedy }: Reasoning): string[] => (remedy ? [`Remedy: ${remedy}`] : []);

function planLines({ operator, details, database, inputs }: PlanNode): string[] {
  const bound = database?.parameters.map((value, position) => `$${position + 1} = ${value}`) ?? [];
  const notes = [...(database ? [database.sql] : []), ...(bound.length > 0 ? [bound.join(', ')] : [])];
  const branches = inputs.flatMap((input, position) => {
    const [first, rest] = position === inputs.length - 1 ? ['└─ ', '   '] : ['├─ ', '│  '];
    return planLines(input).map((line, at) => (at === 0 ? first : rest) + line);
  });
  return [
    details.length > 0 ? `${operator}: ${details.join('; ')}` : operator,
    ...notes.map((note) => `${inputs.length > 0 ? '│' : ' '}  ${note}`),
    ...branches,
  ];
}

const checkLines = (routine: RoutineExplanation): string[] =>
  checkSections(routine).flatMap(({ kind, tally, groups }) => [
    '',
    `${CHECK_TITLES[kind]}: ${tally}`,
    ...groups.flatMap((group) =>
      indented([
        ...Array.from(group.subjects, ([subject, lines]) => `${atLines(lines)}: ${subject}`),
        ...indented([group.reason, ...remedyLines(group)]),
      ]),
    ),
  ]);

function routineLines(routine: RoutineExplanation): string[] {
  const { kind, name, file, line, asyncBecause, loops, queries } = routine;
  const chain = asyncBecause.map((step) => `${step.file}:${step.line}: ${step.routine} ${step.action}`);
  const loopLines = loops.flatMap((loop) => [
    `line ${loop.line}, ${loop.statement}: ${loop.reason}`,
    ...indented([...loop.savings, ...remedyLines(loop)]),
  ]);
  const body = [
    ...(routine.export ? [`Exported as ${routine.export}`] : []),
    ...(chain.length > 0 ? ['Async, because', ...indented(chain)] : ['Synchronous']),
    ...useSections(routine).flatMap(([title, uses]) =>
      section(
        title,
        uses.map((use) => `${use.kind} ${use.name} (${atLines(use.lines)})`),
      ),
    ),
    ...section('Loops', loopLines),
    ...checkLines(routine),
    ...queries.flatMap((query) => section(`Plan at line ${query.line}`, planLines(query.plan))),
  ];
  return [`${kind} ${name} (${file}:${line})`, ...indented(body)];
}

export const renderText = (routines: readonly RoutineExplanation[]): string =>
  routines
    .map((routine) =>
      routineLines(routine)
        .map((line) => printable(line).trimEnd())
        .join('\n'),
    )
    .join('\n\n');
