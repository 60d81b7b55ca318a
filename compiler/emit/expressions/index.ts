import type { Expression } from '../../ir/index.js';
import type { Frame } from '../frame.js';
import { constant } from '../js.js';
import { emitSubquery } from '../queries/index.js';
import { emitCursorValue } from '../statements/cursors.js';
import { emitDiagnosticsRead } from '../statements/diagnostics.js';
import { emitCardinality, emitConstruct, emitDeleteElements, emitElement, emitField, emitTrimArray } from './arrays.js';
import { emitApply, emitInvoke } from './calls.js';
import { emitCached, emitCase, emitCoalesce } from './choices.js';
import { emitArithmetic, emitRescale } from './exact.js';
import { emitGlobalRead } from './globals.js';
import { emitComparison, emitLogical, emitNot, emitTest } from './logic.js';
import { bindColumn, closed, computed, named, type Value } from './value.js';

/** Writes the statements that an expression needs, if any, and returns the rest of it. */
export function emitValue(node: Expression, frame: Frame): Value {
  switch (node.kind) {
    case 'literal':
      return computed(constant(node.value), { nullable: node.value === null, simple: true });
    case 'variable':
      return named(frame.routine.nameOf(node.variable), node.nullable);
    case 'column': {
      const value = frame.columns.get(node.column);
      if (!value) throw new Error(`the column ${node.column.name} is read before it is bound`);
      return node.nullable ? value : { ...value, nullable: false };
    }
    case 'global':
      return emitGlobalRead(node.variable, frame);
    case 'let':
      bindColumn(node.column, emitValue(node.value, frame), frame);
      return emitValue(node.body, frame);
    case 'retype':
      return emitValue(node.operand, frame);
    case 'cached':
      return emitCached(node, frame);
    case 'apply':
      return emitApply(node, frame);
    case 'invoke':
      return emitInvoke(node, frame);
    case 'arithmetic':
      return emitArithmetic(node, frame);
    case 'rescale':
      return emitRescale(node, frame);
    case 'comparison':
      return emitComparison(node, frame);
    case 'and':
    case 'or':
      return emitLogical(node, frame);
    case 'not':
      return emitNot(node, frame);
    case 'is-null':
      return emitTest(node, frame);
    case 'case':
      return emitCase(node, frame);
    case 'coalesce':
      return emitCoalesce(node, frame);
    case 'element':
      return emitElement(node, frame);
    case 'field':
      return emitField(node, frame);
    case 'construct':
      return emitConstruct(node, frame);
    case 'cardinality':
      return emitCardinality(node, frame);
    case 'trim-array':
      return emitTrimArray(node, frame);
    case 'delete-elements':
      return emitDeleteElements(node, frame);
    case 'scalar':
    case 'collect':
    case 'exists':
    case 'any-row':
      return emitSubquery(node, frame);
    case 'cursor-value':
      return emitCursorValue(node, frame);
    case 'diagnostics':
      return emitDiagnosticsRead(node, frame);
    case 'unsupported':
      throw new Error(`${node.feature} should have been reported before emitting`);
  }
}

/** A value with no guards, which can stand anywhere. */
export const emitExpression = (node: Expression, frame: Frame): Value => closed(emitValue(node, frame));
