import { check } from 'sqlpl';
import { expect, test } from 'vitest';

const findingsIn = async (statement) => {
  const content = `CREATE TYPE ints AS INTEGER ARRAY[3]@
    CREATE TYPE item AS ROW (quantity INT)@
    CREATE PROCEDURE main(INOUT total INT, INOUT a ints, INOUT r item) whole: BEGIN
      DECLARE too_low CONDITION FOR '75001';
      DECLARE orders CURSOR FOR VALUES 1;
      ${statement};
    END@`;
  const { diagnostics } = await check([{ path: 'test.sql', content }]);
  return diagnostics.filter(({ line }) => line === 6).map(({ severity, code, hint }) => [severity, code, hint]);
};

test.each([
  ['SET total = totl', 'error', 'unknown-name', 'Did you mean TOTAL?'],
  ['SET toatl = 1', 'error', 'unknown-target', 'Did you mean TOTAL?'],
  ['SET r.quantty = 1', 'error', 'unknown-field', 'Did you mean QUANTITY?'],
  ['LEAVE hole', 'error', 'unknown-label', 'Did you mean WHOLE?'],
  ['SIGNAL too_lo', 'error', 'unknown-condition', 'Did you mean TOO_LOW?'],
  ['OPEN ordres', 'error', 'unknown-cursor', 'Did you mean ORDERS?'],
  ['GET DIAGNOSTICS total = ROWCOUNT', 'error', 'unknown-item', 'Did you mean ROW_COUNT?'],
  ['SET total = CARDINALTY(a)', 'error', 'unknown-routine', 'Did you mean CARDINALITY?'],
  ['SET total = SQLCODE', 'error', 'unknown-name', 'DECLARE SQLCODE INTEGER'],
  ['SET total = a[0]', 'warning', 'subscript-out-of-range', 'first element'],
])('%s', async (statement, severity, code, hint) => {
  expect(await findingsIn(statement)).toEqual([[severity, code, expect.stringContaining(hint)]]);
});

test.each(['SET a[4] = 1', 'SET a[-1] = 1', 'SET total = a[4]'])('%s is a warning', async (statement) => {
  expect(await findingsIn(statement)).toEqual([['warning', 'subscript-out-of-range', expect.any(String)]]);
});
