// Conditions are expressions too.
Expression
  = &(Atom AfterExpression) @Primary
  / Enter @(first:Negation rest:(LogicalOperator Negation)* Leave { return build.logical(first, rest); } / Leave Never)

// Most expressions and operands are one name or constant, and can skip the rules between.
Atom = "<name>" ("." "<name>")? / "<number>" / "<string>"

AfterExpression = "," / ")" / ";" / "]" / "FROM" / "THEN"

AfterOperand
  = AfterExpression / "=" / "<>" / "<" / "<=" / ">" / ">=" / "+" / "-" / "*" / "/" / "||" / "AND" / "OR" / "IS"

Expressions = Expression|1.., ","|

LogicalOperator = "AND" { return 'and'; } / "OR" { return 'or'; }

Negation
  = nots:("NOT" { return span(); })+ operand:Negation { return build.negations(nots, operand); }
  / "EXISTS" query:ParenthesizedQuery { return node('exists', { query }); }
  / left:Value test:(@Test Selectivity?)? { return test ? spanned(test(left)) : left; }

Test
  = operator:ComparisonOperator quantifier:Quantifier query:ParenthesizedQuery {
      return (left) => ({ kind: 'quantified', operator, quantifier, left, query });
    }
  / operator:ComparisonOperator !(Quantifier EnclosesQuery) right:Value {
      return (left) => ({ kind: 'comparison', operator, left, right });
    }
  / "IS" negated:Not "DISTINCT FROM" right:Value { return (left) => ({ kind: 'distinctFrom', negated, left, right }); }
  / "IS" Not "VALIDATED" XmlSchemas? { return (operand) => ({ kind: 'keywordForm', name: 'VALIDATED', operands: [operand] }); }
  / "IS" negated:Not test:IsTest { return (operand) => ({ kind: 'is', negated, operand, ...test }); }
  / negated:("ISNULL" { return false; } / "NOTNULL" { return true; }) {
      return (operand) => ({ kind: 'is', negated, operand, test: 'null' });
    }
  / "OVERLAPS" &"(" right:Value {
      return (left) => ({ kind: 'keywordForm', name: 'OVERLAPS', operands: [left, right].flatMap(build.rowItems) });
    }
  / negated:Not test:NegatableTest { return (operand) => test(operand, negated); }

Selectivity = "SELECTIVITY" "<number>"

NegatableTest
  = "BETWEEN" low:Value "AND" high:Value {
      return (operand, negated) => ({ kind: 'between', negated, operand, low, high });
    }
  / "LIKE" pattern:Value escape:("ESCAPE" @Value)? {
      return (operand, negated) => ({ kind: 'like', negated, operand, pattern, escape });
    }
  / "IN" Enter set:(@InSet Leave / Leave Never) {
      return (operand, negated) => build.membership(operand, negated, set);
    }

InSet
  = EnclosesQuery @ParenthesizedQuery
  / unnest:Unnest { return build.selectFrom(unnest); }
  / !(EnclosesQuery / "UNNEST (") @Value

Not = not:"NOT"? { return !!not; }

ComparisonOperator = ("=" / "<>" / "<=" / ">=" / "<" (">" / "=")? / ">" "="?) { return words().replace(' ', ''); }

Quantifier = ("ANY" / "SOME") { return 'any'; } / "ALL" { return 'all'; }

IsTest
  = ("NULL" / "UNKNOWN") { return { test: 'null' }; }
  / ("TRUE" / "FALSE" / "FOUND" / "OPEN") { return { test: words().toLowerCase() }; }
  / format:JsonFormat? "JSON" shape:JsonShape? "VALUE"? uniqueKeys:UniqueKeys? {
      return { test: 'json', json: { format, shape, uniqueKeys } };
    }

// An expression that is not a condition, unless in parentheses.
Value = first:Operand rest:(BinaryOperator Operand)* { return rest.length ? build.climb(first, rest) : first; }

NestedValue = Enter @(@Value Leave / Leave Never)

BinaryOperator
  = ("||" / "CONCAT" / "| |") { return '||'; }
  / ("+" / "-" / "*" / "/" / "**" / "%" / "&" / "|" / "^") { return words(); }

Operand
  = &(Atom AfterOperand) @Primary
  / prefixes:Prefix* base:Primary suffixes:(Selector / CastSuffix)* unit:DurationUnit? {
      const value = build.prefixed(prefixes, build.suffixed(base, suffixes));
      return unit ? node('duration', { value, unit }) : value;
    }

Prefix
  = ("-" / "+" / "~") { return { operator: words(), span: span() }; }
  / "PRIOR" &(Alias / "(") { return { operator: 'prior', span: span() }; }
  / "CONNECT_BY_ROOT" { return { operator: 'connectByRoot', span: span() }; }

DurationUnit
  = ( "DAYS" / "DAY" / "MONTHS" / "MONTH" / "YEARS" / "YEAR" / "HOURS" / "HOUR" / "MINUTES" / "MINUTE"
    / "SECONDS" / "SECOND" / "MICROSECONDS" / "MICROSECOND"
    ) { return words().replace(/S$/, ''); }

Selector
  = "[" index:Expression "]" { return node('subscript', { index }); }
  / "." field:Word { return node('field', { field }); }
  / ".." name:Word args:Arguments? { return node('methodCall', { name, args: args ?? [] }); }

CastSuffix = "::" type:(BuiltinType / DataType) { return node('cast', { type }); }

Primary
  = !"<keyword>" @NameOrCall
  / Literal
  / &"<keyword>" @(KeywordPrimary / !SpecialForm @NameOrCall)
  / Parenthesized
  / Marker
  / HostVariable
  / ExpectExpression

KeywordPrimary
  = "NULL" { return node('null'); }
  / "DEFAULT" { return node('default'); }
  / ("TRUE" / "FALSE") { return node('boolean', { value: words() === 'TRUE' }); }
  / Case
  / SpecialRegister
  / type:(("DATE" / "TIME" / "TIMESTAMP") { return words(); }) value:String {
      return node('datetime', { type, value });
    }
  / verb:(("CAST" / "TRY_CAST" / "XMLCAST" / "TREAT") { return words(); }) "(" operand:Expression "AS" type:DataType ")" {
      if (verb === 'TRY_CAST') unbuilt(verb);
      return node('cast', { operand, type });
    }
  / "INTERPRET (" operand:Expression "AS" type:DataType ")" {
      return node('keywordForm', { name: 'INTERPRET', operands: [operand], type });
    }
  / "ARRAY [" AtQuery query:Query "]" { return node('arrayQuery', { query }); }
  / "ARRAY [" !AtQuery elements:Expression|.., ","| "]" { return node('array', { elements }); }
  / "ROW CHANGE" name:("TIMESTAMP" { return 'TIMESTAMP'; } / "TOKEN" { return 'BIGINT'; }) "FOR" ObjectName {
      return node('keywordForm', { name: 'ROW CHANGE', operands: [], type: node('builtinType', { name }) });
    }
  / which:SequenceSide sequence:ObjectName { return node('sequenceValue', { which, sequence }); }
  / JsonFunction
  / XmlFunction
  / SpecialCall

SequenceSide
  = ("NEXT VALUE" / "NEXTVAL") "FOR" { return 'next'; }
  / ("PREVIOUS VALUE" / "PREVVAL") "FOR" { return 'previous'; }

Literal
  = "<number>" { return { kind: 'number', text: context.text(offset()), span: span() }; }
  / "<string>" { return build.stringLiteral(context, context.text(offset()), span()); }
  / "<prefixed>" escape:("UESCAPE" @String)? { return build.stringLiteral(context, context.text(offset()), span(), escape); }

Marker = "?" { return node('marker', { index: context.markerIndex(offset()) }); }

HostVariable = ":" name:Word ("." Word)* { return node('hostVariable', { name }); }

Parenthesized
  = EnclosesQuery query:ParenthesizedQuery { return node('subquery', { query }); }
  / !EnclosesQuery "(" items:Expressions ")" {
      return items.length > 1 ? node('row', { items }) : items[0];
    }

Case = "CASE" operand:(!"WHEN" @Expression)? branches:CaseBranch+ otherwise:("ELSE" @Expression)? "END" {
    return node('case', { operand, branches, otherwise });
  }

CaseBranch = "WHEN" when:Expression "THEN" result:Expression { return { when, result }; }

// Where a query needs no parentheses of its own, as after RETURN.
ExpressionOrQuery = AtQuery query:Query { return node('subquery', { query }); } / !AtQuery @Expression
