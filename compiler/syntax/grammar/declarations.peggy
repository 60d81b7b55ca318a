Declaration
  = DeclareCursor
  / "DECLARE" action:HandlerAction "HANDLER FOR" conditions:HandlerCondition|1.., ","| body:Statement {
      return node('declareHandler', { action, conditions, body });
    }
  / "DECLARE" name:Identifier "CONDITION" sqlstate:ConditionValue? {
      return node('declareCondition', { name, sqlstate });
    }
  / "DECLARE TYPE" name:Identifier definition:TypeDefinition { return node('declareType', { name, definition }); }
  / "DECLARE" &(RoutineKind !DataTypeEnd) routine:Routine { return node('declareProcedure', { routine }); }
  / "DECLARE" names:Identifiers "STATEMENT" { return node('declareStatements', { names }); }
  / "DECLARE" !NotAVariable names:Identifiers type:DataType clauses:VariableClause* {
      return node('declareVariables', Object.assign({ names, type, constant: false, notNull: false }, ...clauses));
    }

// After DECLARE PROCEDURE, a built-in type means a variable of that name.
DataTypeEnd = BuiltinType (";" / "DEFAULT")

NotAVariable = "GLOBAL TEMPORARY" / HandlerAction "HANDLER" / Word "CURSOR" ("FOR" / "WITH" / "WITHOUT")

VariableClause = InitialValue / "NOT NULL" { return { notNull: true }; }

InitialValue
  = "DEFAULT" initial:Value { return { initial }; }
  / "CONSTANT" initial:(CursorConstructor / "(" @CursorConstructor ")" / Value) { return { initial, constant: true }; }

ConditionValue = "FOR" @(Sqlstate / "VALUE"? value:String { return node('sqlstate', { value }); })

HandlerAction = ("CONTINUE" / "EXIT" / "UNDO") { return words().toLowerCase(); }

HandlerCondition
  = ("SQLEXCEPTION" / "SQLWARNING") { return node(words().toLowerCase()); }
  / "NOT FOUND" { return node('notFound'); }
  / Sqlstate
  / !"SQLSTATE" @ConditionName
