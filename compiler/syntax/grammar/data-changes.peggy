DataChange = @(Insert / Update / Delete / Merge) AccessClause*

Insert
  = "INSERT INTO" target:ChangedObject columns:(!EnclosesQuery @TargetColumns)? include:Include overriding:Overriding?
    source:Query {
      return node('insert', { target, columns, include, overriding, source });
    }

Overriding = "OVERRIDING" @(("SYSTEM" / "USER") { return words().toLowerCase(); }) "VALUE"

ChangedObject
  = query:ParenthesizedQuery { return node('derivedTable', { query, lateral: false }); }
  / "ONLY (" @NamedTable ")"
  / NamedTable

ChangeTarget = table:ChangedObject correlation:Correlation? { return Object.assign(table, { correlation }); }

Include = fields:("INCLUDE" @Fields)? { return fields ?? []; }

Update
  = "UPDATE" target:ChangeTarget include:Include overriding:Overriding? "SET" assignments:ColumnAssignments
    from:("FROM" @TableReference|1.., ","|)? rows:RowChoice {
      return node('update', { target, include, overriding, assignments, from: from ?? [], ...rows });
    }

ColumnAssignments
  = "ROW =" value:ExpressionOrQuery { return [{ targets: [], value, span: span() }]; }
  / !"ROW =" @Assignments

Delete = "DELETE" "FROM"? target:ChangeTarget include:Include
  assignments:(&{ return include.length > 0; } "SET" @Assignments)? rows:RowChoice {
    return node('delete', { target, include, assignments, ...rows });
  }

RowChoice
  = "WHERE CURRENT OF" currentOf:QualifiedName { return { currentOf, orderBy: [] }; }
  / where:Where? orderBy:OrderBy? limits:RowLimit* {
      return Object.assign({ where, orderBy: orderBy ?? [] }, ...limits);
    }

Merge
  = "MERGE INTO" target:ChangeTarget include:Include "USING" source:TableReference "ON" on:Expression
    branches:MergeBranch+ "ELSE IGNORE"? Atomicity? {
      return node('merge', { target, include, source, on, branches });
    }

Atomicity = "ATOMIC" / "NOT ATOMIC" (("STOP" / "CONTINUE") "ON SQLEXCEPTION")? { unbuilt('MERGE with NOT ATOMIC'); }

MergeBranch = "WHEN" negated:Not "MATCHED" condition:("AND" @Expression)? "THEN" action:MergeAction {
    return { matched: !negated, condition, action, span: span() };
  }

MergeAction
  = "UPDATE" overriding:Overriding? "SET" assignments:ColumnAssignments { return node('update', { overriding, assignments }); }
  / "INSERT" columns:TargetColumns? overriding:Overriding? "VALUES" row:Expression {
      return node('insert', { columns, overriding, values: build.rowItems(row) });
    }
  / "DELETE" { return node('delete'); }
  / Signal

Truncate = "TRUNCATE" "TABLE"? table:ObjectName options:TruncateOption* {
    return node('truncate', Object.assign({ table, restartIdentity: false, restrictsTriggers: false }, ...options));
  }

TruncateOption
  = "RESTART IDENTITY" { return { restartIdentity: true }; }
  / "RESTRICT WHEN DELETE TRIGGERS" { return { restrictsTriggers: true }; }
  / (("DROP" / "REUSE") "STORAGE" / "IGNORE DELETE TRIGGERS" / "CONTINUE IDENTITY" / "IMMEDIATE") { return {}; }

Transaction
  = "COMMIT" "WORK"? hold:"HOLD"? { return node('commit', { hold: !!hold }); }
  / "ROLLBACK" "WORK"? "TO SAVEPOINT" name:Alias? { return node('rollbackToSavepoint', { name }); }
  / "ROLLBACK" "WORK"? hold:"HOLD"? { return node('rollback', { hold: !!hold }); }
  / "SAVEPOINT" name:Identifier unique:"UNIQUE"? ("ON ROLLBACK RETAIN" ("CURSORS" / "LOCKS"))* {
      return node('savepoint', { name, unique: !!unique });
    }
  / "RELEASE" "TO"? "SAVEPOINT" name:Identifier { return node('releaseSavepoint', { name }); }
