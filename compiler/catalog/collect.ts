import type { Reporter } from '../diagnostics/reporter.js';
import type { Setup } from '../options.js';
import type * as Ast from '../syntax/ast/index.js';
import { Catalog } from './catalog.js';
import type { Creation, Home, Place } from './entries.js';
import { newEntry, qualify } from './naming.js';
import { nestedCreations } from './nested.js';
import { defaultPath, setRegister } from './registers.js';
import { Timeline } from './timeline.js';

export type CatalogScript = Ast.Script & Pick<Place, 'settings'>;

interface Collector {
  readonly onlyChecks: boolean;
  readonly catalog: Catalog;
  readonly timeline: Timeline;
}

function addNested(node: Ast.Statement, place: Place, { catalog, onlyChecks }: Collector): void {
  for (const creation of nestedCreations(node, onlyChecks)) {
    const entry = newEntry(creation, place);
    if (entry) catalog.add({ ...entry, nested: true });
  }
}

function create(node: Creation, place: Place, collector: Collector, home?: Home, published = true): void {
  const entry = newEntry(node, place, home);
  if (entry) collector.timeline.create({ ...entry, published });
  if (node.kind === 'createRoutine' || node.kind === 'createTrigger') addNested(node, place, collector);
}

function alterModule({ name, action }: Ast.AlterModule, place: Place, collector: Collector): void {
  const module = qualify(name, place);
  const home = { schema: module.schema, module: { name: module.name, spelling: module.spelling } };
  if (action.kind === 'drop') collector.timeline.drop(action, place, home);
  else if (action.kind === 'dropBody') collector.timeline.dropBody(module, place);
  else create(action.member, place, collector, home, action.kind === 'publish');
}

function collectStatement(node: Ast.Statement, place: Place, collector: Collector): void {
  switch (node.kind) {
    case 'createSchema':
      collector.catalog.schemaStatements.push({ node, place });
      return;
    case 'noEffect':
    case 'clientCommand':
      return;
    case 'drop':
      collector.catalog.schemaStatements.push({ node, place });
      collector.timeline.drop(node, place);
      return;
    case 'rename':
      create(node, place, collector);
      if (node.to) collector.timeline.drop({ ...node, specific: false }, place);
      return;
    case 'createType':
    case 'createVariable':
    case 'createSequence':
    case 'createRoutine':
    case 'createTrigger':
    case 'createModule':
    case 'createTable':
    case 'createView':
    case 'createAlias':
    case 'createIndex':
    case 'invalid':
      create(node, place, collector);
      return;
    default:
      collector.catalog.statements.push({ node, place });
      if (node.kind === 'alterModule') alterModule(node, place, collector);
      else addNested(node, place, collector);
  }
}

/** Applies the statements of the scripts, which are in natural file-name order, without looking any name up. */
export function collectCatalog(
  scripts: readonly CatalogScript[],
  setup: Setup,
  reporter: Reporter,
  onlyChecks = false,
): Catalog {
  const catalog = new Catalog();
  const collector = { catalog, timeline: new Timeline(catalog), onlyChecks };
  let order = 0;
  const defaults: Pick<Place, 'schema' | 'path'> = { schema: setup.schema, path: defaultPath(setup) };
  let registers = defaults;
  for (const { file, statements, continues, settings } of scripts) {
    if (!continues) registers = defaults;
    for (const node of statements) {
      const place = { ...registers, file, order: ++order, settings };
      reporter.attempt(() => {
        if (node.kind === 'setSchema' || node.kind === 'setPath') registers = setRegister(node, place, setup);
        else collectStatement(node, place, collector);
      });
    }
    collector.timeline.endFile(++order);
  }
  return catalog;
}
