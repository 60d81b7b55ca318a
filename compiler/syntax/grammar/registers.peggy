SpecialRegister = name:RegisterName !"." precision:("(" @Integer ")")? {
    return node('specialRegister', { name, precision });
  }

RegisterName
  = ( "CURRENT" CurrentRegister
    / "CURRENT_DATE" / "CURRENT_TIME" / "CURRENT_TIMESTAMP" / "CURRENT_TIMEZONE" / "CURRENT_USER" / "CURRENT_SCHEMA"
    / "CURRENT_PATH" / "CURRENT_SERVER" / "SESSION_USER" / "SYSTEM_USER" / "USER" !"("
    / "CLIENT" ("ACCTNG" / "APPLNAME" / "PROGRAMID" / "USERID" / "WRKSTNNAME")
    ) { return build.registerName(words()); }

CurrentRegister
  = "DATE" / "TIMESTAMP" / "TIME" "ZONE"? / "TIMEZONE" / "SCHEMA" / "SQLID" / "FUNCTION"? "PATH" / "USER" / "SERVER"
  / "CLIENT_ACCTNG" / "CLIENT_APPLNAME" / "CLIENT_CORR_TOKEN" / "CLIENT_PROGRAMID" / "CLIENT_USERID"
  / "CLIENT_WRKSTNNAME"
  / "APPLICATION" ("COMPATIBILITY" / "ENCODING SCHEME") / "DBPARTITIONNUM" / "DEBUG MODE" / "DECFLOAT ROUNDING MODE"
  / "DEFAULT TRANSFORM GROUP" / "DEGREE" / "EXPLAIN" ("MODE" / "SNAPSHOT") / "FEDERATED ASYNCHRONY"
  / "IMPLICIT XMLPARSE OPTION" / "ISOLATION" / "LOCALE" ("LC_MESSAGES" / "LC_TIME" / "LC_CTYPE") / "LOCK TIMEOUT"
  / "MAINTAINED" "TABLE"? "TYPES" "FOR OPTIMIZATION"? / "MDC ROLLOUT MODE" / "MEMBER" / "NODE"
  / "OPTIMIZATION" ("PROFILE" / "HINT") / "PACKAGE PATH" / "PACKAGESET" / "PRECISION" / "QUERY OPTIMIZATION"
  / "REFRESH AGE" / "ROUTINE VERSION" / "RULES" / "SQL_CCFLAGS" / "TEMPORAL" ("SYSTEM_TIME" / "BUSINESS_TIME")

SetSpecial
  = SchemaRegister "="? value:Value { return node('setSchema', { value }); }
  / PathRegister "="? items:PathItem|1.., ","| { return node('setPath', { items }); }
  / "SESSION AUTHORIZATION" "="? value:Value Rest { return node('setRegister', { name: 'SESSION_USER', value }); }
  / "ISOLATION =" &(("UR" / "CS" / "RS" / "RR" / "RESET") (Terminator / EndOfText)) value:KeywordArgument {
      return node('setRegister', { name: 'CURRENT ISOLATION', value });
    }
  / "CURRENT LOCK TIMEOUT" ("=" / "TO")? value:LockWait {
      return node('setRegister', { name: 'CURRENT LOCK TIMEOUT', value });
    }
  / &("CURRENT" / "SESSION_USER") name:RegisterName ("=" / "TO")? value:RegisterValue Rest {
      return node('setRegister', { name, value });
    }

SchemaRegister = "CURRENT"? "SCHEMA" !("." / "[") / "CURRENT_SCHEMA" / "CURRENT SQLID"

PathRegister = ("CURRENT" "FUNCTION"?)? "PATH" !("." / "[") / "CURRENT_PATH"

PathItem
  = "SYSTEM PATH" { return node('specialRegister', { name: 'SYSTEM PATH' }); }
  / "* LIBL" { return node('specialRegister', { name: '*LIBL' }); }
  / Value

RegisterValue = Value / KeywordArgument

LockWait
  = "NOT WAIT" { return node('number', { text: '0' }); }
  / "WAIT" !"<number>" { return node('null'); }
  / "WAIT"? @Value
