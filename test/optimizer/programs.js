// Random whole programs that always end. Every variable is an output, and handlers copy what they see into outputs.
import fc from 'fast-check';

const one = (...choices) => fc.constantFrom(...choices);
const often = (weight, arbitrary) => ({ weight, arbitrary });

/** A tagged template whose holes are arbitraries of text. */
const sql = (texts, ...holes) =>
  fc
    .tuple(...holes.map((hole) => (typeof hole === 'object' ? hole : fc.constant(hole))))
    .map((values) => String.raw({ raw: texts }, ...values));

const orNothing = (arbitrary) => fc.oneof(fc.constant(''), arbitrary);

const sequence = (statement, maxLength) =>
  fc.array(statement, { minLength: 1, maxLength }).map((list) => list.join('\n'));

const array = one('a', 'b', 'c');
const writableArray = one('b', 'c');
const counter = one('i', 'j', 'k1', 'k2', 'k3');
const writable = one('i', 'i', 'j', 'j', 'n', 'small', 'big', 'money', 'wide');
const near = (base) => fc.oneof(often(3, base), often(2, sql`${base} ${one('+ 1', '- 1', '+ 2', '- 2')}`));
const limit = fc.oneof(one('m', '0', '1', '3', '8'), sql`CARDINALITY(${array})`);
const subscript = fc.oneof(often(5, near(counter)), often(2, near(limit)), often(1, sql`${limit} - ${counter} + 1`));

const EDGES = [
  '32767',
  '-32768',
  '2147483647',
  '-2147483647',
  '46341',
  '9007199254740991',
  '9223372036854775807',
  '9999999.99',
  '0.07',
];

const { number, condition } = fc.letrec((tie) => ({
  number: fc.oneof(
    { maxDepth: 2 },
    often(6, fc.oneof(near(counter), writable, limit, one('-1', '2', '7'))),
    often(1, one(...EDGES, 'NULLIF(m, 2)')),
    often(3, sql`${array}[${subscript}]`),
    often(4, sql`(${tie('number')} ${one('+', '+', '-', '-', '*')} ${tie('number')})`),
    often(1, sql`${one('INTEGER', 'SMALLINT', 'BIGINT')}(${tie('number')}) / ${one('i', 'j', '2', '-1')}`),
    often(
      1,
      sql`${one('MOD', 'COALESCE', 'COALESCE', 'NULLIF', 'twice', 'ratio', 'guarded')}(INTEGER(${tie('number')}), ${near(counter)})`,
    ),
    often(1, sql`CASE WHEN ${tie('condition')} THEN ${tie('number')} ELSE ${tie('number')} END`),
    often(
      1,
      sql`(SELECT ${one('COUNT(*)', 'MAX(v)', 'SUM(v)')} FROM UNNEST(${array}) AS t(v) WHERE v ${one('=', '<', '<>')} ${counter})`,
    ),
    often(
      1,
      sql`(SELECT SUM((SELECT ${one('COUNT(*)', 'MAX(10 / w)')} FROM UNNEST(${array}) AS u(w) WHERE w ${one('=', '<')} v)) FROM UNNEST(${array}) AS t(v))`,
    ),
    often(
      1,
      sql`${one('INTEGER(note)', 'ABS(m)', 'LENGTH(VARCHAR(m))', 'SIGN(n)', 'BITAND(i, 3)', "LENGTH(REPEAT('ab', m))")}`,
    ),
  ),
  condition: fc.oneof(
    { maxDepth: 2 },
    often(5, sql`${near(counter)} ${one('<', '<=', '>', '>=', '=', '<>')} ${fc.oneof(near(limit), counter)}`),
    often(3, sql`${tie('number')} ${one('<', '<=', '>', '=')} ${tie('number')}`),
    often(2, sql`${fc.oneof(writable, limit)} IS ${one('', 'NOT ')}NULL`),
    often(1, sql`${counter} ${one('', 'NOT ')}BETWEEN 1 AND ${limit}`),
    often(1, sql`${counter} ${one('', 'NOT ')}IN (SELECT v FROM UNNEST(${array}) AS t(v))`),
    often(
      2,
      sql`EXISTS (SELECT 1 FROM UNNEST(${array}) AS t(v) WHERE ${one('', 'v < m AND ', 'v <> j AND ', '6 / v > 1 AND ')}${one('v', 'v + 1', 'v - n')} = ${fc.oneof(counter, sql`a[${counter}]`)})`,
    ),
    often(
      1,
      sql`EXISTS (SELECT 1 FROM UNNEST(${array}) AS t(v) WHERE ${one('', 'b IS NOT NULL AND ', 'i BETWEEN 1 AND CARDINALITY(b) AND ')}v > (SELECT ${one('AVG(w)', 'MAX(6 / w)', 'MIN(w + b[i])')} FROM UNNEST(b) AS u(w)))`,
    ),
    often(3, sql`(${tie('condition')} ${one('AND', 'OR')} ${tie('condition')})`),
    often(1, sql`NOT (${tie('condition')})`),
  ),
}));

const simple = fc.oneof(
  often(4, sql`SET ${writable} = ${number};`),
  often(
    2,
    sql`SET ${one('money', 'wide', 'big')} = ${one('', 'money + ', 'money - ', '0.005 - ', 'i + ')}${one('money', 'money * 0.075', 'wide', '-0.01')} / ${one('i', 'n', '3', '-0.7', 'money', '1000')}${one('', ' - j')};`,
  ),
  often(3, sql`SET ${one('i = i', 'j = j', 'i = j', 'j = i')} ${one('+ 1', '- 1', '+ m')};`),
  often(2, sql`SET ${one('i', 'j')} = ${fc.oneof(near(limit), one('NULL'))};`),
  often(6, sql`SET ${writableArray}[${subscript}] = ${number};`),
  often(1, sql`SET ${writableArray} = ${fc.oneof(array, one('NULL', 'ARRAY[]', 'ARRAY[1, NULL, 3]'))};`),
  often(1, sql`SET ${writableArray} = TRIM_ARRAY(${array}, ${one('1', '1', '2', 'm')});`),
  often(
    1,
    sql`WHILE CARDINALITY(b) > ${one('0', '1', 'm')} AND b[CARDINALITY(b)] < ${counter} DO SET b = TRIM_ARRAY(b, 1); END WHILE;`,
  ),
  often(1, sql`SET (i, j) = (${number}, ${near(counter)});`),
  often(1, sql`SET ${writableArray} = appended(${array}, ${counter});`),
  often(2, sql`CALL vet(${writableArray}, ${near(counter)});`),
  often(1, sql`SET ${writableArray}[CARDINALITY(${array}) + 1] = ${counter};`),
  often(
    1,
    sql`SET ${writableArray} = ARRAY[SELECT v FROM UNNEST(${array}, a) WITH ORDINALITY AS t(v, w, p) ORDER BY ${one('v', 'v DESC', 'p DESC', 'w DESC NULLS LAST, v')}${one('', ' FETCH FIRST 2 ROWS ONLY')}];`,
  ),
  often(2, sql`CALL grow(${writableArray}, ${array}, ${one('i', 'j')});`),
  often(1, sql`SELECT v, p INTO i, j FROM UNNEST(${array}) WITH ORDINALITY AS t(v, p) WHERE p = ${one('k1', 'm')};`),
  often(1, sql`SET note = note || VARCHAR(${counter});`),
  often(1, sql`IF ${condition} THEN SIGNAL SQLSTATE '${one('75001', '01H01')}'; END IF;`),
);

const handler = sql`DECLARE ${one('CONTINUE', 'CONTINUE', 'EXIT')} HANDLER
  FOR ${one('SQLEXCEPTION', 'SQLEXCEPTION', "SQLSTATE '2202E'", "SQLSTATE '22003'", "SQLSTATE '22012'", "SQLSTATE '75001'", "SQLSTATE '22018'", 'NOT FOUND', 'SQLWARNING')}
  BEGIN SET seen = ${array}; SET trail = MOD(trail * 31 + COALESCE(i, 5), 1000003); ${fc.oneof(one('', 'SET i = 9;', 'SET j = NULL;', 'SET b = NULL;', 'SET (i, j) = (0, -1);'), simple)} END;`;

const mayFail = one('SET n = 10 / MOD(m, 2);', 'SET n = a[m];', 'IF a[m] > 0 THEN SET n = 1; END IF;');

// A counting loop ends because nothing else assigns its counter, and arrays have a maximum. Others burn fuel.
const BURN = 'SET fuel = fuel + 1; IF fuel > 40 THEN RETURN; END IF;';

function statement(depth) {
  if (depth > 3) return simple;
  const body = sequence(statement(depth + 1), 3);
  const k = `k${depth}`;
  const fill = fc.oneof(fc.constant(''), sql`SET ${writableArray}[${k}] = ${number};`);
  const item = one('m', `a[${k}]`, `${k} * 2`);
  const rising = one(`${k} - m + 1`, `${k} + m`, `${k} - j + i`, `${k} - 1`, `${k} + 1`, `m - ${k}`);
  const appends = fc.oneof(
    often(2, sql`SET c[${k}] = ${item}; ${orNothing(simple)} SET ${k} = ${k} + 1;`),
    often(1, sql`SET c[${rising}] = ${item}; ${orNothing(simple)} SET ${k} = ${k} + 1;`),
    often(1, sql`SET ${k} = ${k} + 1; ${orNothing(simple)} SET c[${rising}] = ${item};`),
  );
  const exit = fc.oneof(fc.constant(''), sql`IF ${condition} THEN ${one('LEAVE', 'ITERATE')} @${depth}; END IF;`);
  return fc.oneof(
    often(7, simple),
    often(
      2,
      sql`IF ${condition} THEN ${body} ${fc.oneof(fc.constant(''), sql`ELSE ${body}`, sql`ELSEIF ${condition} THEN ${simple}`)} END IF;`,
    ),
    often(
      3,
      sql`SET ${k} = ${one('1', '1', '0', '2')}; WHILE ${k} ${one('<=', '<=', '<')} ${near(limit)} DO ${fill} ${body} SET ${k} = ${k} + 1; END WHILE;`,
    ),
    often(
      1,
      sql`SET ${k} = ${near(limit)}; WHILE ${k} ${one('>= 1', '> 0', '>= 0')} DO ${body} SET ${k} = ${k} - 1; END WHILE;`,
    ),
    often(1, sql`@${depth}=: WHILE ${condition} DO ${BURN} ${body} ${exit} ${simple} END WHILE;`),
    often(1, sql`@${depth}=: REPEAT ${BURN} ${exit} ${body} UNTIL ${condition} END REPEAT;`),
    often(
      1,
      sql`@${depth}=: FOR r${depth} AS SELECT v FROM UNNEST(${array}) AS t(v) DO SET i = r${depth}.v; ${exit} ${body} END FOR;`,
    ),
    often(
      1,
      sql`BEGIN @${depth}=: SET fuel = fuel + 1; ${body} IF fuel < 20 AND ${condition} THEN GOTO @${depth}; END IF; END;`,
    ),
    often(1, sql`BEGIN ${handler} ${body} END;`),
    often(
      2,
      sql`SET c = ${one('NULL', 'NULL', 'ARRAY[]', 'b')}; SET ${k} = 1; ${fc.oneof(
        sql`WHILE ${k} ${one('<=', '<')} ${limit} DO ${appends} END WHILE;`,
        sql`REPEAT ${appends} UNTIL ${k} ${one('>', '>=')} ${one('3', '8', '9', '0')} END REPEAT;`,
        sql`@${depth}=: LOOP IF ${k} > ${one('3', '8', '0')} THEN LEAVE @${depth}; END IF; ${appends} END LOOP;`,
        sql`@${depth}=: LOOP ${appends} IF ${k} >= ${one('3', '8', '0')} THEN LEAVE @${depth}; END IF; END LOOP;`,
        sql`FOR r${depth} AS SELECT v, p FROM UNNEST(${array}) WITH ORDINALITY AS t(v, p) ${one('', 'ORDER BY p DESC')} DO ${fc.oneof(appends, sql`SET c[p] = v;`)} END FOR;`,
      )}`,
    ),
    often(
      1,
      sql`BEGIN DECLARE rows${depth} CURSOR FOR SELECT v, ${one('w', 'p', 'm', 'i')} FROM UNNEST(${array}, a) WITH ORDINALITY AS t(v, w, p)
        WHERE ${one('v > 1', 'p <> m', 'v < j', 'w IS NOT NULL')} ${one('', 'ORDER BY p DESC')}; ${orNothing(handler)}
      ${simple} OPEN rows${depth}; FETCH rows${depth} INTO j, small; ${simple} FETCH rows${depth} INTO n, i; ${one('', `CLOSE rows${depth};`)} FETCH rows${depth} INTO big, j; END;`,
    ),
    often(1, sql`BEGIN ${handler} SET (i, j) = (1, 1); SET c = ARRAY[4, 5]; ${mayFail} SET n = c[i] + j; ${body} END;`),
  );
}

/** Labels must differ: `@2=` starts a new label for depth 2, and `@2` names the latest. */
function numberLabels(text) {
  const latest = [];
  let count = 0;
  return text.replace(/@(\d)(=?)/g, (_, depth, isNew) => {
    if (isNew) latest[depth] = `label${++count}`;
    return latest[depth];
  });
}

export const programs = sql`
  CREATE TYPE ints AS INTEGER ARRAY[8]@
  CREATE FUNCTION twice(x INT, y INT) RETURNS INT RETURN x * 2 + y@
  CREATE FUNCTION ratio(x INT, y INT) RETURNS INT RETURN x / (y - 2)@
  CREATE FUNCTION guarded(x INT, y INT) RETURNS INT
  BEGIN DECLARE EXIT HANDLER FOR SQLSTATE '22012' RETURN -1; RETURN ratio(x, y) + 1; END@
  CREATE PROCEDURE vet(INOUT list ints, IN x INT)
  BEGIN SET list[1] = x; IF x = 3 THEN SIGNAL SQLSTATE '75001'; END IF; SET list[2] = ratio(list[x], x); END@
  CREATE FUNCTION appended(list ints, x INT) RETURNS ints
  BEGIN SET list[COALESCE(CARDINALITY(list), 0) + 1] = x; SET list[1] = 10 / x; RETURN list; END@
  CREATE PROCEDURE grow(INOUT list ints, IN other ints, INOUT x INT)
  BEGIN SET list[COALESCE(CARDINALITY(list), 0) + 1] = x; SET list[1] = 0; SET x = other[1] + x; END@
  CREATE PROCEDURE main(IN a ints, INOUT b ints, OUT c ints, IN m INT, INOUT n INT, OUT i INT, OUT j INT,
    INOUT small SMALLINT, INOUT big BIGINT, INOUT money DECIMAL(9,2), INOUT wide DECIMAL(20,2),
    OUT seen ints, OUT trail INT, OUT k1 INT, OUT k2 INT, OUT k3 INT)
  BEGIN
    DECLARE fuel INT DEFAULT 0;
    DECLARE note VARCHAR(3) DEFAULT '';
    ${fc.oneof(often(3, fc.constant('')), often(2, handler))}
    SET trail = 0; SET i = 1; SET j = 2; SET k1 = 1; SET k2 = 1; SET k3 = 2;
    ${sequence(statement(1), 4)}
  END@`.map(numberLabels);

const orNull = (arbitrary) => fc.oneof(often(7, arbitrary), often(1, fc.constant(null)));
const integer = fc.oneof(often(8, fc.integer({ min: -1, max: 6 })), often(1, one(2147483647, -2147483648, 46341)));
const elements = orNull(fc.array(orNull(integer), { maxLength: 8, size: 'max' }));

export const inputs = fc.record({
  a: elements,
  b: elements,
  m: orNull(fc.integer({ min: -1, max: 9 })),
  n: orNull(integer),
  small: orNull(one(0, 3, 32767, -32768)),
  big: orNull(one(0n, 2n, 9007199254740991n, -9007199254740993n, 9223372036854775807n)),
  money: orNull(one('0.00', '-1.25', '9999999.99')),
  wide: orNull(one('0.50', '90071992547409.91', '-999999999999999999.99')),
});
