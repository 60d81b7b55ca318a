import type { Catalog } from '../catalog/catalog.js';
import type { Viewpoint } from '../catalog/entries.js';
import type { Reporter } from '../diagnostics/reporter.js';
import type { ObjectName } from '../ir/index.js';
import type { Span } from '../syntax/source.js';
import type { Settings, Site } from '../values/site.js';
import type { RowScope } from './queries/row-scope.js';
import type { Scope } from './scope.js';

/** What a piece of SQL is checked against. It is never changed: an inner construct spreads it into a new one. */
export interface Context {
  readonly catalog: Catalog;
  /** Decides which version of an object a name means, where scripts drop or replace it. */
  readonly viewpoint: Viewpoint;
  readonly reporter: Reporter;
  readonly settings: Settings;
  /** CURRENT SCHEMA. */
  readonly schema: string;
  /** CURRENT PATH. */
  readonly path: readonly string[];
  /** The module whose member is being checked. */
  readonly module: ObjectName | undefined;
  readonly allowMissing: boolean;
  /** The missing objects that have been reported, so that each is reported once. */
  readonly missing: Set<string>;
  /** What the enclosing routine and blocks declare. */
  readonly scope?: Scope | undefined;
  /** The columns of the enclosing queries. */
  readonly rows?: RowScope | undefined;
}

export const siteAt = ({ settings, reporter }: Context, span: Span): Site => ({ span, settings, reporter });
