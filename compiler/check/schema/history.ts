// The top-level DDL as statements, each given what the earlier ones have made.
import { type Entry, isLive } from '../../catalog/entries.js';
import { isPrototype } from '../../catalog/naming.js';
import type { Define, DefinedObject, Removal, Statement } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import { contextAt, contextOf, type Run } from '../context.js';
import { checkCreation, defining } from './create.js';
import { checkDrop } from './drop.js';
import { Links } from './links.js';
import { type Item, isEntry } from './order.js';
import { storedKeyOf } from './records.js';
import { checkDefinitionStatement } from './statements.js';

/** An object that has no definition of its own in the database. */
export const isUnrecorded = ({ node }: Entry): boolean => node.kind === 'invalid' || isPrototype(node);

const removalOf = (known: readonly DefinedObject[]): Removal => {
  const records = known.map(({ record }) => record);
  const kinds = records.map(({ kind }) => kind);
  const request = { object: '', handles: records.map(({ key }) => key), kinds, mustExist: false, restrict: false };
  return { action: 'drop', request, known };
};

export class History {
  readonly #run: Run;
  readonly #links = new Links();
  readonly #made = new Map<string, DefinedObject & { readonly entry: Entry }>();

  constructor(run: Run) {
    this.#run = run;
  }

  /** Undefined if the item is not DDL. */
  apply(item: Item): Statement[] | undefined {
    const statements = isEntry(item) ? this.#create(item) : this.#change(item.node, item);
    return statements && [...statements.map((node) => this.#admit(node)), ...this.#links.release()];
  }

  finish(): Define[] {
    return this.#links.release(true);
  }

  #admit(node: Statement): Statement {
    if (node.kind === 'block') return { ...node, body: node.body.map((inner) => this.#admit(inner)) };
    return node.kind === 'define' ? this.#links.admit(node) : node;
  }

  #create(entry: Entry): Statement[] {
    // A definition that gives way to an earlier one ends where it stands.
    if (isUnrecorded(entry) || entry.endedAt === entry.place.order) return [];
    const key = storedKeyOf(entry);
    const previous = this.#made.get(key);
    const statement = checkCreation(entry, previous?.entry, contextOf(entry, this.#run));
    const [first] = statement.kind === 'block' ? statement.body : [statement];
    if (first?.kind !== 'define' || !('record' in first.change)) return [statement];
    const { change, span } = first;
    this.#made.set(key, { entry, object: change.object, record: change.record });
    if (change.action === 'alter-table' && change.formerKey) this.#made.delete(change.formerKey);
    if (change.action !== 'create') return [statement];
    // A script may run again on a database that has its routines and views.
    if (change.object === undefined || change.object.kind === 'view') {
      return [defining({ ...change, whenExists: 'replace' }, span)];
    }
    return previous ? [defining(removalOf([previous]), span), statement] : [statement];
  }

  #change(node: Ast.Statement, { place }: Item): Statement[] | undefined {
    const context = contextAt(place, this.#run);
    switch (node.kind) {
      case 'alterTable':
      case 'alterSequence': {
        const statement = checkDefinitionStatement(node, context);
        return statement.kind === 'block' ? [] : [statement];
      }
      case 'createSchema': {
        const statement = checkDefinitionStatement(node, context);
        if (statement.kind !== 'define' || statement.change.action !== 'create') return [];
        return [defining({ ...statement.change, whenExists: 'skip' }, node.span)];
      }
      case 'alterModule': {
        const ended = [...this.#made.values()].filter(({ entry }) => entry.endedAt === place.order);
        return node.action.kind === 'drop' || node.action.kind === 'dropBody'
          ? [defining(removalOf(ended), node.span)]
          : [];
      }
      case 'drop':
        return this.#drop(checkDrop(node, context), node);
      default:
        return undefined;
    }
  }

  /** It spares what another file made, unless that is about to be replaced, and nothing to drop is no error. */
  #drop({ request }: Removal, { span }: Ast.Drop): Statement[] {
    const reached = [...this.#made.values()].filter(({ record }) =>
      request.handles.some((handle) => handle === record.key || record.handles.includes(handle)),
    );
    const isSpared = reached.some(({ entry, record }) => isLive(entry) && request.kinds.includes(record.kind));
    if (isSpared || (request.kinds.includes('schema') && reached.some(({ entry }) => isLive(entry)))) return [];
    for (const { record } of reached) this.#made.delete(record.key);
    // The sources may be installed again, over the tables that use the type which they drop and make anew.
    const lenient = { ...request, mustExist: false, onlyUnused: false };
    return [defining({ action: 'drop', request: lenient, known: reached }, span)];
  }
}
