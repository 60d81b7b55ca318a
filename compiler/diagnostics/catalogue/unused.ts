import { defineWarning } from '../problem.js';

export const unusedVariable = defineWarning({
  code: 'unused-variable',
  summary: 'A variable is never read.',
  details: 'One that has to take a column, an OUT argument or the result of a call is left alone.',
  example: `CREATE FUNCTION area(r DOUBLE) RETURNS DOUBLE
BEGIN
  DECLARE diameter DOUBLE;
  RETURN PI() * r * r;
END`,
  word: (name: string, isSet: boolean) => ({
    message: `The variable ${name} is ${isSet ? 'set, but never read' : 'never used'}`,
    hint: isSet ? 'Use its value, or remove it with what sets it.' : 'Remove its declaration.',
  }),
});

export const unsetVariable = defineWarning({
  code: 'unset-variable',
  summary: 'A variable is read but never set, so it is always null.',
  example: `CREATE FUNCTION gross(net INTEGER) RETURNS INTEGER
BEGIN
  DECLARE tax INTEGER;
  RETURN net + tax;
END`,
  word: (name: string) => ({
    message: `The variable ${name} is read but never set, so it is always null`,
    hint: 'Give it a value. If null is meant, declare it with DEFAULT NULL.',
  }),
});

export const unusedParameter = defineWarning({
  code: 'unused-parameter',
  summary: 'A routine never uses an IN or INOUT parameter.',
  example: `CREATE FUNCTION volume(width INTEGER, height INTEGER, depth INTEGER) RETURNS INTEGER
  RETURN width * height * height`,
  word: (name: string, routine: string) => ({
    message: `${routine} never uses the value of its parameter ${name}`,
    hint: 'Use it, or remove it here and from the calls.',
  }),
});

export const unusedCursor = defineWarning({
  code: 'unused-cursor',
  summary: 'A cursor is never opened.',
  example: `CREATE PROCEDURE today() DYNAMIC RESULT SETS 1
BEGIN
  DECLARE answer CURSOR WITH RETURN FOR VALUES CURRENT DATE;
END`,
  word: (name: string, isNeeded: boolean) => ({
    message: `The cursor ${name} is never opened`,
    hint: isNeeded ? `It gives no rows without OPEN ${name}.` : 'Open it, or remove its declaration.',
  }),
});

export const unusedLabel = defineWarning({
  code: 'unused-label',
  summary: 'No LEAVE, ITERATE, GOTO or qualified name refers to a label.',
  details: 'The label of a block, and one that is repeated after END, serve as titles and are left alone.',
  example: `CREATE PROCEDURE halve(INOUT n INTEGER)
BEGIN
  halving: WHILE n > 10 DO
    SET n = n / 2;
  END WHILE;
END`,
  word: (name: string) => ({
    message: `Nothing refers to the label ${name}`,
    hint: 'Remove it, unless a jump was meant to name it.',
  }),
});
