JsonName
  = "JSON_OBJECT" / "JSON_OBJECTAGG" / "JSON_ARRAY" / "JSON_ARRAYAGG" / "JSON_VALUE" / "JSON_QUERY" / "JSON_EXISTS"

JsonFunction
  = aggregate:("JSON_OBJECT" { return false; } / "JSON_OBJECTAGG" { return true; })
    "(" members:(!JsonConstructorOption @JsonMember)|.., ","| clauses:JsonConstructorOption* ")" {
      return node('jsonObject', Object.assign({ aggregate, members, uniqueKeys: false }, ...clauses));
    }
  / aggregate:("JSON_ARRAY" { return false; } / "JSON_ARRAYAGG" { return true; })
    "(" content:JsonArrayContent orderBy:OrderBy? clauses:JsonConstructorOption* ")" {
      return node('jsonArray', Object.assign({ aggregate, ...content, orderBy: orderBy ?? [] }, ...clauses));
    }
  / kind:JsonPathKind "(" input:JsonInput "," path:JsonPath returning:JsonReturning? clauses:JsonPathOptions ")" {
      return node(kind, { input, path, returning, ...clauses });
    }

JsonPathKind
  = "JSON_VALUE" { return 'jsonValue'; }
  / "JSON_QUERY" { return 'jsonQuery'; }
  / "JSON_EXISTS" { return 'jsonExists'; }

JsonMember = ("KEY" !("VALUE" / ":" / "," / "."))? key:NestedValue ("VALUE" / ":" / ",") input:JsonInput {
    return { key, ...input };
  }

JsonArrayContent
  = AtBareQuery value:Query format:JsonFormat? { return { elements: [], query: { value, format } }; }
  / elements:(!JsonConstructorOption @JsonInput)|.., ","| { return { elements }; }

JsonInput = value:Expression format:JsonFormat? { return { value, format }; }

JsonFormat = "FORMAT" @(("JSON" / "BSON") { return words().toLowerCase(); }) ("ENCODING" Word)?

JsonConstructorOption
  = "NULL ON NULL" { return { onNull: 'null' }; }
  / "ABSENT ON NULL" { return { onNull: 'absent' }; }
  / uniqueKeys:UniqueKeys { return { uniqueKeys }; }
  / returning:JsonReturning { return { returning }; }

JsonShape = ("ARRAY" / "OBJECT" / "SCALAR") { return words().toLowerCase(); }

UniqueKeys = @("WITH" { return true; } / "WITHOUT" { return false; }) "UNIQUE" "KEYS"?

JsonReturning = "RETURNING" type:DataType format:JsonFormat? ("ENCODING" Word)? {
    if (format === 'bson') unbuilt('A result in BSON');
    return type;
  }

JsonPath = @NestedValue ("AS" Identifier)?

JsonPathOptions = clauses:JsonPathOption* { return Object.assign({}, ...clauses); }

JsonPathOption
  = wrapper:JsonWrapper "ARRAY"? "WRAPPER" { return { wrapper }; }
  / omitQuotes:("KEEP" { return false; } / "OMIT" { return true; }) "QUOTES" "ON SCALAR STRING"? {
      return { omitQuotes };
    }
  / fallback:JsonFallback "ON" event:("EMPTY" { return 'onEmpty'; } / "ERROR" { return 'onError'; }) {
      return { [event]: fallback };
    }

JsonWrapper
  = "WITHOUT" { return 'without'; }
  / "WITH CONDITIONAL" { return 'conditional'; }
  / "WITH" "UNCONDITIONAL"? { return 'unconditional'; }

JsonFallback
  = ("NULL" / "ERROR" / "TRUE" / "FALSE" / "UNKNOWN") { return node(words().toLowerCase()); }
  / "EMPTY ARRAY" { return node('emptyArray'); }
  / "EMPTY OBJECT" { return node('emptyObject'); }
  / "DEFAULT" value:NestedValue { return node('default', { value }); }

JsonTable
  = "JSON_TABLE (" input:JsonInput path:("," @JsonPath)? before:JsonTableOnError? columns:JsonColumns
    after:JsonTableOnError? ")" {
      return node('jsonTable', { input, path: path ?? build.wholeDocument(span()), columns, onError: before ?? after });
    }

JsonTableOnError = @(("EMPTY" / "ERROR") { return words().toLowerCase(); }) "ON ERROR"

JsonColumns = "COLUMNS (" EnterLarge @(@JsonColumn|1.., ","| LeaveLarge / LeaveLarge Never) ")"

JsonColumn
  = "NESTED" "PATH"? &("<string>" / "<prefixed>") path:JsonPath columns:JsonColumns {
      return node('nested', { path, columns });
    }
  / name:Identifier "FOR ORDINALITY" { return node('ordinality', { name }); }
  / name:Identifier type:DataType format:JsonFormat? path:("PATH" @NestedValue)? clauses:JsonPathOptions {
      return node(format ? 'formatted' : 'value', { name, type, path, ...clauses });
    }
