Table
  = temporary:"GLOBAL TEMPORARY"? "SUMMARY"? "TABLE" table:TableDefinition {
      return build.table(table, temporary && { declared: false }, span());
    }

DeclareTemporaryTable = "DECLARE GLOBAL TEMPORARY TABLE" table:TableDefinition {
    return build.table(table, { declared: true }, span());
  }

TableDefinition
  = ifNotExists:"IF NOT EXISTS"? name:ObjectName systemName:SystemName? content:TableContent clauses:TableClauses {
      return { ifNotExists: !!ifNotExists, name, systemName, ...content, clauses };
    }

TableContent
  = columns:ViewColumns? "AS" query:Query before:CopyOptions withData:WithData? after:CopyOptions {
      return { elements: [], as: build.selection(context, { columns, query, withData: !!withData }, { ...before, ...after }) };
    }
  / "FOR" table:ObjectName "PROPAGATE IMMEDIATE" {
      unbuilt('A staging table');
      return { elements: [node('like', { table, copies: {} })] };
    }
  / like:LikeTable { return { elements: [like] }; }
  / "(" elements:TableElement|1.., ","| ")" { return { elements: elements.flat() }; }

WithData
  = "WITH DATA" { return true; }
  / ("WITH NO DATA" / "DEFINITION ONLY" / "DATA INITIALLY DEFERRED") { return false; }

LikeTable = "LIKE" table:ObjectName copies:CopyOptions { return node('like', { table, copies }); }

CopyOptions = list:CopyOption* { return Object.assign({}, ...list); }

CopyOption
  = identity:Including "IDENTITY" "COLUMN ATTRIBUTES"? { return { identity }; }
  / defaults:Including "COLUMN"? "DEFAULTS" { return { defaults }; }
  / "USING TYPE DEFAULTS" { return { defaults: 'ofTypes' }; }
  / hidden:Including "IMPLICITLY HIDDEN" "COLUMN ATTRIBUTES"? { return { hidden }; }
  / rowChangeTimestamp:Including "ROW CHANGE TIMESTAMP" "COLUMN ATTRIBUTES"? { return { rowChangeTimestamp }; }

Including = "INCLUDING" { return true; } / "EXCLUDING" { return false; }

// The clauses after the columns must start like one, so that a missing terminator is still noticed.
TableClauses = list:(&TableClauseWord @(TableClause / RestToken { return {}; })+)? {
    return Object.assign({}, ...(list ?? []));
  }

TableClauseWord
  = "IN" / "INDEX" / "LONG" / "ORGANIZE" / "PARTITION" / "PARTITIONING" / "DISTRIBUTE" / "DATA" / "COMPRESS" / "VALUE"
  / "WITH" / "NOT" / "LOGGED" / "CCSID" / "SECURITY" / "OPTIONS" / "RCDFMT" / "UNIT" / "KEEP" / "VOLATILE" / "ON"
  / "REFRESH" / "ENABLE" / "DISABLE" / "MAINTAINED" / "REPLICATED" / "AUDIT" / "APPEND" / "EDITPROC" / "VALIDPROC"
  / "OBID" / "BUFFERPOOL" / "DSSIZE" / "CYCLE" / "NO" / "TRACKMOD" / "PAGENUM" / "MEMBER"

TableClause
  = "WITH REPLACE" { return { withReplace: true }; }
  / "ON REPLACE DELETE ROWS" { return { deletesRows: true }; }
  / "ON COMMIT" onCommit:(("DELETE" / "PRESERVE" / "DROP") { return words().toLowerCase(); }) { return { onCommit }; }
  / "REFRESH IMMEDIATE" { unbuilt(words()); return {}; }

TableElement
  = Constraint
  / LikeTable
  / "PERIOD" "FOR"? ("SYSTEM_TIME" / "BUSINESS_TIME") Balanced { return []; }
  / !ConstraintStart @Column

View
  = recursive:"RECURSIVE"? "VIEW" name:ObjectName systemName:SystemName? columns:ViewColumns? "AS" query:Query
    checkOption:CheckOption?
    ("WITH" "NO"? "ROW MOVEMENT" / "RCDFMT" Word)* {
      return node('createView', { name, recursive: !!recursive, systemName, columns, query, checkOption });
    }

ViewColumns = "(" @(name:Identifier systemName:ColumnSystemName? { return { ...name, systemName }; })|1.., ","| ")"

CheckOption = "WITH" local:("LOCAL" { return true; } / "CASCADED" { return false; })? "CHECK OPTION" {
    return local ? 'local' : 'cascaded';
  }

TableAlias
  = isPublic:"PUBLIC"? ("ALIAS" / "SYNONYM") name:ObjectName "FOR" targetKind:AliasTarget? target:ObjectName
    ("(" Word ")")? {
      return node('createAlias', { name, public: !!isPublic, targetKind: targetKind ?? 'table', target });
    }

AliasTarget = @(("TABLE" / "SEQUENCE" / "MODULE") { return words().toLowerCase(); }) &Word

Index
  = unique:"UNIQUE"? notNull:"WHERE NOT NULL"? "ENCODED VECTOR"? "INDEX" !("EXTENSION" Word !"ON") name:ObjectName
    SystemName?
    "ON" table:ObjectName "(" keys:IndexKey|1.., ","| ")" clauses:IndexClause* {
      const index = { name, table, unique: !!unique, nullsDistinct: !!notNull, keys: keys.flat() };
      return node('createIndex', Object.assign(index, ...clauses));
    }

IndexKey
  = WithoutOverlaps { return []; }
  / value:Value ("AS"? !(Direction / "RANDOM") Alias ColumnSystemName?)? descending:Direction? "RANDOM"? {
      return { value, descending: !!descending, span: span() };
    }

IndexClause
  = where:Where { return { where }; }
  / "EXCLUDE NULL KEYS" { return { nullsDistinct: true }; }
  / !"WHERE" RestToken { return {}; }
