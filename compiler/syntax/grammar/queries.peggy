Query = EnterLarge @(@QueryParts LeaveLarge / LeaveLarge Never)

// Whether parentheses hold a query, as in `((SELECT …) UNION …)`, or a value, as in `((SELECT …) + 1)`, is known
// before parsing starts.
EnclosesQuery = &{ return context.enclosesQuery(offset()); }

AtQuery = &{ return context.startsQuery(offset()); }

AtBareQuery = &("SELECT" / "VALUES" / "WITH")

ParenthesizedQuery = "(" @Query ")"

QueryParts = tables:("WITH" "RECURSIVE"? @CommonTable|1.., ","|)? body:QueryBody orderBy:OrderBy? clauses:QueryClause* {
    return build.query(body, Object.assign({ with: tables ?? [], orderBy: orderBy ?? [] }, ...clauses), span());
  }

CommonTable = name:Identifier columns:ColumnList? "AS" query:ParenthesizedQuery search:Search? cycle:Cycle? {
    return { name, columns, query, search, cycle, span: span() };
  }

Search
  = "SEARCH" depthFirst:("DEPTH" { return true; } / "BREADTH" { return false; }) "FIRST BY" by:Identifiers "SET"
    set:Identifier {
      return { depthFirst, by, set };
    }

Cycle
  = "CYCLE" columns:Identifiers "SET" set:Identifier "TO" to:Literal "DEFAULT" otherwise:Literal ("USING" Identifier)? {
      return { columns, set, to, otherwise };
    }

QueryBody = first:QueryTerm rest:(SetOperator QueryTerm)* { return build.setOperations(first, rest); }

SetOperator = operator:SetOperatorName distinct:SetQuantifier? { return { operator, all: distinct === false }; }

SetOperatorName = ("UNION" / "INTERSECT" / "EXCEPT") { return words().toLowerCase(); } / "MINUS" { return 'except'; }

QueryTerm = Select / Values / query:ParenthesizedQuery { return build.queryTerm(query); } / ExpectQuery

Select
  = "SELECT" distinct:SetQuantifier? items:SelectItem|1.., ","| Into? "FROM" from:TableReference|1.., ","|
    where:Where? hierarchy:Hierarchy? groupBy:GroupBy? having:("HAVING" @Expression)? windows:NamedWindows? {
      groupBy ??= [];
      windows ??= [];
      return node('select', { distinct: !!distinct, items, from, where, hierarchy, groupBy, having, windows });
    }

SelectItem
  = "*" { return node('star'); }
  / &((AnyWord ".")+ "*") qualifier:QualifiedName "." "*" { return node('star', { qualifier }); }
  / value:Expression alias:("AS" @Word / Alias)? { return build.selectItem(value, alias, span()); }

// The statement around the query collects the targets. Anywhere else they are an error.
Into = "INTO" targets:Targets { context.noteInto(targets, span()); }

Values = "VALUES" rows:Expressions { return node('values', { rows: rows.map(build.rowItems) }); }

Where = "WHERE" @Expression

Hierarchy
  = before:StartWith? "CONNECT BY" noCycle:"NOCYCLE"? connectBy:Expression after:StartWith?
    keys:("ORDER SIBLINGS BY" @SortKeys)? {
      return { startWith: before ?? after, connectBy, noCycle: !!noCycle, orderSiblingsBy: keys ?? [], span: span() };
    }

StartWith = "START WITH" @Expression

GroupBy = "GROUP BY" items:Groupings kind:("WITH" @SuperGroup)? { return kind ? [node(kind, { items })] : items; }

Groupings = Grouping|1.., ","|

Grouping
  = kind:SuperGroup "(" Enter items:(@Groupings Leave / Leave Never) ")" { return node(kind, { items }); }
  / "(" ")" { return node('row', { items: [] }); }
  / !(SuperGroup "(") @Expression

SuperGroup = ("ROLLUP" / "CUBE") { return words().toLowerCase(); } / "GROUPING SETS" { return 'groupingSets'; }

NamedWindows = "WINDOW" @(name:Identifier "AS" window:Window { return { name, window }; })|1.., ","|

OrderBy = "ORDER BY" @SortKeys

SortKeys = keys:("INPUT SEQUENCE" { return []; } / InheritedOrder / SortKey)|1.., ","| { return keys.flat(); }

InheritedOrder = "ORDER OF" orderOf:Identifier { return { value: node('null'), descending: false, orderOf, span: span() }; }

SortKey
  = value:Expression descending:Direction? nulls:("NULLS" @(("FIRST" / "LAST") { return words().toLowerCase(); }))? {
      return { value, descending: !!descending, nulls, span: span() };
    }

Direction = "ASC" { return false; } / "DESC" { return true; }

QueryClause
  = RowLimit
  / "FOR UPDATE" columns:("OF" @(name:QualifiedName { return name.parts.at(-1); })|1.., ","|)? {
      return { forUpdate: columns ?? [] };
    }
  / Isolation ("USE AND KEEP" ("UPDATE" / "EXCLUSIVE") / "KEEP") "LOCKS" { return { forUpdate: [] }; }
  / ("FOR" ("READ" / "FETCH") "ONLY" / "OPTIMIZE FOR" (Integer / "ALL") Rows / AccessClause / Into) { return {}; }

RowLimit
  = "FETCH" ("FIRST" / "NEXT") limit:(!Rows @NestedValue)? Rows "ONLY" {
      return { limit: limit ?? node('number', { text: '1' }) };
    }
  / "LIMIT" first:NestedValue second:("," @NestedValue)? {
      return second ? { offset: first, limit: second } : { limit: first };
    }
  / "OFFSET" skipped:NestedValue Rows? { return { offset: skipped }; }

Rows = "ROWS" / "ROW"

Isolation = "WITH" ("UR" / "CS" / "RS" / "RR" / "NC" / "NONE" / "CHG" / "ALL")

AccessClause
  = Isolation ("USE AND KEEP" Word "LOCKS" / "KEEP LOCKS")?
  / "SKIP LOCKED" "DATA"? / "USE CURRENTLY COMMITTED" / "WAIT FOR OUTCOME" / "NOWAIT" / "WAIT" Integer
  / "QUERYNO" Integer

QueryStatement = query:Query { return context.queryStatement(query, span()); }
