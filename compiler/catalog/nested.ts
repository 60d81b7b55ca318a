import type * as Ast from '../syntax/ast/index.js';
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

const DYNAMIC_CREATE = /^\s*CREATE\s+(?:OR\s+REPLACE\s+)?(TABLE|VIEW|SEQUENCE)\s+([\w@#$]+(?:[./][\w@#$]+)?)[\s(]/i;

/** Text that starts like CREATE TABLE is there to be executed. The name is all that is taken from it. */
function createdByText(text: Ast.Expression): Ast.Invalid[] {
  let first = text;
  while (first.kind === 'binary') first = first.left;
  const [, kind, name] = (first.kind === 'string' && DYNAMIC_CREATE.exec(first.value)) || [];
  if (!kind || !name) return [];
  const { span } = first;
  const parts = name.split(/[./]/).map((spelling) => ({ name: spelling.toUpperCase(), spelling, span }));
  const objectKind = kind.toUpperCase() === 'SEQUENCE' ? 'sequence' : 'table';
  return [{ kind: 'invalid', span, creates: { objectKind, name: { parts, span } }, mentions: new Set() }];
}

/** The tables, views, aliases, sequences and variables that the body of a routine or block creates when it runs. */
export function nestedCreations(node: Ast.Statement): Creation[] {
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
        found.push(...createdByText(child.text));
        break;
      case 'set':
        found.push(...child.assignments.flatMap(({ value }) => createdByText(value)));
        break;
      default:
        childrenOf(child).forEach(visit);
    }
  };
  childrenOf(node).forEach(visit);
  return found;
}
