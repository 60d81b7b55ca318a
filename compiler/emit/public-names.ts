import { unbuildablePart } from '../ir/buildable.js';
import type { Named, ObjectName, Parameter, Program, Routine, SqlType } from '../ir/index.js';
import { capitalized, KEYWORDS } from './names.js';

const WORD = /(?:[^\P{ID_Continue}_]|\$)+/gu;

/** What a procedure's result holds beside its parameters. */
const RESULT_KEYS = ['resultSets', 'returnStatus', 'warning'];

/** What an `import` cannot bind, a bundle's own export, and `then`, which would make `await import()` call it. */
const RESERVED_EXPORTS = [...KEYWORDS, 'SqlError', 'then'];

/** `getWeekends` stays as it is. `UNIT_PRICE`, `unit#price` and `"Unit Price"` become `unitPrice`. */
export function plainName({ spelling }: Named): string {
  const words = spelling.match(WORD) ?? ['unnamed'];
  const mixedCase = spelling !== spelling.toUpperCase() && spelling !== spelling.toLowerCase();
  const name =
    mixedCase && words[0] === spelling
      ? spelling
      : words.map((word, index) => (index === 0 ? word.toLowerCase() : capitalized(word.toLowerCase()))).join('');
  return /^[\p{ID_Start}$]/u.test(name) ? name : `_${name}`;
}

/** Gives out each name once: a reserved one as `name_`, and repeats as `name_2`, `name_3` and so on. */
function nameGiver(reserved: readonly string[]): (wanted: string) => string {
  const given = new Set<string>();
  return (wanted) => {
    let name = reserved.includes(wanted) ? `${wanted}_` : wanted;
    for (let count = 2; given.has(name); count++) name = `${wanted}_${count}`;
    given.add(name);
    return name;
  };
}

/** The property names of parameters, fields or columns. Each is a JavaScript identifier, and none is `__proto__`. */
export function publicKeys(items: readonly Named[], reserved: readonly string[] = []): string[] {
  const give = nameGiver(reserved);
  return items.map((item, index) => give(item.name === '' ? `column${index + 1}` : plainName(item)));
}

export function parameterKeys({ parameters, returns }: Routine): Map<Parameter, string> {
  const give = nameGiver([]);
  return new Map(
    parameters.map((parameter, index) => {
      const name = parameter.name === '' ? `parameter${index + 1}` : plainName(parameter);
      const clashes = returns.kind === 'procedure' && parameter.mode !== 'in' && RESULT_KEYS.includes(name);
      return [parameter, give(clashes ? `${name}_` : name)];
    }),
  );
}

export const keyedInputs = (routine: Routine): [Parameter, string][] =>
  [...parameterKeys(routine)].filter(([{ mode }]) => mode !== 'out');

export const keyedOutputs = (routine: Routine): [Parameter, string][] =>
  [...parameterKeys(routine)].filter(([{ mode }]) => mode !== 'in');

/** As much of a program as decides the names of its routines. */
interface Exporter {
  readonly defaultSchema: string;
  readonly routines: readonly { readonly routine: Routine; readonly exported: boolean }[];
}

/** Something that wants a name. `marks` tell it from others that want the same one; '' is the mark of a favourite. */
interface Claim<Owner> {
  readonly owner: Owner;
  readonly name: string;
  readonly marks: readonly string[];
  readonly sqlName: string;
}

/** Adds each mark only among the claims that still clash and that it tells apart, so no other name ever changes. */
function addMarks<Owner>(claims: readonly Claim<Owner>[], level: number): Claim<Owner>[] {
  const marksByName = new Map<string, Set<string | undefined>>();
  for (const { name, marks } of claims) marksByName.set(name, (marksByName.get(name) ?? new Set()).add(marks[level]));
  return claims.map((claim) => {
    const mark = claim.marks[level];
    return mark && marksByName.get(claim.name)?.size !== 1 ? { ...claim, name: `${claim.name}_${mark}` } : claim;
  });
}

function settle<Owner>(claims: readonly Claim<Owner>[], reserved: readonly string[]): Map<Owner, string> {
  let marked = [...claims];
  for (let level = 0; claims.some(({ marks }) => level < marks.length); level++) marked = addMarks(marked, level);
  marked.sort((a, b) => Number(a.sqlName > b.sqlName) - Number(a.sqlName < b.sqlName));
  const give = nameGiver(reserved);
  return new Map(marked.map(({ owner, name }) => [owner, give(name)]));
}

const schemaMark = ({ schema }: ObjectName, { defaultSchema }: Exporter): string =>
  schema === undefined || schema === defaultSchema ? '' : plainName({ name: schema, spelling: schema });

function typeMark(type: SqlType): string {
  if ('name' in type && type.name) return plainName(type.name);
  return type.kind === 'string' && type.form === 'fixed' ? 'char' : type.kind;
}

function routineClaim(routine: Routine, program: Exporter): Claim<Routine> {
  const kind = routine.returns.kind === 'procedure' ? 'procedure' : 'function';
  const signature = routine.parameters.map(({ type }) => typeMark(type)).join('_');
  return {
    owner: routine,
    name: plainName(routine),
    marks: [schemaMark(routine, program), kind, signature],
    sqlName: JSON.stringify([routine.name, routine.parameters.map(({ name }) => name)]),
  };
}

/** Where index.js exports each routine: `['getWeekends']`, or `['counter', 'bump']` for one in a module. */
export function exportPaths(program: Exporter): Map<Routine, readonly string[]> {
  const claims: Claim<Routine | Routine[]>[] = [];
  const modules = new Map<string, Routine[]>();
  for (const { routine } of program.routines.filter(({ exported }) => exported)) {
    if (!routine.module) {
      claims.push(routineClaim(routine, program));
      continue;
    }
    const sqlName = JSON.stringify([routine.module.name, routine.schema]);
    const members = modules.get(sqlName) ?? [];
    if (members.push(routine) > 1) continue;
    modules.set(sqlName, members);
    claims.push({ owner: members, name: plainName(routine.module), marks: [schemaMark(routine, program)], sqlName });
  }

  const paths = new Map<Routine, readonly string[]>();
  for (const [owner, name] of settle(claims, RESERVED_EXPORTS)) {
    if (!Array.isArray(owner)) paths.set(owner, [name]);
    else {
      const memberClaims = owner.map((routine) => routineClaim(routine, program));
      for (const [routine, member] of settle(memberClaims, RESERVED_EXPORTS)) paths.set(routine, [name, member]);
    }
  }
  return paths;
}

const knownPaths = new WeakMap<Program, Map<Routine, readonly string[]>>();

/** A routine's name in `connect({ externals })`: that of its export, or what it would be if it had no namesake. */
export function slotKey(routine: Routine, program: Program): string {
  const paths = knownPaths.get(program) ?? exportPaths(program);
  knownPaths.set(program, paths);
  return (
    paths.get(routine) ??
    program.dynamic?.exportOf(routine) ??
    [...(routine.module ? [routine.module] : []), routine].map(plainName)
  ).join('.');
}

function nameTypes(
  program: Program,
  spell: (name: string) => string,
  reserved: readonly string[],
): Map<SqlType, string> {
  const claims = program.types.flatMap((type): Claim<SqlType>[] => {
    if (!('name' in type) || !type.name) return [];
    const { module, name } = type.name;
    const marks = [schemaMark(type.name, program), module ? plainName(module) : ''];
    return [{ owner: type, name: spell(plainName(type.name)), marks, sqlName: name }];
  });
  return settle(claims, reserved);
}

/** The TypeScript names of the program's user-defined types: `DateArray` for `dateArray` or `DATE_ARRAY`. */
export const typeNames = (program: Program, reserved: readonly string[]): Map<SqlType, string> =>
  nameTypes(program, capitalized, reserved);

/** The properties of `types` in types.js. A type that holds XML has no descriptor. */
export const typeKeys = (program: Program): [SqlType, string][] =>
  [...nameTypes(program, (name) => name, [])].filter(([type]) => !unbuildablePart(type));
