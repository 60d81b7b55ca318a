// Follows the calls of an async routine to the nearest thing that needs a session.

import type { ProgramEffects } from '../ir/effects/index.js';
import { type SessionUse, type Survey, surveyRoutine } from '../ir/effects/survey.js';
import type { Program, Routine } from '../ir/index.js';
import { qualifiedName } from '../ir/types.js';
import { lineOf, type Span } from '../syntax/source.js';
import type { AsyncStep } from './model.js';
import { placesIn } from './places.js';
import { sequenceUseOf } from './sequences.js';

function actionOf(use: SessionUse): string {
  switch (use.kind) {
    case 'external':
      return 'is external, so the session supplies its body';
    case 'global':
      return `uses the global variable ${qualifiedName(use.variable)}`;
    case 'remote':
      return 'queries a table';
    case 'change':
    case 'remote-change':
    case 'truncate':
      return 'changes a table';
    case 'define':
      return 'runs DDL';
    case 'block':
      return 'declares a cursor over dynamic SQL';
    case 'open':
    case 'prepare':
    case 'execute':
      return 'runs dynamic SQL';
    case 'call':
      return `calls ${qualifiedName(use.routine)}, which keeps its state in the session`;
    default: {
      const sequence = use.kind === 'apply' && sequenceUseOf(use);
      return sequence ? `uses the sequence ${sequence.name}` : 'uses a register or other state of the session';
    }
  }
}

function stepAt({ definition }: Survey, isThere: (node: SessionUse) => boolean, action: string): AsyncStep {
  const { statements, expressions, relations, targets } = placesIn(definition);
  const all: (readonly [SessionUse, Span])[] = [...statements, ...expressions, ...relations, ...targets];
  const span = all.find(([node]) => isThere(node))?.[1] ?? definition.routine.span;
  return { routine: qualifiedName(definition.routine), file: span.file.path, line: lineOf(span), action };
}

const callStep = (caller: Survey, callee: Routine): AsyncStep =>
  stepAt(caller, (node) => 'routine' in node && node.routine === callee, `calls ${qualifiedName(callee)}`);

function lastStep(survey: Survey): AsyncStep {
  const { sessionUse } = survey;
  if (sessionUse) return stepAt(survey, (node) => node === sessionUse, actionOf(sessionUse));
  return stepAt(survey, ({ kind }) => kind === 'open', 'opens a cursor variable, whose query may need the session');
}

export function chainFinder(program: Program, effects: ProgramEffects): (routine: Routine) => AsyncStep[] {
  const all = program.routines.flatMap((definition) => surveyRoutine(definition));
  const surveys = new Map(all.map((each) => [each.definition.routine, each]));
  const asyncSurvey = (routine: Routine): Survey | undefined =>
    effects.of(routine).session ? surveys.get(routine) : undefined;

  return (routine) => {
    const start = asyncSurvey(routine);
    if (!start) return [];
    const callers = new Map<Survey, Survey | undefined>([[start, undefined]]);
    for (const survey of callers.keys()) {
      for (const callee of [...survey.callees].map(asyncSurvey)) {
        if (callee && !callers.has(callee)) callers.set(callee, survey);
      }
    }
    const chainTo = (survey: Survey): AsyncStep[] => {
      const caller = callers.get(survey);
      return caller ? [...chainTo(caller), callStep(caller, survey.definition.routine)] : [];
    };
    const reached = [...callers.keys()];
    const cause = reached.find((each) => each.sessionUse) ?? reached.find((each) => each.opensCursorValue) ?? start;
    return [...chainTo(cause), lastStep(cause)];
  };
}
