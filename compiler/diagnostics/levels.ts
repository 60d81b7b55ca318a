// How much each warning counts. The options and the comments in a source say it in the same words.
import { problemKinds, type Severity, type Wording } from './problem.js';
import { didYouMean } from './suggest.js';

export type Level = Severity | 'off';

/** Levels by the name of a warning. `all` stands for those that are not named. */
export type Levels = Readonly<Record<string, Level>>;

const LEVELS: readonly unknown[] = ['off', 'warning', 'error'] satisfies Level[];

export const isLevel = (value: unknown): value is Level => LEVELS.includes(value);

export const levelIn = (levels: Levels, code: string): Level | undefined => levels[code] ?? levels.all;

/** What is wrong with giving `name` this level, if anything is. */
export function faultInLevel(name: string, level: unknown): Required<Wording> | undefined {
  const severity = name === 'all' ? 'warning' : problemKinds.get(name)?.severity;
  if (severity === 'error') return { message: `${name} is an error`, hint: 'Only a warning can be given a level.' };
  if (severity === undefined) {
    const names = [...problemKinds.values()].filter((kind) => kind.severity === 'warning').map(({ code }) => code);
    const hint = didYouMean(name.toLowerCase(), names) ?? `The names are all, ${names.sort().join(', ')}.`;
    return { message: `There is no warning named ${name}`, hint };
  }
  return isLevel(level)
    ? undefined
    : { message: `${name} needs a level`, hint: `The levels are ${LEVELS.join(', ')}.` };
}

/** The first fault in a table of levels, in one line. */
export function faultInLevels(levels: object): string | undefined {
  const [fault] = Object.entries(levels).flatMap(([name, level]) => faultInLevel(name, level) ?? []);
  return fault && `${fault.message}. ${fault.hint}`;
}

/** Reads `name=level, name=level`. */
export const splitLevels = (text: string): [name: string, level: string | undefined][] =>
  text
    .replace(/\s*=\s*/g, '=')
    .split(/[\s,]+/)
    .filter(Boolean)
    .map((pair) => {
      const [name = '', level] = pair.split('=');
      return [name, level];
    });
