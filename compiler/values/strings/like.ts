import { escapesAreValid } from '../../../runtime/strings/like.js';
import { isOneCharacter } from '../../../runtime/strings/units.js';
import * as problems from '../../diagnostics/catalogue/strings.js';
import { apply } from '../../ir/build.js';
import type { Expression } from '../../ir/index.js';
import { BOOLEAN } from '../../ir/types.js';
import type { Site } from '../site.js';
import { searchForm } from './compare.js';
import { asBytes, decoded } from './convert.js';
import { constantText, textLiteral } from './literal.js';
import { stringType } from './types.js';

/** A constant pattern whose only wildcards are `%` at its ends needs no matcher. */
function simpleMatch(text: Expression, pattern: string, site: Site): Expression | undefined {
  const [, leading, part, trailing] = /^(%?)([^%_]*)(%?)$/.exec(pattern) ?? [];
  if (part === undefined || !(leading || trailing)) return undefined;
  const anchored = leading ? 'endsWithText' : 'startsWithText';
  const runtime = leading && trailing ? 'containsText' : anchored;
  return apply({ runtime, total: true }, [text, textLiteral(part, site.settings)], BOOLEAN);
}

/** One character for each byte, such that the dialect's bytes for `%` and `_` are the wildcards. */
function bytewise(operand: Expression, { settings }: Site): Expression {
  const type = stringType('varying', 0, settings, { units: 'codeunits16' });
  return decoded(asBytes(operand), settings.dialect.encoding === 'ebcdic' ? type : { ...type, latin1: true });
}

function checkEscape(pattern: string | undefined, escapeText: string | undefined, site: Site): void {
  if (escapeText === undefined) return;
  if (!isOneCharacter(escapeText) || (pattern !== undefined && !escapesAreValid(pattern, escapeText))) {
    site.reporter.report(site.span, problems.invalidEscape(escapeText));
  }
}

/** LIKE on character or binary strings. */
export function matchLike(
  text: Expression,
  pattern: Expression,
  escapeWith: Expression | undefined,
  site: Site,
): Expression {
  const isBinary = text.type.kind === 'binary' || pattern.type.kind === 'binary' || escapeWith?.type.kind === 'binary';
  const prepare = (operand: Expression): Expression =>
    isBinary ? bytewise(operand, site) : searchForm(operand, site.settings);
  const [subject, wanted] = [prepare(text), prepare(pattern)];
  const constant = constantText(wanted);

  if (escapeWith) {
    const escapeCharacter = prepare(escapeWith);
    checkEscape(constant, constantText(escapeCharacter), site);
    return apply({ runtime: 'isLikeEscaped' }, [subject, wanted, escapeCharacter], BOOLEAN);
  }
  const simple = constant === undefined ? undefined : simpleMatch(subject, constant, site);
  return simple ?? apply({ runtime: 'isLike', total: true }, [subject, wanted], BOOLEAN);
}
