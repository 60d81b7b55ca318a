// Where control can go from a statement. A long handler is a closure, which `break` and `return` cannot leave: it
// returns the number of the exit that it wants, and its caller takes that exit.
import type { Handler, Label } from '../../ir/index.js';
import { type Frame, inBlock } from '../frame.js';
import type { Js } from '../js.js';

export interface Closure {
  readonly exits: Destination[];
}

export interface Destination {
  /** The closure in which `text` works. */
  readonly closure: Closure | undefined;
  readonly text: string;
  used?: true;
}

export interface ActiveHandler {
  readonly handler: Handler;
  /** Writes the code that runs the handler for the condition in `raised`. */
  readonly activate: (frame: Frame, raised: Js) => void;
}

export interface HandlerScope {
  readonly outer: HandlerScope | undefined;
  readonly handlers: readonly ActiveHandler[];
  /** One `try` around the block's body takes its errors, so its statements need none of their own. */
  readonly catchesWholeBody: boolean;
}

export type LabelExits = Partial<Record<'leave' | 'iterate' | 'goto', Destination>>;

export interface Flow {
  readonly handlers: HandlerScope | undefined;
  readonly closure: Closure | undefined;
  /** The condition that activated the enclosing handler. */
  readonly stacked: Js | undefined;
  /** In a loop, or in a routine that one calls. */
  readonly inLoop: boolean;
  /** The savepoint of the enclosing ATOMIC block, in a routine that has a session. */
  readonly atomic?: Js;
  /** Shared by the whole function. */
  readonly labels: Map<Label, LabelExits>;
}

export const withFlow = (frame: Frame, changes: Partial<Flow>): Frame => ({
  ...frame,
  flow: { ...frame.flow, ...changes },
});

export const destination = (frame: Frame, text: string): Destination => ({ closure: frame.flow.closure, text });

export function addExits(label: Label | undefined, exits: LabelExits, { flow }: Frame): void {
  if (label) flow.labels.set(label, { ...flow.labels.get(label), ...exits });
}

export function jump(target: Destination, frame: Frame): void {
  const { closure } = frame.flow;
  target.used = true;
  if (!closure || target.closure === closure) {
    frame.code.line(target.text);
    return;
  }
  if (!closure.exits.includes(target)) closure.exits.push(target);
  frame.code.line(`return ${closure.exits.indexOf(target) + 1};`);
}

/** Calls a closure, and takes the exit that it asks for. */
export function callClosure(js: Js, { exits }: Closure, frame: Frame): void {
  if (exits.length === 0) {
    frame.code.line(`${js.text};`);
    return;
  }
  const exit = frame.names.fresh('exit');
  frame.code.line(`const ${exit} = ${js.text};`);
  for (const [position, target] of exits.entries()) jump(target, inBlock(frame, `if (${exit} === ${position + 1})`));
}
