// Random procedures, each with a direct interpretation of the manuals' rules for control flow and conditions.
// A node is `{ sql, run(state, handlers) }`, where `handlers` is the chain of the blocks that cover it.

const SUCCESS = '00000';
const FUEL = 12;

/** Carries LEAVE, ITERATE, GOTO, RETURN and an unhandled error outwards. */
class Jump {
  constructor(kind, target) {
    Object.assign(this, { kind, target });
  }
}

/** Runs `work`, and says whether it ended with this jump. */
function endsWith(kind, target, work) {
  try {
    work();
    return false;
  } catch (thrown) {
    if (thrown instanceof Jump && thrown.kind === kind && thrown.target === target) return true;
    throw thrown;
  }
}

const classOf = (sqlstate) => ({ '01': 'SQLWARNING', '02': 'NOT FOUND' })[sqlstate.slice(0, 2)] ?? 'SQLEXCEPTION';

/** Ends a statement with an SQLSTATE. If it returns, the routine goes on after that statement. */
function complete(sqlstate, state, handlers) {
  state.sqlstate = sqlstate;
  if (sqlstate === SUCCESS) return;
  for (let block = handlers; block; block = block.outer) {
    const handler = block.byCondition.get(`SQLSTATE '${sqlstate}'`) ?? block.byCondition.get(classOf(sqlstate));
    if (!handler) continue;
    state.stack.push(sqlstate);
    try {
      handler.body.run(state, block.outer);
    } finally {
      state.stack.pop();
    }
    state.sqlstate = SUCCESS;
    if (handler.action === 'EXIT') throw new Jump('LEAVE', block.label);
    return;
  }
  if (classOf(sqlstate) === 'SQLEXCEPTION') throw new Jump('error', sqlstate);
}

/** `effect` returns the statement's SQLSTATE, or nothing for success. */
const simple = (sql, effect) => ({
  sql,
  run: (state, handlers) => complete(effect(state) ?? SUCCESS, state, handlers),
});

const note = (sql, textOf) => simple(`SET trail = trail || ${sql}`, (state) => void state.trail.push(textOf(state)));

const jump = (kind, target) =>
  simple(`${kind} ${target}`, (state) => {
    state.sqlstate = SUCCESS;
    throw new Jump(kind, target);
  });

const SIMPLE = [
  note("'a'", () => 'a'),
  note('SQLSTATE', (state) => state.sqlstate),
  note('SQLSTATE', (state) => state.sqlstate),
  simple('SET n = MOD(n + 1, 3)', (state) => void Object.assign(state, { n: (state.n + 1) % 3 })),
  simple('SET spare = 6 / n', ({ n }) => (n === 0 ? '22012' : SUCCESS)),
  simple('SELECT 1 INTO spare FROM SYSIBM.SYSDUMMY1 WHERE n = 1', ({ n }) => (n === 1 ? SUCCESS : '02000')),
  simple("SET tiny = REPEAT('x', n)", ({ n }) => (n === 2 ? '01004' : SUCCESS)),
  simple('CALL callee(n)', ({ n }) => ['75002', '01H02', SUCCESS][n]),
  ...['75001', '01H01', '02000'].map((sqlstate) => simple(`SIGNAL SQLSTATE '${sqlstate}'`, () => sqlstate)),
];

const RESIGNAL = simple('RESIGNAL', (state) => state.stack.at(-1));

/** Each gives undefined if it fails. */
const TESTS = [
  { sql: 'n = 1', holds: ({ n }) => n === 1 },
  { sql: 'n <> 2', holds: ({ n }) => n !== 2 },
  { sql: '2 / n = 2', holds: ({ n }) => (n === 0 ? undefined : n === 1) },
  { sql: "SQLSTATE = '00000'", holds: ({ sqlstate }) => sqlstate === SUCCESS },
];

function evaluate(holds, state, handlers) {
  const answer = holds(state);
  complete(answer === undefined ? '22012' : SUCCESS, state, handlers);
  return answer;
}

const CONDITIONS = [
  'SQLEXCEPTION',
  'SQLWARNING',
  'NOT FOUND',
  "SQLSTATE '75001'",
  "SQLSTATE '22012'",
  "SQLSTATE '01H01'",
];

const BURN = simple('SET fuel = fuel + 1', (state) => void state.fuel++);

const sequence = (nodes) => ({
  sql: nodes.map(({ sql }) => `${sql};`).join('\n'),
  run(state, handlers) {
    for (const node of nodes) node.run(state, handlers);
  },
});

/** `pick(list)` chooses an item. `place` has the depth, the jumps within reach, and whether it is in a handler. */
function generator(pick) {
  let labels = 0;
  const several = (make, counts) => Array.from({ length: pick(counts) }, make);
  const inside = (place, ...jumps) => ({ ...place, depth: place.depth + 1, jumps: [...place.jumps, ...jumps] });
  const body = (place, ...first) => sequence([...first, ...several(() => statement(place), [1, 2, 3])]);

  function choice(place) {
    const [test, then, otherwise] = [pick(TESTS), body(inside(place)), pick([true, false]) && body(inside(place))];
    const [verb, end] = pick([
      ['IF', 'IF'],
      ['CASE WHEN', 'CASE'],
    ]);
    return {
      sql: `${verb} ${test.sql} THEN ${then.sql} ${otherwise ? `ELSE ${otherwise.sql}` : ''} END ${end}`,
      run(state, handlers) {
        const answer = evaluate(test.holds, state, handlers);
        if (answer) then.run(state, handlers);
        else if (answer === false && otherwise) otherwise.run(state, handlers);
        else if (answer === false && end === 'CASE') complete('20000', state, handlers);
      },
    };
  }

  function loop(place) {
    const label = `l${++labels}`;
    const test = pick(TESTS);
    const inner = body(inside(place, jump('LEAVE', label), jump('ITERATE', label)), BURN);
    const round = (state, handlers) => endsWith('ITERATE', label, () => inner.run(state, handlers));
    const whileLoop = {
      sql: `WHILE fuel < ${FUEL} AND ${test.sql} DO ${inner.sql} END WHILE`,
      run(state, handlers) {
        while (evaluate(() => state.fuel < FUEL && test.holds(state), state, handlers)) round(state, handlers);
      },
    };
    const forLoop = {
      sql: `FOR r AS SELECT 6 / (v - n) AS q FROM (VALUES 3, 1, 4) AS t(v) DO ${inner.sql} END FOR`,
      run(state, handlers) {
        const fails = state.n === 1;
        for (let rows = fails ? 1 : 3; rows > 0; rows--) round(state, handlers);
        complete(fails ? '22012' : SUCCESS, state, handlers);
      },
    };
    const { sql, run } = pick([whileLoop, forLoop]);
    return { sql: `${label}: ${sql}`, run: (state, handlers) => endsWith('LEAVE', label, () => run(state, handlers)) };
  }

  /** A GOTO passes over the first part. */
  function skippable(place) {
    const label = `g${++labels}`;
    const [first, last] = [body(inside(place, jump('GOTO', label))), pick(SIMPLE)];
    return {
      sql: `BEGIN ${first.sql} ${label}: ${last.sql}; END`,
      run(state, handlers) {
        endsWith('GOTO', label, () => first.run(state, handlers));
        last.run(state, handlers);
      },
    };
  }

  function block(place) {
    const label = `b${++labels}`;
    const handler = () => ({
      action: pick(['CONTINUE', 'EXIT']),
      body: statement({ depth: place.depth + 1, jumps: [], inHandler: true }),
    });
    const byCondition = new Map(several(() => [pick(CONDITIONS), handler()], [1, 2, 3]));
    const declarations = [...byCondition].map(
      ([condition, { action, body }]) => `DECLARE ${action} HANDLER FOR ${condition} ${body.sql};`,
    );
    const inner = body(inside(place, jump('LEAVE', label)));
    return {
      sql: `${label}: BEGIN ${declarations.join('\n')}\n${inner.sql} END`,
      run: (state, outer) => endsWith('LEAVE', label, () => inner.run(state, { outer, label, byCondition })),
    };
  }

  function statement(place) {
    const leaf = () => pick([...SIMPLE, ...place.jumps, ...(place.inHandler ? [RESIGNAL, jump('RETURN', '')] : [])]);
    return pick(place.depth < 3 ? [leaf, leaf, leaf, choice, loop, block, block, skippable] : [leaf])(place);
  }

  const top = { depth: 0, jumps: [], inHandler: false };
  return sequence([block(top), SIMPLE[1], statement(top), SIMPLE[1]]);
}

export const PRELUDE = `CREATE PROCEDURE callee(IN n INT)
  BEGIN IF n = 0 THEN SIGNAL SQLSTATE '75002'; ELSEIF n = 1 THEN SIGNAL SQLSTATE '01H02'; END IF; END@`;

/** The text of a procedure, and `outcome(n)`: its trail, or the SQLSTATE of the error that ends it. */
export function randomProcedure(name, pick) {
  const { sql, run } = generator(pick);
  return {
    sql: `CREATE PROCEDURE ${name}(IN n INT, OUT trail VARCHAR(32000))
      BEGIN DECLARE SQLSTATE CHAR(5); DECLARE fuel, spare INT DEFAULT 0; DECLARE tiny VARCHAR(1);
      SET trail = '';\n${sql} END@`,
    outcome(n) {
      const state = { n, fuel: 0, trail: [], stack: [], sqlstate: SUCCESS };
      try {
        endsWith('RETURN', '', () => run(state, undefined));
        return { trail: state.trail.join('') };
      } catch (thrown) {
        if (!(thrown instanceof Jump)) throw thrown;
        return { error: thrown.target };
      }
    },
  };
}
