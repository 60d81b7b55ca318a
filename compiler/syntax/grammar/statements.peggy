Statement = EnterLarge @(@LabelledStatement LeaveLarge / LeaveLarge Never)

LabelledStatement = label:Label? statement:BareStatement { return build.labelled(context, label, statement); }

Label = &(AnyWord ":") @Word ":"

// A label may stand alone, as the target of a GOTO.
EmptyStatement = label:Label? &";" { return node('block', { label, atomic: false, declarations: [], body: [] }); }

BareStatement
  = Set / If / CallStatement / Block / Return / DataChange / (AtBareQuery / &"(") @QueryStatement
  / While / For / Loop / Repeat / CaseStatement / Jump / Signal / GetDiagnostics / Pipe
  / CursorStatement / DynamicSql / Transaction / Truncate / Definition / NoEffect / Unsupported / ExpectStatement

Block
  = "BEGIN" atomic:("NOT ATOMIC" { return false; } / "ATOMIC" !":" { return true; })? items:BlockItem* "END" !LoopWord
    endLabel:EndLabel? {
      return { ...build.block(context, !!atomic, items, span()), endLabel };
    }

BlockItem
  = !NextRoutine item:(Declaration / Statement / EmptyStatement) ";" { return context.accept(item, range()); }
  / RecoveredInBody

LoopWord = ("IF" / "CASE" / "WHILE" / "FOR" / "REPEAT" / "LOOP") (Terminator / Word)

EndLabel = !"END" @(@Word &(Terminator / EndOfText) / !AtLineStart @Alias AtLineStart)

AtLineStart = &{ return context.startsLine(offset()); }

Set
  = "SET" statement:(SetSpecial / SetResultSets) { return spanned(statement); }
  / "SET" assignments:Assignments { return node('set', { assignments }); }

Assignments = Assignment|1.., ","|

Assignment
  = targets:("(" @Targets ")" / target:Target { return [target]; }) "=" value:(CursorConstructor / ExpressionOrQuery) {
      return { targets, value, span: span() };
    }

Targets = Target|1.., ","|

Target = base:Name selectors:Selector* { return build.suffixed(base, selectors); } / Marker / HostVariable

If = "IF" first:Branch rest:("ELSEIF" @Branch)* otherwise:("ELSE" @Body)? "END IF" {
    return node('if', { branches: [first, ...rest], otherwise });
  }

Branch = when:Expression "THEN" body:Body { return { when, body }; }

CaseStatement = "CASE" operand:(!"WHEN" @Expression)? branches:("WHEN" @Branch)+ otherwise:("ELSE" @Body)? "END CASE" {
    return node('caseStatement', { operand, branches, otherwise });
  }

While = "WHILE" condition:Expression "DO" body:Body "END WHILE" endLabel:EndLabel? {
    return node('while', { condition, body, endLabel });
  }

Loop = "LOOP" body:Body "END LOOP" endLabel:EndLabel? { return node('loop', { body, endLabel }); }

Repeat = "REPEAT" body:Body "UNTIL" until:Expression "END REPEAT" endLabel:EndLabel? {
    return node('repeat', { body, until, endLabel });
  }

For = "FOR" name:(@Word "AS")? cursor:ForCursor? query:Query "DO" body:Body "END FOR" endLabel:EndLabel? {
    return node('for', { name, hold: false, ...cursor, query, body, endLabel });
  }

ForCursor = cursor:Identifier Sensitivity? "CURSOR" hold:Holdability? "FOR" { return { cursor, hold: !!hold }; }

Jump = kind:(("LEAVE" / "ITERATE" / "GOTO") { return words().toLowerCase(); }) target:Word {
    return node(kind, { target });
  }

Return = "RETURN" value:ExpressionOrQuery? { return node('return', { value }); }

CallStatement = "CALL" name:ObjectName args:Arguments? { return node('callStatement', { name, args: args ?? [] }); }

Pipe = "PIPE" row:Expression { return node('pipe', { values: build.rowItems(row) }); }

Signal
  = "SIGNAL" condition:SignalCondition items:SignalItems { return node('signal', { condition, items }); }
  / "RESIGNAL" condition:(!"SET" @SignalCondition)? items:SignalItems { return node('resignal', { condition, items }); }

SignalCondition
  = Sqlstate
  / "SQLSTATE" "VALUE"? value:Name { return node('sqlstateVariable', { value }); }
  / !"SQLSTATE" @ConditionName

Sqlstate = "SQLSTATE" "VALUE"? value:String { return node('sqlstate', { value }); }

ConditionName = name:QualifiedName { return node('conditionName', { name }); }

SignalItems
  = "SET" @(name:Word "=" value:Value { return { name, value }; })|1.., ","|
  / "(" value:Expression ")" { return [{ name: build.identifier('MESSAGE_TEXT', span()), value }]; }
  / "" { return []; }

GetDiagnostics
  = "GET" stacked:("STACKED" { return true; } / "CURRENT" { return false; })? "DIAGNOSTICS"
    condition:(("CONDITION" / "EXCEPTION") !"=" @(Literal / Name))? items:DiagnosticsItem|1.., ","| {
      return node('getDiagnostics', { stacked: !!stacked, condition, items });
    }

DiagnosticsItem = target:Target "=" name:Word (&{ return name.name === 'ALL'; } DiagnosticsArea|.., ","|)? {
    return { target, name };
  }

DiagnosticsArea = "STATEMENT" / ("CONDITION" / "CONNECTION") (Literal / Name)?
