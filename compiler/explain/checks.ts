// Why each check stayed. The emitter's journal says which did.
import { publishDecimal } from '../../runtime/index.js';
import type { CheckChoice } from '../emit/journal.js';
import { capacityOf } from '../ir/capacity.js';
import { describeType } from '../ir/describe-type.js';
import type { Arithmetic, ElementRead, ElementTarget, Expression, Rescale } from '../ir/index.js';
import { rangeOf, typeRange, uncheckedRange } from '../ir/range.js';
import { decimal, scaleOf } from '../ir/types.js';
import { type Phrases, withoutConversions } from './expressions.js';
import type { CheckExplanation, CheckKind, Reasoning } from './model.js';

const KINDS = {
  read: 'bounds',
  store: 'bounds',
  'early-store': 'bounds',
  overflow: 'overflow',
  division: 'division',
  null: 'null',
  copy: 'copy',
  'field-copy': 'copy',
  'argument-copy': 'copy',
  'cursor-copy': 'copy',
} satisfies Record<CheckChoice['kind'], CheckKind>;

export const checkKindOf = ({ kind }: CheckChoice): CheckKind => KINDS[kind];

const because = (reason: string, remedy: string | null = null): Reasoning => ({ reason, remedy });

const code = (sql: string): string => `\`${sql}\``;

const UNTRACKED_ARRAY = because(
  'Only the length of a local variable or a parameter is tracked.',
  'Work on the array in a local variable.',
);

function whyRead({ array, index }: ElementRead, phrases: Phrases): Reasoning {
  if (array.kind !== 'variable') return UNTRACKED_ARRAY;
  const length = `CARDINALITY(${phrases.of(array)})`;
  if (index.kind !== 'variable' && index.kind !== 'literal' && index.kind !== 'arithmetic') {
    return because(
      'The subscript is not a variable, so its value is not tracked.',
      `Put it in a variable, and test that it is ${code(`BETWEEN 1 AND ${length}`)}.`,
    );
  }
  const subscript = phrases.of(index);
  if (rangeOf(index).min < 1n) {
    return because(
      'Nothing shows that the subscript is at least 1.',
      `Test ${code(`${subscript} BETWEEN 1 AND ${length}`)} beforehand.`,
    );
  }
  return because(
    'Nothing shows that the array is that long here.',
    `Test ${code(`${subscript} <= ${length}`)} in an enclosing IF or WHILE.`,
  );
}

function whyStore({ array, index, position }: ElementTarget, phrases: Phrases): Reasoning {
  if (array.kind !== 'variable' || array.type.kind !== 'array') return UNTRACKED_ARRAY;
  const length = `CARDINALITY(${phrases.target(array)})`;
  const capacity = capacityOf(array.type);
  if (position && index.nullable) {
    return because('The subscript may be null.', `Test ${code(`${phrases.of(index)} IS NOT NULL`)} beforehand.`);
  }
  if (position) {
    return because(
      `The array may outgrow the ${capacity} elements that it can hold.`,
      `Test ${code(`${phrases.of(index)} <= ${capacity}`)} beforehand.`,
    );
  }
  return because(
    'Nothing shows that the subscript is inside the array or just past its end.',
    `Fill a new array in order from 1, or test ${code(`${phrases.of(index)} BETWEEN 1 AND ${length}`)} beforehand.`,
  );
}

function whyOverflow(node: Arithmetic | Rescale): Reasoning {
  const { min, max } = node.range ?? uncheckedRange(node);
  const extreme = publishDecimal(max > typeRange(node.type).max ? max : min, decimal(31, scaleOf(node.type)));
  return because(
    `As far as is known it can reach ${extreme}, which does not fit ${describeType(node.type)}.`,
    node.kind === 'rescale'
      ? 'Test the value against constants beforehand or, unless it is a running total, give the target a wider type.'
      : 'Test the operands against constants beforehand or, unless it is a running total, cast one to a wider type.',
  );
}

function whyNull(node: Expression): Reasoning {
  if (node.type.kind === 'row') return because('A row as a whole may be NULL.');
  switch (node.kind) {
    case 'variable':
      return 'mode' in node.variable && node.variable.mode !== 'out'
        ? because('A caller may pass NULL.', 'Leave early if it IS NULL, or set it once with COALESCE.')
        : because(
            'It may be unset, or set from a value that may be NULL.',
            'Give it a DEFAULT, and put COALESCE around what is assigned to it.',
          );
    case 'global':
      return because('Any routine may set a global variable to NULL.', 'Read it once into a variable, with COALESCE.');
    case 'element':
    case 'field':
      return because('Any element or field may be NULL.');
    case 'column':
      return because('The column may hold NULL.');
    default:
      return because('Its result may be NULL.');
  }
}

const COPIED = because(
  'Something else still holds the array, and its receiver may change it.',
  'Change it in place, through an INOUT parameter or `SET a = f(a)`, outside the reach of handlers.',
);

function whyArgument(isAsync: boolean): Reasoning {
  return isAsync
    ? because('The argument is copied on entry, since JavaScript could change it while the routine waits.')
    : because(
        'The argument is copied on entry, since the routine changes it.',
        'Make it an IN parameter that is only read.',
      );
}

const CURSOR_COPY = because(
  'The open cursor must not see later changes to the array.',
  'Use a declared cursor, and build with `--allow-array-value-changes`.',
);

export function explainCheck(
  choice: CheckChoice,
  phrases: Phrases,
  isAsync: boolean,
): Omit<CheckExplanation, 'kind' | 'line'> {
  switch (choice.kind) {
    case 'read':
      return { subject: phrases.of(choice.node), ...whyRead(choice.node, phrases) };
    case 'store':
      return { subject: `SET ${phrases.target(choice.node)}`, ...whyStore(choice.node, phrases) };
    case 'early-store':
      return {
        subject: `SET ${phrases.target(choice.node)}`,
        ...because('A statement with several targets checks each before it sets any.', 'Set it by itself.'),
      };
    case 'overflow':
      return { subject: phrases.of(choice.node), ...whyOverflow(choice.node) };
    case 'division':
      return {
        subject: phrases.of(choice.node),
        ...because('The divisor may be zero.', 'Have the divisor in a variable, and test that it is `> 0` beforehand.'),
      };
    case 'null':
      return { subject: phrases.of(choice.node), ...whyNull(withoutConversions(choice.node)) };
    case 'copy':
      return { subject: phrases.of(choice.node), ...COPIED };
    case 'field-copy':
      return {
        subject: phrases.target(choice.node),
        ...because('Rows are shared, and so are their arrays.', 'Fill a local array, and then set the field once.'),
      };
    case 'argument-copy':
      return { subject: choice.node.spelling, ...whyArgument(isAsync) };
    case 'cursor-copy':
      return { subject: choice.node.spelling, ...CURSOR_COPY };
  }
}
