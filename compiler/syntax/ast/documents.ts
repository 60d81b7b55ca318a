import type { Span } from '../source.js';
import type { DataType } from './data-types.js';
import type { Expression } from './expressions.js';
import type { Identifier, Node } from './names.js';
import type { Correlation, Query, SortKey } from './queries.js';

export type DocumentExpression = JsonObject | JsonArray | JsonPathFunction | KeywordForm;

export interface JsonInput {
  readonly value: Expression;
  readonly format?: 'json' | 'bson';
}

/** What follows IS in the predicate IS JSON. */
export interface JsonTest extends Pick<JsonInput, 'format'> {
  readonly shape?: 'array' | 'object' | 'scalar';
  readonly uniqueKeys?: boolean;
}

interface JsonConstructor {
  /** JSON_OBJECTAGG or JSON_ARRAYAGG. */
  readonly aggregate: boolean;
  readonly onNull?: 'null' | 'absent';
  readonly returning?: DataType;
}

export interface JsonObject extends Node<'jsonObject'>, JsonConstructor {
  readonly members: readonly (JsonInput & { readonly key: Expression })[];
  readonly uniqueKeys: boolean;
}

export interface JsonArray extends Node<'jsonArray'>, JsonConstructor {
  readonly elements: readonly JsonInput[];
  /** `JSON_ARRAY(SELECT …)`, which has no elements. */
  readonly query?: Omit<JsonInput, 'value'> & { readonly value: Query };
  readonly orderBy: readonly SortKey[];
}

/** What to give ON EMPTY or ON ERROR. */
export type JsonFallback =
  | Node<'null' | 'error' | 'emptyArray' | 'emptyObject' | 'true' | 'false' | 'unknown'>
  | (Node<'default'> & { readonly value: Expression });

export interface JsonPathOptions {
  readonly wrapper?: 'without' | 'conditional' | 'unconditional';
  readonly omitQuotes?: boolean;
  readonly onEmpty?: JsonFallback;
  readonly onError?: JsonFallback;
}

export interface JsonPathFunction extends Node<'jsonValue' | 'jsonQuery' | 'jsonExists'>, JsonPathOptions {
  readonly input: JsonInput;
  readonly path: Expression;
  readonly returning?: DataType;
}

export interface JsonTable extends Node<'jsonTable'> {
  readonly input: JsonInput;
  readonly path: Expression;
  readonly columns: readonly JsonColumn[];
  readonly onError?: 'empty' | 'error';
  readonly correlation?: Correlation;
}

export type JsonColumn =
  | (Node<'ordinality'> & { readonly name: Identifier })
  | (Node<'nested'> & { readonly path: Expression; readonly columns: readonly JsonColumn[] })
  | JsonValueColumn;

/** `formatted` is a column with FORMAT JSON. */
export interface JsonValueColumn extends Node<'value' | 'formatted'>, JsonPathOptions {
  readonly name: Identifier;
  readonly type: DataType;
  readonly path?: Expression;
}

/** An XML function or predicate, OVERLAPS, ROW CHANGE or INTERPRET, without its keywords. Only INTERPRET is built. */
export interface KeywordForm extends Node<'keywordForm'> {
  /** Such as `XMLELEMENT`. XMLAGG and XMLGROUP are aggregates. */
  readonly name: string;
  readonly operands: readonly Expression[];
  /** The result of XMLSERIALIZE, INTERPRET or ROW CHANGE. */
  readonly type?: DataType;
}

export interface XmlTable extends Node<'xmlTable'> {
  readonly operands: readonly Expression[];
  /** A column without a type is FOR ORDINALITY. */
  readonly columns: readonly { readonly name: Identifier; readonly type?: DataType; readonly span: Span }[];
  readonly correlation?: Correlation;
}
