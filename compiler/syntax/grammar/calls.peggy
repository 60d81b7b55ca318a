NameOrCall = name:Name call:CallTail? { return call ? build.call(name, call, span()) : build.reference(name); }

CallTail
  = "(" Enter @(head:CallArguments ")" clauses:CallClause* Leave { return Object.assign(head, ...clauses); } / Leave
      Never)

CallArguments
  = "*" { return { args: [], star: true }; }
  / distinct:SetQuantifier? args:Argument|.., ","| units:("USING" @UnitsArgument)? orderBy:OrderBy?
    truncation:OnOverflow? {
      return { args: units ? [...args, units] : args, distinct, orderBy, truncation };
    }

OnOverflow
  = "ON OVERFLOW ERROR" { return undefined; }
  / "ON OVERFLOW TRUNCATE" filler:Literal? counts:("WITH COUNT" { return true; } / "WITHOUT COUNT" { return false; })? {
      return { filler, counts: counts ?? true };
    }

SetQuantifier = "DISTINCT" { return true; } / "ALL" !"." { return false; }

Arguments = "(" @Argument|.., ","| ")"

Argument = name:(&(AnyWord "=>") @Word "=>")? value:ArgumentValue { return { name, value, span: span() }; }

ArgumentValue = CursorConstructor / &"SELECT" @ExpressionOrQuery / !"SELECT" @Expression

UnitsArgument = value:KeywordArgument { return { value, span: span() }; }

CallClause
  = "WITHIN GROUP (" orderBy:OrderBy ")" { return { orderBy }; }
  / "FILTER ( WHERE" filter:Expression ")" { return { filter }; }
  / "FROM" side:("FIRST" { return false; } / "LAST" { return true; }) &("OVER" / "IGNORE" / "RESPECT") {
      return { fromLast: side };
    }
  / "IGNORE NULLS" { return { ignoreNulls: true }; }
  / "RESPECT NULLS" { return {}; }
  / "OVER" over:(Window / base:Alias { return { base, partitionBy: [], orderBy: [], span: span() }; }) {
      return { over };
    }

Window
  = "(" base:(!("PARTITION" / "ROWS" / "RANGE") @Alias)? partitionBy:("PARTITION BY" @Expressions)? orderBy:OrderBy?
    frame:Frame? ")" {
      return { base, partitionBy: partitionBy ?? [], orderBy: orderBy ?? [], frame, span: span() };
    }

Frame = units:(("ROWS" / "RANGE") { return words().toLowerCase(); }) bounds:FrameBounds { return { units, ...bounds }; }

FrameBounds
  = "BETWEEN" start:FrameBound "AND" end:FrameBound { return { start, end }; }
  / bound:FrameBound {
      const current = { direction: 'current' };
      return bound.direction === 'following' ? { start: current, end: bound } : { start: bound, end: current };
    }

FrameBound
  = "CURRENT ROW" { return { direction: 'current' }; }
  / "UNBOUNDED" direction:FrameDirection { return { direction }; }
  / distance:NestedValue direction:FrameDirection { return { direction, offset: distance }; }

FrameDirection = ("PRECEDING" / "FOLLOWING") { return words().toLowerCase(); }

// Functions with keywords between their arguments. Each rule reads the form with commas too.
SpecialCall
  = &("TRIM (") name:Name "(" values:TrimArguments ")" { return build.plainCall(name, values, span()); }
  / &("EXTRACT (") name:Name "(" part:KeywordArgument "FROM" value:Expression ")" {
      return build.plainCall(name, [part, value], span());
    }
  / &(("POSITION" / "SUBSTRING" / "OVERLAY") "(") name:Name "(" values:NestedValue|1.., ArgumentSeparator| ")" {
      return build.plainCall(name, values, span());
    }

ArgumentSeparator = "," / "IN" / "FROM" / "FOR" / "PLACING" / "USING"

TrimArguments
  = side:TrimSide character:(!"FROM" @Expression)? "FROM" value:Expression { return [value, side, character]; }
  / "FROM" value:Expression { return [value]; }
  / !TrimSide first:Expression rest:TrimRest { return rest(first); }

TrimRest
  = "FROM" value:Expression { return (character) => [value, build.plainName('BOTH', character.span), character]; }
  / more:("," @Expression)* { return (value) => [value, ...more]; }

TrimSide
  = &("BOTH" / "LEADING" / "TRAILING" / ("B" / "L" / "T") ("FROM" / "<string>" / "<prefixed>" / "<name>"))
    @KeywordArgument

// What these rules have refused must not be read again as an ordinary call: nested, that would take exponential time.
SpecialForm
  = ("TRIM" / "POSITION" / "SUBSTRING" / "OVERLAY" / "CAST" / "TRY_CAST" / "XMLCAST" / "TREAT" / "INTERPRET"
      / "EXISTS" / JsonName / XmlName) "("
  / "EXTRACT (" Word "FROM"
  / "ARRAY ["

CursorConstructor = "CURSOR" parameters:Parameters? hold:Holdability? "FOR" source:CursorSource {
    return node('cursor', { parameters: parameters ?? [], hold: !!hold, source });
  }
