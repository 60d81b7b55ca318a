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
  / "SET" / "RENAME" / "VOLATILE" / "ACTIVATE" / "DEACTIVATE" / "DATA CAPTURE"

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
