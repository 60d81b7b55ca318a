// The grammar reads tokens, not characters. "END IF" is two keywords in any letter case, "<string>" is a class of
// tokens, and `label:x?` is undefined when x is absent. scripts/grammar/tokens.js makes it so.
// Actions can use what scripts/grammar/parser.js declares: context, offset, range, isExplaining and takeFailure.

{{
import { severalStatements } from '../../diagnostics/catalogue/syntax.js';
import * as build from '../build/index.js';
}}

{
  const span = () => context.span(range());
  const words = () => context.words(range());

  function spanned(fields) {
    fields.span = span();
    return fields;
  }

  function node(kind, fields = {}) {
    fields.kind = kind;
    return spanned(fields);
  }

  // For a clause that would change results, and that the tree does not keep.
  const unbuilt = (feature) => context.noteUnbuildable(feature, span());
}

Script = Terminator* @(@ScriptStatement Terminator*)*

// Inside a rule with a display name, the parser collects no expectations, which is several times as fast. Only a statement
// that fails that way is read again, with messages and recovery.
ScriptStatement
  = SoundStatement
  / WholeStatement
  / &{ return context.recoverInScript(offset(), takeFailure()); } @Skipped

SoundStatement "a statement" = WholeStatement

WholeStatement = BeginStatement statement:(ClientCommand / DeclareCursor / Statement) StatementEnd !HasRemains {
    return context.acceptInScript(statement, range());
  }

DynamicStatement
  = statement:(DeclareCursor / Statement) (";" FurtherText? / EndOfText) {
      return context.acceptInScript(statement, range());
    }
  / "XQUERY" .+ { return node('unsupported', { feature: 'XQuery' }); }
  / &{ return context.recoverInScript(offset(), takeFailure()); } .* { return context.invalid(range()); }

FurtherText = .+ { context.reject(span(), severalStatements()); }

Body = BodyStatement*

BodyStatement
  = !NextRoutine statement:(Statement / EmptyStatement) ";" { return context.accept(statement, range()); }
  / RecoveredInBody

RecoveredInBody = !BodyEnd &{ return isExplaining() && context.recoverInBody(offset(), takeFailure()); } @Skipped

BodyEnd = "END" / "ELSE" / "ELSEIF" / "WHEN" / "UNTIL" / "<end>" / EndOfText / NextRoutine

NextRoutine = &{ return context.startsRoutineAtMargin(offset()); }

Skipped = (&{ return context.isSkipping(offset()); } .)+ { return context.invalid(range()); }

BeginStatement = &{ return context.beginStatement(offset()); }

Terminator = ";" / "<end>"

StatementEnd = &Terminator / EndOfText / &{ return context.needsNoTerminator(offset()); } / ExpectTerminator

HasRemains = &{ return context.hasRemains(offset()); }

EndOfText = !.

// The remainder of a statement whose details have no effect.
Rest = RestToken*

RestToken = !(Terminator / "<unclosed>" / &{ return context.startsNextStatement(offset()); }) .

Balanced = "(" EnterLarge ((!("(" / ")") RestToken / Balanced)* LeaveLarge) ")"

// Rules that recurse count their depth, as in `Enter @(@Inner Leave / Leave Never)`.
Enter = &{ return context.enter(offset(), 1); }
Leave = &{ return context.leave(1); }
EnterLarge = &{ return context.enter(offset(), 4); }
LeaveLarge = &{ return context.leave(4); }

// These never match. They give an error message a few words for many tokens.
ExpectStatement "a statement" = Never
ExpectExpression "an expression" = Never
ExpectDataType "a data type" = Never
ExpectQuery "a query" = Never
ExpectTable "a table" = Never
ExpectObject "a kind of object, such as TABLE or PROCEDURE" = Never
ExpectTerminator "the end of the statement" = Never
Never = "<never>"
