AnyWord = "<name>" / "<keyword>" / "<quoted>"

Word "a name" = AnyWord { return context.identifier(offset()); }

// Db2 reserves almost nothing, so a keyword is refused only where it would be misread.
Identifier "a name" = &"<name>" @Word / !("<keyword>" !"." &{ return context.isReserved(offset() - 1); }) @Word

// A name that stands without AS, or ends a statement.
Alias "a name" = &("<name>" / "<quoted>") @Word / !ClauseWord !StatementOnNewLine @Identifier

ClauseWord
  = "INNER" / "LEFT" / "RIGHT" / "FULL" / "CROSS" / "EXCEPTION" / "JOIN" / "ON" / "USING" / "SET" / "GROUP" / "ORDER"
  / "FETCH" / "FOR" / "WITH" / "DO" / "END" / "VALUES" / "EXCEPT" / "INTERSECT" / "MINUS" / "START WITH"
  / "CONNECT BY" / "OPTIMIZE FOR" / "SKIP LOCKED" / "USE CURRENTLY" / "WAIT FOR" / "INCLUDE (" / "OVERRIDING"
  / "TABLESAMPLE" / "WINDOW" Word "AS" / "QUERYNO" "<number>" / "OUTER JOIN" / "NATURAL" / "RCDFMT" Word
  / ("LIMIT" / "OFFSET") !(Terminator / EndOfText / "," / ")" / "FROM" / "INTO" / "WHERE" / "ON")

StatementOnNewLine = &{ return context.startsNextStatement(offset()); }

// The name of a schema's object, where a slash cannot be a division.
ObjectName = first:Identifier rest:(("." / "/") @Word)* { return { parts: [first, ...rest], span: span() }; }

QualifiedName = first:Identifier rest:("." @Word)* { return { parts: [first, ...rest], span: span() }; }

Name
  = !(AnyWord ".") only:Identifier { return { kind: 'name', parts: [only], span: only.span }; }
  / first:Identifier rest:("." @Word)* { return { kind: 'name', parts: [first].concat(rest), span: span() }; }

KeywordArgument = word:Word { return node('name', { parts: [word] }); }

Identifiers = Identifier|1.., ","|

ColumnList = "(" @Word|1.., ","| ")"

// A column may be qualified where it is assigned.
TargetColumns = "(" @(parts:Word|1.., "."| { return parts.at(-1); })|1.., ","| ")"

Integer "an integer" = &{ return context.isInteger(offset()); } "<number>" { return Number(context.text(offset())); }

SignedInteger = sign:Sign? digits:WholeNumber { return sign === '-' ? -digits : digits; }

WholeNumber "an integer"
  = &{ return context.isInteger(offset()); } "<number>" { return BigInt(context.text(offset()).replace('.', '')); }

Sign = ("+" / "-") { return words(); }

String "a string" = "<string>" { return context.string(offset()); }
