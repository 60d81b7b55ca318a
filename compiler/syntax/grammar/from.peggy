TableReference = EnterLarge @(@JoinedTables LeaveLarge / LeaveLarge Never)

JoinedTables = first:TablePrimary joins:Join* { return build.joins(first, joins); }

// The right side is a whole reference, because joins nest in `a JOIN b JOIN c ON x ON y`.
Join
  = "CROSS JOIN" right:TablePrimary { return node('join', { type: 'cross', right }); }
  / "NATURAL" type:JoinType "JOIN" right:TablePrimary { return node('join', { type, right, natural: true }); }
  / type:JoinType "JOIN" right:TableReference condition:JoinCondition {
      return node('join', { type, right, ...condition });
    }

JoinType
  = "LEFT"? "EXCEPTION" { return 'leftException'; }
  / "RIGHT EXCEPTION" { return 'rightException'; }
  / @(("LEFT" / "RIGHT" / "FULL") { return words().toLowerCase(); }) "OUTER"?
  / "INNER"? { return 'inner'; }

JoinCondition = "ON" on:Expression { return { on }; } / "USING" using:(ColumnList / Identifiers) { return { using }; }

TablePrimary
  = !EnclosesQuery "(" @TableReference ")"
  / table:TableSource correlation:Correlation? TableSample? { return Object.assign(table, { correlation }); }
  / ExpectTable

TableSource
  = EnclosesQuery query:ParenthesizedQuery { return node('derivedTable', { query, lateral: false }); }
  / ("LATERAL" / "TABLE") EnclosesQuery query:ParenthesizedQuery {
      return node('derivedTable', { query, lateral: true });
    }
  / "TABLE (" array:Name ")" { return node('unnest', { arrays: [array], ordinality: false }); }
  / ("TABLE" / "LATERAL") !EnclosesQuery "(" @(BuiltinTable / !BuiltinTableName @TableFunction) ")"
  / image:(("FINAL" / "NEW" / "OLD") { return words().toLowerCase(); }) "TABLE (" change:DataChange ")" {
      return node('changedTable', { image, change });
    }
  / "REMOTE TABLE (" table:TableFunction ")" { unbuilt('REMOTE TABLE'); return table; }
  / BuiltinTable
  / "ONLY (" @NamedTable ")"
  / !(BuiltinTableName / ("TABLE" / "LATERAL") "(") @NamedTable

BuiltinTableName = ("UNNEST" / "JSON_TABLE" / "XMLTABLE") "("

BuiltinTable = Unnest / JsonTable / XmlTable

Unnest = "UNNEST (" arrays:Expressions ")" ordinality:"WITH ORDINALITY"? {
    return node('unnest', { arrays, ordinality: !!ordinality });
  }

TableFunction = name:ObjectName args:Arguments ("CARDINALITY" "MULTIPLIER"? "<number>")? {
    return node('tableFunction', { name, args });
  }

NamedTable = name:ObjectName period:(Period+ { return span(); })? { return node('table', { name, period }); }

Period
  = "FOR" "PORTION OF"? ("SYSTEM_TIME" / "BUSINESS_TIME")
    ("AS OF" NestedValue / "FROM" NestedValue "TO" NestedValue / "BETWEEN" NestedValue "AND" NestedValue)

// In `AS (a, b)`, Db2 takes AS for the name. A generic table function has its column types here.
Correlation = name:("AS" @Word / &"AS (" @Word / Alias) columns:("(" @(@Word DataType?)|1.., ","| ")")? {
    return { name, columns };
  }

TableSample = "TABLESAMPLE" Word Balanced ("REPEATABLE" Balanced)? { unbuilt('TABLESAMPLE'); }
