DataType
  = ExpectDataType
  / AnchoredType
  / @BuiltinType !("/" Word)
  / name:ObjectName { return node('namedType', { name }); }

AnchoredType = "ANCHOR" "DATA TYPE"? "TO"? row:("ROW" "OF"? &Word)? name:ObjectName {
    return node('anchoredType', { row: !!row, name });
  }

BuiltinType = (("SYSIBM" / "QSYS2") ".")? spelling:TypeName !"." size:TypeSize? attributes:TypeAttribute* {
    return build.builtinType(context, spelling, Object.assign({}, size, ...attributes), span());
  }

TypeName
  = ( "VARCHAR" / "INTEGER" / "INT" / "SMALLINT" / "BIGINT" / "DECIMAL" / "DEC" / "NUMERIC" / "NUM" / "DATE"
    / "TIMESTAMP" / "TIME" / "BOOLEAN" / "DOUBLE" "PRECISION"? / "FLOAT" / "REAL" / "DECFLOAT" / "CLOB" / "BLOB"
    / ("CHARACTER" / "CHAR" / "NATIONAL" ("CHARACTER" / "CHAR") / "NCHAR" / "BINARY") ("VARYING" / "LARGE OBJECT")?
    / "GRAPHIC" "VARYING"? / "VARGRAPHIC" / "DBCLOB" / "NVARCHAR" / "NCLOB" / "VARBINARY"
    / "LONG" ("VARCHAR" / "VARGRAPHIC") / "XML" / "ROWID" / "DATALINK" / "CURSOR" / "RESULT_SET_LOCATOR" "VARYING"?
    / "INT2" / "INT4" / "INT8" / "FLOAT4" / "FLOAT8" / "NUMBER" &"(" / "VARCHAR2" / "NVARCHAR2"
    ) { return words(); }

TypeSize
  = "(" length:Integer multiplier:Multiplier? units:LengthUnits? scale:("," @Integer)? ")" {
      return { length: length * (multiplier ?? 1), units, scale };
    }
  / "( )" { return {}; }

Multiplier = "K" { return 2 ** 10; } / "M" { return 2 ** 20; } / "G" { return 2 ** 30; }

LengthUnits
  = ("OCTETS" / "CODEUNITS16" / "CODEUNITS32") { return words(); }
  / "BYTE" { return 'OCTETS'; }
  / "CHAR" { return 'CODEUNITS32'; }

TypeAttribute
  = "FOR BIT DATA" { return { forBitData: true }; }
  / "CCSID" ccsid:Integer { return { ccsid }; }
  / ("CCSID" ("UNICODE" / "ASCII" / "EBCDIC") / "FOR" ("SBCS" / "MIXED") "DATA") { return { forBitData: false }; }
  / ("ALLOCATE" "(" Integer ")" / "NOT"? "NORMALIZED" / "WITHOUT TIME ZONE") { return {}; }

Field = name:Word type:DataType FieldOption* { return { name, type, span: span() }; }

FieldOption = "AS LOCATOR" / "NOT"? ("LOGGED" / "COMPACT")

Fields = "(" @Field|1.., ","| ")"

// What follows the name in CREATE TYPE and DECLARE TYPE.
TypeDefinition
  = supertype:("UNDER" @ObjectName) attributes:("AS" @Fields)? StructuredOptions {
      return node('structured', { supertype, attributes: attributes ?? [] });
    }
  / "AS" attributes:Fields StructuredOptions { return node('structured', { attributes }); }
  / "AS ROW" fields:Fields { return node('row', { fields }); }
  / "AS ROW" anchor:(AnchoredType / "(" @AnchoredType ")") { return node('anchoredRow', { anchor }); }
  / "AS" type:DataType derive:DerivedType { return spanned(derive(type)); }

DerivedType
  = "ARRAY [" maxCardinality:Integer? "]" { return (element) => ({ kind: 'array', element, maxCardinality }); }
  / "ARRAY [" index:DataType "]" { return (element) => ({ kind: 'associativeArray', element, index }); }
  / "CURSOR" { return (row) => ({ kind: 'cursor', row }); }
  / "WITH COMPARISONS"? weak:("WITH STRONG TYPE RULES" { return false; } / "WITH WEAK TYPE RULES" { return true; })?
    TypeConstraint* {
      return (source) => (source.name === 'CURSOR' ? { kind: 'cursor' } : { kind: 'distinct', source, weak: !!weak });
    }

TypeConstraint = ("NOT NULL" / "CHECK" Balanced) { unbuilt('A constraint on a type'); }

StructuredOptions
  = (("NOT" / "INSTANTIABLE" / "FINAL" / "MODE" / "INLINE" / "WITH" / "WITHOUT" / "REF" / "CAST" / "METHOD") Rest)?
