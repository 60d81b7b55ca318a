DeclareCursor = "DECLARE" name:Identifier before:CursorOption* "CURSOR" after:CursorOption* "FOR" source:CursorSource {
    return node('declareCursor', Object.assign({ name, scroll: false, hold: false, source }, ...before, ...after));
  }

CursorOption
  = hold:Holdability { return { hold }; }
  / "WITH RETURN" returnTo:ReturnTarget? { return { returnTo: returnTo ?? 'caller' }; }
  / "SCROLL" { return { scroll: true }; }
  / "WITHOUT RETURN" { return { withoutReturn: true }; }
  / ("NO SCROLL" / Sensitivity) { return {}; }
  / ("WITH" / "WITHOUT") ("EXTENDED INDICATORS" / "ROWSET POSITIONING") { return {}; }

Sensitivity = "ASENSITIVE" / "INSENSITIVE" / "SENSITIVE" ("DYNAMIC" / "STATIC")? / "DYNAMIC"

Holdability = "WITH HOLD" { return true; } / "WITHOUT HOLD" { return false; }

ReturnTarget = "TO" @(("CALLER" / "CLIENT") { return words().toLowerCase(); })

CursorSource = !AtBareQuery name:Identifier { return node('prepared', { name }); } / Query

CursorStatement
  = ("OPEN" / "FETCH" / "EXECUTE" / "PREPARE") &((!Descriptor RestToken)+ Descriptor) Rest {
      return node('unsupported', { feature: 'an SQL descriptor' });
    }
  / "OPEN" cursor:QualifiedName args:("(" @Expression|.., ","| ")")? using:Using {
      return node('open', { cursor, args: args ?? [], using });
    }
  / "FETCH" position:(@FetchPosition &("FROM" / Identifier))? "FROM"? cursor:QualifiedName targets:("INTO" @Targets)? {
      return node('fetch', { cursor, orientation: 'next', ...position, targets: targets ?? [] });
    }
  / "CLOSE" cursor:QualifiedName "WITH RELEASE"? { return node('close', { cursor }); }
  / "ASSOCIATE" "RESULT SET"? ("LOCATORS" / "LOCATOR") "(" locators:Name|1.., ","| ")"
    "WITH" specific:"SPECIFIC"? ("PROCEDURE" / "ROUTINE") procedure:ObjectName ParameterTypes? {
      return node('associateLocators', { locators, procedure, specific: !!specific });
    }
  / "ALLOCATE" cursor:Identifier "CURSOR FOR RESULT SET" locator:Name {
      return node('allocateCursor', { cursor, locator });
    }

FetchPosition
  = ("NEXT" / "PRIOR" / "FIRST" / "LAST" / "BEFORE" / "AFTER" / "CURRENT") {
      return { orientation: words().toLowerCase() };
    }
  / orientation:(("RELATIVE" / "ABSOLUTE") { return words().toLowerCase(); }) distance:Value {
      return { orientation, offset: distance };
    }

SetResultSets
  = "RESULT SETS" returnTo:("WITH RETURN" @ReturnTarget)?
    cursors:("NONE" { return []; } / ("CURSOR" @Identifier)|1.., ","|) {
      return node('setResultSets', { returnTo: returnTo ?? 'caller', cursors });
    }

DynamicSql
  = "PREPARE" Identifier "ATTRIBUTES" Value "FROM" Value {
      return node('unsupported', { feature: 'PREPARE with ATTRIBUTES' });
    }
  / "PREPARE" name:Identifier ("WITH" / "WITHOUT") "EXTENDED INDICATORS FROM" Value {
      return node('unsupported', { feature: 'PREPARE with EXTENDED INDICATORS' });
    }
  / "PREPARE" name:Identifier "FROM" source:Value { return node('prepare', { name, text: source }); }
  / "EXECUTE IMMEDIATE" source:Value { return node('executeImmediate', { text: source }); }
  / "EXECUTE" !"IMMEDIATE" name:Identifier into:("INTO" @Targets)? using:Using {
      return node('execute', { name, into: into ?? [], using });
    }

Descriptor = ("USING" / "INTO") "SQL"? "DESCRIPTOR" &(Word / Literal / ":")

Using = values:("USING" Subset? @Expressions)? { return values ?? []; }

Subset = "SUBSET" &Alias { unbuilt('USING SUBSET'); }
