import {
  IndentationText,
  type ModuleDeclarationStructure,
  Project,
  type StatementStructures,
  StructureKind,
  type TypeAliasDeclarationStructure,
} from 'ts-morph';
import { describeType } from '../../ir/describe-type.js';
import type { ProgramEffects } from '../../ir/effects/index.js';
import type { Program, SqlType } from '../../ir/index.js';
import { append } from '../../lists.js';
import { isMappable } from '../boundary/descriptors.js';
import type { ExportPaths } from '../exports.js';
import type { FilePart } from '../file-modules.js';
import { exportPaths, typeKeys } from '../public-names.js';
import { declareDescriptors } from './descriptors.js';
import { code, definitionOf, docs } from './docs.js';
import { declareExternals } from './externals.js';
import { declareRoutine } from './routines.js';
import { SQL_ERROR } from './sql-error.js';
import { CLASSES, SUPPORT_TYPES, TYPE_PARAMETERS, TypeSpeller } from './types.js';

const project = new Project({
  useInMemoryFileSystem: true,
  skipLoadingLibFiles: true,
  manipulationSettings: { indentationText: IndentationText.TwoSpaces },
});

/** Takes a whole file at once, because ts-morph parses the file again after each addition. */
function print(statements: StatementStructures[]): string {
  const file = project.createSourceFile('printed.d.ts', { statements: [...statements, 'export {};'] });
  const text = file.getFullText();
  project.removeSourceFile(file);
  return text;
}

const alias = (name: string, type: string, description: string[] = []): TypeAliasDeclarationStructure => ({
  kind: StructureKind.TypeAlias,
  name,
  type,
  isExported: true,
  docs: description,
});

const namespace = (name: string, statements: StatementStructures[]): ModuleDeclarationStructure => ({
  kind: StructureKind.Module,
  name,
  statements,
  isExported: true,
  hasDeclareKeyword: true,
});

function declareMapped(type: SqlType, types: TypeSpeller): StatementStructures[] {
  if (!isMappable(type)) return [];
  const mapped = alias('Mapped', types.definition(type, 'mapped'), docs('What a result holds under a type map.'));
  return [{ ...mapped, typeParameters: [CLASSES] }];
}

/** `wanted` may grow on the way, as one type names another. */
function declareTypes(wanted: Iterable<readonly [SqlType, string]>, types: TypeSpeller): StatementStructures[] {
  return Array.from(wanted, ([type, name]) => [
    alias(name, types.definition(type, 'output'), docs(code(`TYPE ${describeType(type)} AS ${definitionOf(type)}`))),
    namespace(name, [
      alias('Input', types.definition(type, 'input'), docs('What an argument of this type may be.')),
      ...declareMapped(type, types),
    ]),
  ]).flat();
}

function declareRoutines(
  program: Program,
  effects: ProgramEffects,
  paths: ExportPaths,
  types: TypeSpeller,
): StatementStructures[] {
  const declarations: StatementStructures[] = [];
  const modules = new Map<string, StatementStructures[]>();
  for (const definition of program.routines) {
    const [name, member] = paths.get(definition.routine) ?? [];
    if (name === undefined) continue;
    const declared = declareRoutine(member ?? name, definition, effects.of(definition.routine), types);
    if (member === undefined) declarations.push({ ...declared, hasDeclareKeyword: true });
    else append(modules, name, declared);
  }
  return [...declarations, ...Array.from(modules, ([name, members]) => namespace(name, members))];
}

const MAY_BE_MISSING = '// @ts-ignore: a bundle may be used without the package.';

/** The support types among `names`. */
const declareSupport = (names: ReadonlySet<string>, isBundle: boolean): StatementStructures[] =>
  Object.entries(SUPPORT_TYPES)
    .filter(([name]) => names.has(name))
    .map(([name, type]) => ({
      ...alias(name, type),
      typeParameters: TYPE_PARAMETERS[name],
      leadingTrivia: isBundle && name === 'Session' ? MAY_BE_MISSING : undefined,
    }));

export function printIndex(program: Program, effects: ProgramEffects, isBundle: boolean): string {
  const types = new TypeSpeller(program);
  const declarations = [
    ...declareTypes(types.names, types),
    ...declareRoutines(program, effects, exportPaths(program), types),
    ...declareExternals(program, effects, types),
    ...(isBundle ? [SQL_ERROR] : []),
  ];
  return print([...declareSupport(types.usedSupport, isBundle), ...declarations]);
}

const IMPORTING = { kind: StructureKind.ImportDeclaration, isTypeOnly: true } as const;
const JDBC_IMPORT = { ...IMPORTING, namespaceImport: 'jdbc', moduleSpecifier: 'sqlpl/jdbc' };

export function printTypes(program: Program, isBundle: boolean): string {
  const types = new TypeSpeller(program);
  const declaration = declareDescriptors(typeKeys(program), types);
  const imported = [...types.usedSupport, ...types.used.values()];
  return print([
    { ...JDBC_IMPORT, leadingTrivia: isBundle ? MAY_BE_MISSING : undefined },
    ...(imported.length > 0 ? [{ ...IMPORTING, namedImports: imported, moduleSpecifier: './index.js' }] : []),
    declaration,
  ]);
}

export function printPart(program: Program, effects: ProgramEffects, part: FilePart): string {
  const types = new TypeSpeller(program);
  for (const [type] of part.types) types.reference(type, 'output');
  const values = [
    ...declareRoutines(program, effects, part.paths, types),
    ...declareExternals(program, effects, types, part.routines),
    ...(part.types.length > 0 ? [declareDescriptors(part.types, types)] : []),
  ];
  const declarations = [...declareTypes(types.used, types), ...values];
  return print([
    ...(part.types.length > 0 ? [JDBC_IMPORT] : []),
    ...declareSupport(types.usedSupport, false),
    ...declarations,
  ]);
}

export const printSchema = (isBundle: boolean): string =>
  print([
    ...declareSupport(new Set(['Session']), isBundle),
    {
      kind: StructureKind.Function,
      name: 'install',
      isExported: true,
      hasDeclareKeyword: true,
      docs: docs('Creates and fills the tables that the database lacks, all or none. It never drops data.'),
      parameters: [{ name: 'session', type: 'Session' }],
      returnType: 'Promise<void>',
    },
    {
      kind: StructureKind.Function,
      name: 'snapshot',
      isExported: true,
      hasDeclareKeyword: true,
      docs: docs('Copies the rows and counters of this build, and gives a function that puts them back. For tests.'),
      parameters: [{ name: 'session', type: 'Session' }],
      returnType: 'Promise<() => Promise<void>>',
    },
  ]);
