ConstraintStart
  = "CONSTRAINT" Word ("PRIMARY" / "UNIQUE" / "FOREIGN" / "CHECK")
  / ("PRIMARY" / "FOREIGN") "KEY"
  / ("UNIQUE" / "CHECK") "("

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

Check = "CHECK (" condition:(Dependency / Expression) ")" Violation* { return node('check', { condition }); }

// A hint to Db2's optimizer, which no row can break.
Dependency = (Word / ColumnList) "DETERMINED BY" (Word / ColumnList) { return node('boolean', { value: true }); }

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
