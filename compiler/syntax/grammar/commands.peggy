NoEffect = ("EXPLAIN" Rest / IdleVerb (!StatementWithEffect RestToken)*) { return node('noEffect'); }

// After a missing terminator, these must not vanish into the statement above.
StatementWithEffect = AtLineStart ("INSERT INTO" / "DELETE FROM" / "UPDATE" ObjectName "SET" / "CALL" / "SET" Word "=")

IdleVerb
  = "GRANT" / "REVOKE" / "COMMENT" &Word / "LABEL" &"ON" / "LOCK TABLE" / "TRANSFER OWNERSHIP"
  / "AUDIT" / "FLUSH" / ("FREE" / "HOLD") "LOCATOR" / "WHENEVER" / "TAG" &Word
  / ("CREATE" "OR REPLACE"? / "ALTER" / "DROP" / "RENAME") ServerObject
  / "ALTER" ("SPECIFIC"? ("PROCEDURE" / "FUNCTION" / "ROUTINE") !(ObjectName ParameterTypes? Replacement))
  / "ALTER" ("TRIGGER" !(ObjectName "DISABLE") / "INDEX" / "VIEW" / "SCHEMA")
  / "SET" IdleSetting !AssignmentTail
  / "SET ENCRYPTION PASSWORD" &"="

IdleSetting
  = "INTEGRITY" / "CONSTRAINTS" / "TRANSACTION" / "OPTION" / "ROLE" / "ENCRYPTION PASSWORD" / "EVENT MONITOR" / "LOCK"
  / "PASSTHRU" / "SERVER OPTION" / "USAGE LIST" / "COMPILATION ENVIRONMENT" / "ISOLATION"

AssignmentTail = "=" / "." / "["

Unsupported
  = "INCLUDE" "SQL"? (String / ObjectName ("(" Word ")")?) { return node('unsupported', { feature: 'INCLUDE' }); }
  / "ALTER TRIGGER" ObjectName "DISABLE" Rest {
      return node('unsupported', { feature: 'Disabling a trigger', altersProgram: true });
    }
  / "ALTER SPECIFIC" RoutineKind ObjectName Replacement RoutineParts {
      return node('unsupported', { feature: 'Replacing a routine by its specific name', altersProgram: true });
    }
  / feature:(UnsupportedVerb { return words(); }) Rest { return node('unsupported', { feature }); }

UnsupportedVerb
  = ("ALLOCATE" / "DEALLOCATE" / "GET" / "SET") "SQL"? "DESCRIPTOR" !"=" / "DESCRIBE"
  / "CONNECT" / "DISCONNECT" / "RELEASE" !("TO" / "SAVEPOINT") / "SET CONNECTION" &Word / "REFRESH TABLE"
  / "ALTER TYPE" / ("CREATE" / "ALTER" / "DROP") "SPECIFIC"? "METHOD"

// Objects of the server, which no routine can tell from their absence.
ServerObject
  = ("LARGE" / "REGULAR" / "LOB" / "LONG" / ("SYSTEM" / "USER")? "TEMPORARY")? ("TABLESPACE" / "TABLESPACES")
  / "BUFFERPOOL" / "STOGROUP" / "DATABASE" / "DB" / "NODEGROUP" / "ROLE" / "AUDIT POLICY" / "EVENT MONITOR"
  / "HISTOGRAM TEMPLATE" / "SECURITY" ("LABEL" / "POLICY") / "SERVER" / "SERVICE CLASS" / "THRESHOLD"
  / "TRUSTED CONTEXT" / "USAGE LIST" / "USER MAPPING" / "WORK" ("ACTION" / "CLASS") "SET" / "WORKLOAD" / "WRAPPER"
  / "NICKNAME" / ("TYPE" / "FUNCTION") "MAPPING" / "INDEX EXTENSION" / "MASK" / "PERMISSION"
  / "PACKAGE" !"BODY" !(ObjectName ("AS" / "IS")) / "TRANSFORM" / "TRANSFORMS" / "XSROBJECT"
  / ("AUX" / "AUXILIARY" / "EXTERNAL") "TABLE"
  / ("TABLE" / "VIEW") "HIERARCHY"

ClientCommand = ("<command>" / !Label ClientVerb Rest) { return node('clientCommand'); }

ClientVerb
  = "CONNECT" / "DISCONNECT" / "TERMINATE" / "QUIT" / "EXIT" / "STOP" / "START" / "ATTACH" / "DETACH" / "ACTIVATE"
  / "DEACTIVATE" / "DESCRIBE" / "LIST" / "RUNSTATS" / "REORG" / "REORGCHK" / "EXPORT" / "IMPORT" / "LOAD" / "INGEST"
  / "BACKUP" / "RESTORE" / "ROLLFORWARD" / "RECOVER" / "RESTART" / "ARCHIVE" / "PRUNE" / "BIND" / "REBIND" / "PREP"
  / "PRECOMPILE" / "CATALOG" / "UNCATALOG" / "FORCE" / "QUIESCE" / "UNQUIESCE" / "REDISTRIBUTE" / "RESET" / "INSPECT"
  / "REGISTER" / "DECOMPOSE" / "COMPLETE" / "RELEASE" !("TO" / "SAVEPOINT") / "SPOOL" / "DB2START" / "DB2STOP"
  / "AUTOCONFIGURE" / "PING" / "CHANGE ISOLATION" / ("ADD" / "DROP") ("CONTACT" / "CONTACTGROUP") / "ADD XMLSCHEMA"
  / "QUERY CLIENT"
  / "GET" !(("STACKED" / "CURRENT")? "DIAGNOSTICS")
  / "UPDATE" ("DB" / "DBM" / "DATABASE" "MANAGER"? / "ADMIN" / "CLI") ("CFG" / "CONFIG" / "CONFIGURATION")
  / "UPDATE" ("COMMAND OPTIONS" / "MONITOR SWITCHES" / "CONTACT" Word "USING" / ("XMLSCHEMA" / "CONTACTGROUP") !"SET")
  / "SET" ClientSetting !AssignmentTail

ClientSetting
  = "CONNECTION" / "SERVEROUTPUT" / "CLIENT" / "SQLCOMPAT" / "ECHO" / "DEFINE" / "FEEDBACK" / "WORKLOAD" / "TABLESPACE"
  / "WRITE" / "UTIL_IMPACT_PRIORITY"
