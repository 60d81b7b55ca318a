import { malformedDds } from '../../diagnostics/catalogue/syntax.js';
import { fail } from '../../diagnostics/reporter.js';
import type * as Ast from '../ast/index.js';
import { identifier } from '../nodes.js';
import { objectName } from './parameters.js';
import { parametersOf, type Specification } from './specifications.js';

export interface DdsFile {
  readonly name: Ast.Identifier;
  readonly isLogical: boolean;
  readonly header: Specification | undefined;
  readonly record: Specification | undefined;
  readonly fields: readonly Specification[];
  readonly entries: readonly Specification[];
}

export type DdsFiles = ReadonlyMap<string, DdsFile>;

/** A field that refers to one outside the DDS sources is anchored to it, and left to the checker. */
export interface ResolvedField {
  readonly field: Specification;
  readonly anchor?: Ast.AnchoredType;
}

const MAX_REFERENCES = 32;
const inheritedKeywords = new Set(['ALIAS', 'VARLEN', 'FLTPCN', 'CCSID']);

/** Copies the attributes of the field that a field refers to, under those that it gives itself. */
export function resolveField(field: Specification, file: DdsFile, files: DdsFiles, depth = 0): ResolvedField {
  if (!field.isReference) return { field };
  const { span } = field;
  if (depth > MAX_REFERENCES) fail(span, malformedDds(`The references of ${field.name.name} form a circle`));
  const [path = field.name.name, source = parametersOf(file.header, 'REF')?.[0] ?? '*SRC'] =
    parametersOf(field, 'REFFLD') ?? [];
  const name = path.replace(/.*\//, '');
  const owner = source === '*SRC' ? file : files.get(source.replace(/.*\//, ''));
  if (!owner || owner.isLogical) {
    const parts = [...objectName(source, span).parts, identifier(name, span)];
    return { field, anchor: { kind: 'anchoredType', row: false, name: { parts, span }, span } };
  }
  const referenced = owner.fields.find((other) => other !== field && other.name.name === name);
  if (!referenced) fail(span, malformedDds(`${owner.name.name} has no field ${name} to refer to`));
  const base = resolveField(referenced, owner, files, depth + 1);
  return { ...base, field: overridden(base.field, field) };
}

function overridden(base: Specification, field: Specification): Specification {
  const size = (inherited: string, own: string): string =>
    /^[+-]/.test(own) ? String(Number(inherited) + Number(own)) : own || inherited;
  return {
    ...field,
    length: size(base.length, field.length),
    dataType: field.dataType || base.dataType,
    decimals: size(base.decimals, field.decimals),
    keywords: [...field.keywords, ...base.keywords.filter(({ name }) => inheritedKeywords.has(name))],
  };
}

type TypeParts = Omit<Ast.BuiltinType, 'kind' | 'span'>;

const datetimes: Readonly<Record<string, Ast.BuiltinTypeName>> = { L: 'DATE', T: 'TIME', Z: 'TIMESTAMP' };

export function typeOf(field: Specification): Ast.BuiltinType {
  const code = field.dataType || (field.decimals ? 'P' : 'A');
  const datetime = datetimes[code];
  return { kind: 'builtinType', ...(datetime ? { name: datetime } : sizedType(field, code)), span: field.span };
}

function sizedType(field: Specification, code: string): TypeParts {
  const length = Number(field.length);
  const scale = Number(field.decimals);
  if (!/^\d+$/.test(field.length) || !Number.isInteger(scale)) {
    fail(field.span, malformedDds(`${field.name.name} needs a length in positions 30 to 34`));
  }
  const varies = parametersOf(field, 'VARLEN') !== undefined;
  const ccsid = Number(parametersOf(field, 'CCSID')?.[0]) || undefined;
  switch (code) {
    case 'P':
      return { name: 'DECIMAL', length, scale };
    case 'S':
      return { name: 'NUMERIC', length, scale };
    case 'B':
      return scale > 0 ? { name: 'DECIMAL', length, scale } : { name: integerOf(length) };
    case 'F':
      return { name: parametersOf(field, 'FLTPCN')?.[0] === '*DOUBLE' ? 'DOUBLE' : 'REAL' };
    case '5':
      return { name: varies ? 'VARBINARY' : 'BINARY', length };
    case 'G':
      return { name: varies ? 'VARGRAPHIC' : 'GRAPHIC', length, ccsid };
    default:
      if (!'AHJEO'.includes(code)) fail(field.span, malformedDds(`${code} in position 35 is not a data type`));
      return { name: varies ? 'VARCHAR' : 'CHAR', length, ccsid, forBitData: code === 'H' };
  }
}

function integerOf(digits: number): Ast.BuiltinTypeName {
  if (digits <= 4) return 'SMALLINT';
  return digits <= 9 ? 'INTEGER' : 'BIGINT';
}

/** The name that SQL knows a field by. */
export function columnName(field: Specification): Ast.Identifier {
  const alias = parametersOf(field, 'ALIAS')?.[0];
  return alias ? identifier(alias, field.span) : field.name;
}
