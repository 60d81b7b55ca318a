import type * as Ast from '../syntax/ast/index.js';
import { createdByText } from './created-by-text.js';
import type { Creation } from './entries.js';

function childrenOf(node: Ast.Statement | Ast.Declaration): readonly (Ast.Statement | Ast.Declaration)[] {
  switch (node.kind) {
    case 'createRoutine':
      return node.body.kind === 'sql' ? [node.body.statement] : [];
    case 'declareProcedure':
      return [node.routine];
    case 'createTrigger':
    case 'declareHandler':
      return [node.body];
    case 'block':
      return [...node.declarations, ...node.body];
    case 'if':
    case 'caseStatement':
      return [...node.branches.flatMap(({ body }) => body), ...(node.otherwise ?? [])];
    case 'while':
    case 'loop':
    case 'repeat':
    case 'for':
      return node.body;
    default:
      return [];
  }
}

/** The tables, views, aliases, sequences and variables that the body of a routine or block creates when it runs. */
export function nestedCreations(node: Ast.Statement, onlyChecks = false): Creation[] {
  const found: Creation[] = [];
  const visit = (child: Ast.Statement | Ast.Declaration): void => {
    switch (child.kind) {
      case 'createTable':
      case 'createView':
      case 'createAlias':
      case 'createSequence':
      case 'createVariable':
        found.push(child);
        break;
      case 'invalid':
        if (child.creates?.objectKind === 'table') found.push(child);
        break;
      case 'executeImmediate':
      case 'prepare':
        found.push(...createdByText(child.text, onlyChecks));
        break;
      case 'declareVariables':
        if (child.initial) found.push(...createdByText(child.initial, onlyChecks));
        break;
      case 'set':
        found.push(...child.assignments.flatMap(({ value }) => createdByText(value, onlyChecks)));
        break;
      default:
        childrenOf(child).forEach(visit);
    }
  };
  childrenOf(node).forEach(visit);
  return found;
}
