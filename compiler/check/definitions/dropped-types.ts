import type { Entry } from '../../catalog/entries.js';
import { typeInUse } from '../../diagnostics/catalogue/program.js';
import { qualifiedName } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Run } from '../context.js';

/** Db2 drops or invalidates other objects along with the type, unless the DROP says RESTRICT. */
function prevents({ node }: Entry, { behaviour }: Ast.Drop): boolean {
  if (behaviour) return behaviour === 'restrict';
  return node.kind === 'createTable' || node.kind === 'createSequence';
}

/** Reports each DROP of a type that an object of the same file still uses. It needs the uses of the whole program. */
export function checkDroppedTypes({ catalog, uses, reporter }: Run): void {
  const drops = new Map(catalog.schemaStatements.map(({ node, place }) => [place.order, node]));
  for (const user of catalog.entries) {
    for (const { namespace, name, place, endedAt } of uses.get(user.place.order) ?? []) {
      if (namespace !== 'type' || endedAt === undefined || user.nested || place.file !== user.place.file) continue;
      const drop = drops.get(endedAt);
      const outlives = user.place.order < endedAt && (user.endedAt ?? Number.POSITIVE_INFINITY) > endedAt;
      if (drop?.kind !== 'drop' || drop.objectKind !== 'type' || !outlives || !prevents(user, drop)) continue;
      reporter.report(drop.name.span, typeInUse(qualifiedName(name), qualifiedName(user.name)));
    }
  }
}
