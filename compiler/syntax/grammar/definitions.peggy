Definition
  = "CREATE" orReplace:"OR REPLACE"? definition:Creatable {
      return build.created(context, definition, !!orReplace, span());
    }
  / DeclareTemporaryTable
  / AlterTable
  / AlterModule
  / ReplacedRoutine
  / "ALTER SEQUENCE" name:ObjectName NewSequenceType? list:SequenceOptions {
      return node('alterSequence', { name, options: list });
    }
  / Rename
  / Drop

Creatable
  = ExpectObject / Routine / Trigger / Table / View / Index / TableAlias / Type / Variable
  / "SEQUENCE" name:ObjectName SystemName? before:SequenceOptions type:("AS" @DataType)? after:SequenceOptions {
      return node('createSequence', { name, type, options: { ...before, ...after } });
    }
  / "MODULE" name:ObjectName { return node('createModule', { name }); }
  / ("SCHEMA" / "COLLECTION") "AUTHORIZATION"? name:Identifier (!"CREATE" RestToken)* {
      return node('createSchema', { name });
    }

Type = "DISTINCT"? "TYPE" !"MAPPING" name:ObjectName definition:TypeDefinition {
    return node('createType', { name, definition });
  }

Variable = "VARIABLE" name:ObjectName SystemName? type:DataType value:InitialValue? {
    return node('createVariable', { name, type, constant: false, ...value });
  }

NewSequenceType = ("AS" / "DATA TYPE") DataType { unbuilt('Changing the type of a sequence'); }

SystemName = "FOR SYSTEM NAME" @Identifier

SequenceOptions = list:(@SequenceOption ","?)* { return Object.assign({}, ...list); }

SequenceOption
  = "START WITH" start:SignedInteger { return { start }; }
  / "RESTART" restart:("WITH" @SignedInteger)? { return { restart: restart ?? null }; }
  / "INCREMENT BY" increment:SignedInteger { return { increment }; }
  / "MINVALUE" min:SignedInteger { return { min }; }
  / "MAXVALUE" max:SignedInteger { return { max }; }
  / ("NO MINVALUE" / "NOMINVALUE") { return { min: null }; }
  / ("NO MAXVALUE" / "NOMAXVALUE") { return { max: null }; }
  / "CYCLE" { return { cycle: true }; }
  / ("NO CYCLE" / "NOCYCLE") { return { cycle: false }; }
  / ("CACHE" Integer / "NO CACHE" / "NOCACHE" / "NO"? "ORDER" / "NOORDER") { return {}; }

AlterModule = "ALTER MODULE" name:ObjectName action:ModuleAction { return node('alterModule', { name, action }); }

ModuleAction
  = kind:(("ADD" / "PUBLISH") { return words().toLowerCase(); }) member:(Routine / Type / Variable / ModuleCondition) {
      return node(kind, { member: { orReplace: false, ...build.documented(context, member) } });
    }
  / "DROP BODY" { return node('dropBody'); }
  / Drop

ModuleCondition = "CONDITION" name:ObjectName sqlstate:ConditionValue? {
    return node('createCondition', { name, sqlstate });
  }

Drop
  = "DROP" specific:"SPECIFIC"? objectKind:ObjectKind before:"IF EXISTS"? name:ObjectName parameterTypes:ParameterTypes?
    ("FOR" ("TABLE" / "SEQUENCE" / "MODULE"))? after:"IF EXISTS"? behaviour:DropBehaviour? {
      const ifExists = !!(before ?? after);
      return node('drop', { objectKind, name, specific: !!specific, parameterTypes, ifExists, behaviour });
    }

DropBehaviour = ("CASCADE" / "RESTRICT") { return words().toLowerCase(); }

ObjectKind
  = ExpectObject
  / ("DISTINCT" / "DATA")? "TYPE" !"MAPPING" { return 'type'; }
  / "PUBLIC"? ("ALIAS" / "SYNONYM") { return 'alias'; }
  / "COLLECTION" { return 'schema'; }
  / ( "TABLE" !("HIERARCHY" Word) / "VIEW" !("HIERARCHY" Word) / "INDEX" !("EXTENSION" Word) / "PROCEDURE" / "FUNCTION"
      !("MAPPING" Word)
    / "ROUTINE" / "TRIGGER" / "SEQUENCE" / "VARIABLE" / "MODULE" / "CONDITION" / "SCHEMA"
    ) { return words().toLowerCase(); }

Rename
  = "RENAME" !ServerObject isIndex:("INDEX" { return true; } / "TABLE" { return false; })? name:ObjectName "TO"
    to:NewName {
      return node('rename', { objectKind: isIndex ? 'index' : 'table', name, ...to });
    }

NewName
  = "SYSTEM NAME" systemName:Identifier { return { systemName }; }
  / to:ObjectName systemName:SystemName? { return { to: to.parts.at(-1), systemName }; }
