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
  = columns:ViewColumns? "AS" query:Query CopyOptions withData:WithData? CopyOptions {
      return { elements: [], as: { columns, query, withData: !!withData } };
    }
  / "FOR" table:ObjectName "PROPAGATE IMMEDIATE" {
      unbuilt('A staging table');
      return { elements: [node('like', { table })] };
    }
  / like:LikeTable { return { elements: [like] }; }
  / "(" elements:TableElement|1.., ","| ")" { return { elements: elements.flat() }; }

WithData
  = "WITH DATA" { return true; }
  / ("WITH NO DATA" / "DEFINITION ONLY" / "DATA INITIALLY DEFERRED") { return false; }

LikeTable = "LIKE" table:ObjectName copied:CopyOptions { return node('like', { table, ...copied }); }

CopyOptions = list:CopyOption* { return Object.assign({}, ...list); }

CopyOption
  = including:Including "IDENTITY" "COLUMN ATTRIBUTES"? { return { includingIdentity: including }; }
  / including:Including "COLUMN"? "DEFAULTS" { return { includingDefaults: including }; }
  / (Including ("IMPLICITLY HIDDEN" / "ROW CHANGE TIMESTAMP") "COLUMN ATTRIBUTES"? / "USING TYPE DEFAULTS") {
      return {};
    }

Including = "INCLUDING" { return true; } / "EXCLUDING" { return false; }

// The clauses after the columns must start like one, so that a missing terminator is still noticed.
TableClauses = list:(&TableClauseWord @(TemporaryClause / RestToken { return {}; })+)? {
    return Object.assign({}, ...(list ?? []));
  }

TableClauseWord
  = "IN" / "INDEX" / "LONG" / "ORGANIZE" / "PARTITION" / "PARTITIONING" / "DISTRIBUTE" / "DATA" / "COMPRESS" / "VALUE"
  / "WITH" / "NOT" / "LOGGED" / "CCSID" / "SECURITY" / "OPTIONS" / "RCDFMT" / "UNIT" / "KEEP" / "VOLATILE" / "ON"
  / "REFRESH" / "ENABLE" / "DISABLE" / "MAINTAINED" / "REPLICATED" / "AUDIT" / "APPEND" / "EDITPROC" / "VALIDPROC"
  / "OBID" / "BUFFERPOOL" / "DSSIZE" / "CYCLE" / "NO" / "TRACKMOD" / "PAGENUM" / "MEMBER"

TemporaryClause
  = "WITH REPLACE" { return { withReplace: true }; }
  / "ON REPLACE DELETE ROWS" { return { deletesRows: true }; }
  / "ON COMMIT" onCommit:(("DELETE" / "PRESERVE" / "DROP") { return words().toLowerCase(); }) { return { onCommit }; }

TableElement
  = Constraint
  / LikeTable
  / "PERIOD" "FOR"? ("SYSTEM_TIME" / "BUSINESS_TIME") Balanced { return []; }
  / !ConstraintStart @Column

ConstraintStart
  = "CONSTRAINT" Word ("PRIMARY" / "UNIQUE" / "FOREIGN" / "CHECK")
  / ("PRIMARY" / "FOREIGN") "KEY"
  / ("UNIQUE" / "CHECK") "("

Column
  = name:Word systemName:ColumnSystemName? type:(!("GENERATED" / "NOT" / "FOR") @DataType)?
    clauses:(ColumnClause / &{ return type?.name === 'ROWID'; } "GENERATED" Generation? { return {}; })* {
      return build.column(context, { name, systemName, type }, clauses, span());
    }

ColumnSystemName = "FOR" !"EACH ROW" "COLUMN"? @Identifier

ColumnClause
  = "NOT NULL" { return { notNull: true }; }
  / value:ColumnDefault { return { default: value }; }
  / generated:Generated { return { generated }; }
  / "IMPLICITLY HIDDEN" { return { hidden: true }; }
  / name:ConstraintName? constraint:ColumnConstraint enforced:Enforcement {
      return { constraint: { ...constraint, name, enforced } };
    }
  / attribute:TypeAttribute { return { attribute }; }
  / IdleColumnClause { return {}; }

ColumnDefault = "WITH"? "DEFAULT" value:(!ColumnClauseWord @Value)? { return value ?? node('default'); }

ColumnClauseWord
  = "NOT" / "PRIMARY" / "UNIQUE" / "REFERENCES" / "CHECK" / "CONSTRAINT" / "GENERATED" / "IMPLICITLY" / "CCSID" / "FOR"
  / "ADD" / "ALTER" / "DROP" / "COMPRESS" / "INLINE" / "FIELDPROC" / "BEFORE" / "ALLOCATE" / "LOGGED" / "COMPACT"
  / "SET"

IdleColumnClause
  = "NULL" / "NOT"? ("LOGGED" / "COMPACT") / "NOT HIDDEN" / "INLINE LENGTH" Integer / "COMPRESS SYSTEM DEFAULT"
  / "COLUMN"? "SECURED WITH" Word / "FIELDPROC" ObjectName Balanced? / "AS SECURITY LABEL" / "SCOPE" ObjectName
  / "LINKTYPE URL" / "NO LINK CONTROL"

Generated = always:("GENERATED" @Generation?)? how:GeneratedValue { return { ...how, always: always ?? true }; }

Generation = "ALWAYS" { return true; } / "BY DEFAULT" { return false; }

GeneratedValue
  = "AS IDENTITY" list:("(" @SequenceOptions ")")? { return node('identity', { options: list ?? {} }); }
  / "FOR EACH ROW ON UPDATE AS ROW CHANGE TIMESTAMP" { return node('rowChangeTimestamp'); }
  / "AS" ("ROW" ("BEGIN" / "START" / "END") / "TRANSACTION START ID" / "( DATA CHANGE OPERATION )") {
      return node('system');
    }
  / "AS (" value:Expression ")" { return node('expression', { value }); }

ConstraintName = "CONSTRAINT" name:ObjectName { return name.parts.at(-1); }

ColumnConstraint = kind:KeyKind { return node(kind); } / Check / References

KeyKind = "PRIMARY KEY" { return 'primaryKey'; } / "UNIQUE" { return 'unique'; }

Constraint = name:ConstraintName? constraint:TableConstraint enforced:Enforcement {
    return { ...constraint, name: name ?? constraint.name, enforced, span: span() };
  }

TableConstraint
  = kind:KeyKind "(" columns:(!"BUSINESS_TIME WITHOUT" @Identifier Direction?)|1.., ","|
    ("," WithoutOverlaps)? ")" {
      return node(kind, { columns });
    }
  / "FOREIGN KEY" name:Identifier? columns:ColumnList references:References { return { ...references, name, columns }; }
  / Check

WithoutOverlaps = "BUSINESS_TIME WITHOUT OVERLAPS" { unbuilt('WITHOUT OVERLAPS'); }

Check = "CHECK (" condition:Expression ")" Violation* { return node('check', { condition }); }

Violation = "ON" ("INSERT" / "UPDATE") "VIOLATION" ("SET" Assignment / "PRESERVE" Word) { unbuilt('ON VIOLATION'); }

References = "REFERENCES" parent:ObjectName parentColumns:ColumnList? rules:ReferentialRule* {
    const defaults = { onDelete: 'noAction', onUpdate: 'noAction' };
    return node('foreignKey', Object.assign({ parent, parentColumns }, defaults, ...rules));
  }

ReferentialRule
  = "ON" event:("DELETE" { return 'onDelete'; } / "UPDATE" { return 'onUpdate'; }) action:ReferentialAction {
      return { [event]: action };
    }

ReferentialAction
  = "NO ACTION" { return 'noAction'; }
  / "SET NULL" { return 'setNull'; }
  / "SET DEFAULT" { return 'setDefault'; }
  / DropBehaviour

Enforcement = negated:(@Not "ENFORCED")? ("NOT"? "TRUSTED")? (("ENABLE" / "DISABLE") "QUERY OPTIMIZATION")? {
    return !negated;
  }

View
  = recursive:"RECURSIVE"? "VIEW" name:ObjectName systemName:SystemName? columns:ViewColumns? "AS" query:Query
    checkOption:CheckOption?
    ("WITH" "NO"? "ROW MOVEMENT" / "RCDFMT" Word)* {
      return node('createView', { name, recursive: !!recursive, systemName, columns, query, checkOption });
    }

ViewColumns = "(" @(@Identifier ColumnSystemName?)|1.., ","| ")"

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
