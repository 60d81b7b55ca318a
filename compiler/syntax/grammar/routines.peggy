// What follows CREATE, DECLARE, or a module's ADD.
Routine = routineKind:RoutineKind name:ObjectName parts:RoutineParts {
    return build.routine(context, { routineKind, name, ...parts }, span());
  }

ReplacedRoutine = "ALTER" routineKind:RoutineKind name:ObjectName ParameterTypes? Replacement parts:RoutineParts {
    return build.created(context, build.routine(context, { routineKind, name, ...parts }, span()), true, span());
  }

Replacement = "RESTRICT"? "REPLACE" ("ACTIVE VERSION" / "VERSION" Word)? / "ADD VERSION" Word

RoutineParts
  = parameters:Parameters? clauses:(EnclosedClauses / (!Label @RoutineClause)*)
    statement:(NoBody / &{ return build.hasOtherBody(clauses); } @StatementOnNewLine / Statement) {
    return { parameters: parameters ?? [], clauses, statement };
  }

// The older form of Db2 for i.
EnclosedClauses = "(" @RoutineClause+ ")"

RoutineKind = ("PROCEDURE" / "PROC") { return 'procedure'; } / "FUNCTION" { return 'function'; }

NoBody = &Terminator / EndOfText / NextRoutine

Parameters = "(" @Parameter|.., ","| ")"

Parameter
  = mode:(@ParameterMode !("," / ")"))? name:(!UnnamedParameter @Word)? type:DataType PassedAs?
    value:("DEFAULT" @Value)? {
      return { mode: mode ?? 'in', name, type, default: value, span: span() };
    }

PassedAs = "AS" !"TEMPLATE" ("LOCATOR" / DataType)

ParameterMode = "IN OUT" &(Word Word) { return 'inout'; } / ("INOUT" / "IN" / "OUT") { return words().toLowerCase(); }

UnnamedParameter = (BuiltinType / ObjectName) ("," / ")" / "AS" / "DEFAULT")

ParameterTypes = "(" @(ParameterMode? @DataType PassedAs?)|.., ","| ")"

RoutineClause = setting:Setting { return { name: setting[0], value: setting[1], span: span() }; }

Setting
  = "LANGUAGE" language:Word "+ +"? { return ['language', language.name]; }
  / "SPECIFIC" name:ObjectName { return ['specific', name]; }
  / "RETURNS NULL ON NULL INPUT" { return ['nullOnNullInput', true]; }
  / "CALLED ON NULL INPUT" { return ['nullOnNullInput', false]; }
  / negated:Not "NULL CALL" { return ['nullOnNullInput', negated]; }
  / "RETURNS" returns:Returns { return ['returns', returns]; }
  / "IS"? negated:Not "DETERMINISTIC" { return ['deterministic', !negated]; }
  / ("GLOBAL" / "STATEMENT") "DETERMINISTIC" { return ['deterministic', true]; }
  / negated:Not "VARIANT" { return ['deterministic', negated]; }
  / access:DataAccess { return ['dataAccess', access]; }
  / "DYNAMIC"? "RESULT" ("SETS" / "SET") count:Integer { return ['resultSets', count]; }
  / no:"NO"? "EXTERNAL ACTION" { return ['externalAction', !no]; }
  / "COMMIT ON RETURN" yes:("YES" { return true; } / "NO" { return false; }) { return ['commitOnReturn', yes]; }
  / "AUTONOMOUS" { return ['autonomous', true]; }
  / isNew:("NEW" { return true; } / "OLD" { return false; }) "SAVEPOINT LEVEL" { return ['newSavepointLevel', isNew]; }
  / "PARAMETER STYLE" style:(ParameterStyle / Word { return words(); }) { return ['parameterStyle', style]; }
  / style:ParameterStyle { return ['parameterStyle', style]; }
  / "EXTERNAL" ("NAME" ExternalName)? { return ['body', node('external')]; }
  / (("WRAPPED" / "AGGREGATE WITH") Rest / "AS TEMPLATE") { return ['body', node('external')]; }
  / "SOURCE" source:Designator { return ['body', node('sourced', { source })]; }
  / list:SetOption { return ['options', list]; }
  / (UnbuiltClause / IdleClause) { return []; }

DataAccess
  = "NO SQL" { return 'none'; }
  / "CONTAINS SQL" { return 'contains'; }
  / "READS SQL" "DATA"? { return 'reads'; }
  / "MODIFIES SQL" "DATA"? { return 'modifies'; }

ParameterStyle = (("GENERAL" / "SIMPLE" "CALL"?) "WITH NULLS"? / "DB2SQL" / "DB2GENERAL") { return words(); }

ExternalName = String / ObjectName ("(" Word ")")?

Returns
  = "GENERIC TABLE" { return node('table', { columns: [] }); }
  / kind:(("TABLE" / "ROW") { return words().toLowerCase(); }) columns:Fields { return node(kind, { columns }); }
  / type:DataType ("CAST FROM" DataType)? PassedAs? { return node('scalar', { type }); }

Designator = specific:"SPECIFIC"? name:ObjectName parameterTypes:ParameterTypes? {
    return { name, specific: !!specific, parameterTypes };
  }

// Clauses of Db2 for z/OS that change what names mean or how values come out.
UnbuiltClause
  = ( "QUALIFIER" Word / "SQL PATH" PathItem|1.., ","| / ("DATE" / "TIME") "FORMAT" !"ISO" Word
    / "DECIMAL (" Integer "," Integer ")" / "ROUNDING" !"DEC_ROUND_HALF_EVEN" Word
    ) { unbuilt(`The option ${context.source(range())}`); }

// Clauses about how a server runs the routine. Those from ASUTIME on are of Db2 for z/OS.
IdleClause
  = "NOT"? ("FENCED" / "THREADSAFE" / "SECURED" / "FEDERATED")
  / "NO"? ("DBINFO" / "FINAL CALL" / "SCRATCHPAD" Integer?)
  / ("ALLOW" / "DISALLOW" / "DISABLE") ("DEBUG MODE" / "PARALLEL"
      ("EXECUTE ON ALL" "DATABASE"? "PARTITIONS RESULT TABLE DISTRIBUTED")?)
  / ("INHERIT" / "DEFAULT") "SPECIAL REGISTERS" / "INHERIT ISOLATION LEVEL" ("WITH" / "WITHOUT") "LOCK REQUEST"
  / "PROGRAM" ("TYPE" Word / "NAME" ExternalName) / "PARAMETER" ("CCSID" (Word / Integer) / "VARCHAR" Word)
  / "STATIC DISPATCH" / "CARDINALITY" Integer / "CONCURRENT ACCESS RESOLUTION" AccessResolution / "RESTRICT ON DROP"
  / "WITH RESTRICT ON DROP" / "TRANSFORM GROUP" Word / "PREDICATES" Balanced / "DISABLE PUSHDOWN" / "NO PARALLEL"
  / "PARALLEL" / "ASUTIME" ("NO LIMIT" / "LIMIT" Integer) / "VERSION" (Word / "<number>")
  / "PACKAGE OWNER" Word / "WLM ENVIRONMENT" "FOR DEBUG MODE"? (Word / Balanced) / "NO COLLID" / "COLLID" Word
  / "STAY RESIDENT" Word / "SECURITY" Word / "RUN OPTIONS" String
  / ("WITH" / "WITHOUT") ("EXPLAIN" / "IMMEDIATE WRITE" / "KEEP DYNAMIC") / "ISOLATION LEVEL" Word / "VALIDATE" Word
  / "REOPT" Word / "RELEASE AT" Word / "CURRENT DATA" Word / "DYNAMICRULES" Word / "DEGREE" (Word / Integer)
  / ("DEFER" / "NODEFER") "PREPARE" / "APPLICATION ENCODING SCHEME" Word / "APPLCOMPAT" Word
  / ("DATE" / "TIME") "FORMAT" Word / "DECIMAL" Balanced / "ROUNDING" Word / "OPTHINT" String
  / "FOR UPDATE CLAUSE" Word / ("STOP" / "CONTINUE") "AFTER" (Integer / "SYSTEM DEFAULT")? ("FAILURES" / "FAILURE")
  / ("BUSINESS_TIME" / "SYSTEM_TIME" / "ARCHIVE") "SENSITIVE" Word

AccessResolution = "DEFAULT" / "USE CURRENTLY COMMITTED" / "WAIT FOR OUTCOME" / "U" / "W"

SetOption = "SET OPTION" @Option|1.., ","?|

Option
  = !(Label / "SET") name:Word "=" values:("(" @OptionValue|1.., ","?| ")" / value:OptionValue { return [value]; }) {
      return { name, values, span: span() };
    }

OptionValue
  = String
  / ("*"? (Word / "<number>"))|1.., ("/" / ".")| { return context.source(range()).toUpperCase().replaceAll(/\s/g, ''); }

Trigger
  = "TRIGGER" name:ObjectName time:TriggerTime events:TriggerEvent|1.., "OR"| "ON" table:ObjectName
    transitions:("REFERENCING" @Transition+)? forEach:("FOR EACH"
      @(("ROW" / "STATEMENT") { return words().toLowerCase(); }))?
    modes:(!Label @("MODE" word:Word { return word.name; } / (IdleClause / TriggerState) { return []; }))*
    list:SetOption? when:("WHEN (" @Expression ")")? body:Statement {
      const names = Object.assign({}, ...(transitions ?? []));
      const implied = time !== 'after' || names.oldRow || names.newRow ? 'row' : 'statement';
      const header = { name, time, events, table, ...names, forEach: forEach ?? implied, mode: modes.flat()[0] };
      return node('createTrigger', { ...header, options: list ?? [], when, body });
    }

TriggerState = "ENABLE" / "DISABLE" { unbuilt('Disabling a trigger'); }

TriggerTime
  = "NO CASCADE"? "BEFORE" { return 'before'; }
  / "AFTER" { return 'after'; }
  / "INSTEAD OF" { return 'insteadOf'; }

TriggerEvent
  = ("INSERT" / "DELETE") { return node(words().toLowerCase(), { columns: [] }); }
  / "UPDATE" columns:("OF" @Identifiers)? { return node('update', { columns: columns ?? [] }); }

Transition = key:TransitionKind "AS"? name:Word { return { [key]: name }; }

TransitionKind
  = ("OLD TABLE" / "OLD_TABLE") { return 'oldTable'; }
  / ("NEW TABLE" / "NEW_TABLE") { return 'newTable'; }
  / "OLD" "ROW"? { return 'oldRow'; }
  / "NEW" "ROW"? { return 'newRow'; }
