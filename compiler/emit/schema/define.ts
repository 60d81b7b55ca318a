import type { Define, Removal } from '../../ir/index.js';
import { sqlObjectName } from '../../postgres/names.js';
import { ddlOf, storedForm } from '../../postgres/schema/ddl.js';
import type { Frame } from '../frame.js';
import { awaited, constant, type Js } from '../js.js';
import type { ModuleScope } from '../module-scope.js';
import { SESSION } from '../routine-scope.js';

function dropCall({ request, temporary }: Removal, module: ModuleScope): Js {
  const statements = temporary
    ? [constant([`DROP TABLE ${request.mustExist ? '' : 'IF EXISTS '}${sqlObjectName(temporary)}`])]
    : [];
  return module.call('dropObject', SESSION, constant(request), ...statements);
}

function callFor({ change, isUnrecorded }: Define, module: ModuleScope): Js {
  const statements = constant(ddlOf(change, module.program));
  if (isUnrecorded || change.action === 'instantiate') return module.call('runDdl', SESSION, statements);
  if (change.action === 'drop') return dropCall(change, module);
  const definition = module.constant(storedForm(change), `${change.record.name} definition`);
  const formerKey = change.action === 'alter-table' && change.formerKey ? [constant(change.formerKey)] : [];
  const whenExists = constant(change.action === 'create' ? change.whenExists : 'overwrite');
  return module.call('defineObject', SESSION, statements, definition, whenExists, ...formerKey);
}

export const emitDefine = (node: Define, { code, module }: Frame): void =>
  code.line(`${awaited(callFor(node, module)).text};`);
