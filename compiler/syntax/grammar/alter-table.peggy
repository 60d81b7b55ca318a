AlterTable
  = "ALTER TABLE" table:ObjectName "ACTIVATE NOT LOGGED INITIALLY WITH EMPTY TABLE" {
      return node('truncate', { table, restartIdentity: false, restrictsTriggers: false });
    }
  / "ALTER TABLE" table:ObjectName Detachment name:ObjectName {
      const like = node('like', { table, copies: {} });
      return node('createTable', { orReplace: false, ifNotExists: false, name, elements: [like] });
    }
  / "ALTER TABLE" ObjectName Attachment (!AttachedTable RestToken)* name:AttachedTable {
      return node('drop', { objectKind: 'table', name, specific: false, ifExists: false });
    }
  / "ALTER TABLE" name:ObjectName actions:(@TableAction ","?)+ {
      return node('alterTable', { name, actions: actions.flat() });
    }

// Partitions are not built, but `check` must know that the one makes a table and the other takes one away.
Detachment = "DETACH PARTITION" Word "INTO" ("TABLE" &Word)? { unbuilt('DETACH PARTITION'); }

Attachment = "ATTACH PARTITION" { unbuilt(words()); }

AttachedTable
  = "FROM" ("TABLE" &Word)? @ObjectName (("BUILD MISSING" / "REQUIRE MATCHING") "INDEXES")?
    &(Terminator / EndOfText / StatementOnNewLine)

TableAction
  = "ALTER" ("FOREIGN KEY" / "CHECK" / "CONSTRAINT") name:Identifier not:"NOT"? "ENFORCED" (!NextTableAction RestToken)* {
      return node('setEnforced', { name, enforced: !not });
    }
  / (UnbuiltTableAction / IdleTableAction) (!NextTableAction RestToken)* { return []; }
  / "ADD"? element:Constraint { return node('add', { element }); }
  / "ADD" "COLUMN"? !ConstraintStart elements:(Column / "(" @Column|1.., ","| ")") ("BEFORE" Identifier)? {
      return elements.flat().map((element) => node('add', { element }));
    }
  / "DROP PRIMARY KEY" DropBehaviour? { return node('dropPrimaryKey'); }
  / "DROP" ("CONSTRAINT" / "FOREIGN KEY" / "UNIQUE" / "CHECK") name:ObjectName DropBehaviour? {
      return node('dropConstraint', { name: name.parts.at(-1) });
    }
  / "DROP" "COLUMN"? column:Identifier DropBehaviour? { return node('dropColumn', { column }); }
  / "RENAME" "COLUMN"? column:Identifier "TO" to:Identifier { return node('renameColumn', { column, to }); }
  / "ALTER" "COLUMN"? column:Identifier changes:ColumnChange+ {
      return changes.flat().map((change) => node('alterColumn', { column, change }));
    }

NextTableAction = ("ADD" / "DROP" / "ALTER" / "RENAME") !IdleTableObject / UnbuiltTableAction / ConstraintStart

UnbuiltTableAction
  = ("ACTIVATE" ("ROW" / "COLUMN") "ACCESS CONTROL" / "ADD" "SYSTEM"? "VERSIONING" &"USE") { unbuilt(words()); }
  / ("ATTACH" / "DETACH") "PARTITION" { unbuilt(words()); }
  / "DROP PARTITION" Word "DELETE ROWS" { unbuilt('DROP PARTITION with DELETE ROWS'); }

IdleTableAction
  = ("ADD" / "DROP" / "ALTER" / "ROTATE") IdleTableObject
  / "ALTER" ("FOREIGN KEY" / "CHECK" / "CONSTRAINT")
  / "ACTIVATE" / "DEACTIVATE" / "DATA CAPTURE" / "NOT"? ("VOLATILE" / "LOGGED") / "APPEND" / "PCTFREE" / "LOCKSIZE"
  / "COMPRESS" / "LOG INDEX" / "SET" / "AUDIT" / "UNIT" / "KEEP IN MEMORY" / "VALIDPROC"
  / ("ENABLE" / "DISABLE") "ARCHIVE"

IdleTableObject
  = "PARTITION" !BuiltinType / "PARTITIONING" / "RESTRICT ON DROP" / "SYSTEM"? "VERSIONING"
  / "MATERIALIZED"? "QUERY" !BuiltinType / "PERIOD" "FOR"? ("SYSTEM_TIME" / "BUSINESS_TIME") / "SECURITY POLICY"
  / "DISTRIBUTE BY" / "DISTRIBUTION" !BuiltinType

ColumnChange
  = "SET DATA TYPE" type:DataType { return node('setType', { type }); }
  / "SET"? "NOT NULL" { return node('setNotNull', { notNull: true }); }
  / "DROP NOT NULL" { return node('setNotNull', { notNull: false }); }
  / "SET"? value:ColumnDefault { return node('setDefault', { value }); }
  / "DROP DEFAULT" { return node('setDefault'); }
  / "SET"? generated:Generated { return node('setGenerated', { generated }); }
  / "SET EXPRESSION" how:GeneratedValue { return node('setGenerated', { generated: { ...how, always: true } }); }
  / "DROP" ("IDENTITY" / "EXPRESSION" / "GENERATED" / "ROW CHANGE TIMESTAMP") { return node('setGenerated'); }
  / "SET GENERATED" always:Generation { return node('alterIdentity', { always, options: {} }); }
  / "SET"? option:SequenceOption { return node('alterIdentity', { options: option }); }
  / ("SET"? (IdleColumnClause / "IMPLICITLY HIDDEN") / "DROP" ("FIELDPROC" / "COLUMN SECURITY") / "COMPRESS OFF") {
      return [];
    }
