import type { Catalog } from '../catalog/catalog.js';
import { type Entry, type Place, type Viewpoint, viewFrom, viewOf } from '../catalog/entries.js';
import { Reporter } from '../diagnostics/reporter.js';
import type { ObjectName } from '../ir/index.js';
import type { Setup } from '../options.js';
import type { Span } from '../syntax/source.js';
import type { Settings, Site } from '../values/site.js';
import type { TableShape } from './definitions/table-shape.js';
import type { Markers } from './dynamic/markers.js';
import { Observations } from './observations.js';
import type { RowScope } from './queries/row-scope.js';
import type { Scope } from './scope.js';

/** A point in the script at which definitions are worked out afresh, and those that have been asked for. */
export interface Moment {
  readonly order: number;
  readonly used: Set<Entry>;
}

/** What all the contexts of one program share. */
export interface Run {
  readonly setup: Setup;
  readonly catalog: Catalog;
  readonly reporter: Reporter;
  /** The missing objects that have been reported, so that each is reported once. */
  readonly missing: Set<string>;
  /** The definitions that have a fault, whether or not it was reported there. */
  readonly faulty: Set<Entry>;
  /** What each top-level statement names, by its order. */
  readonly uses: Map<number, Set<Entry>>;
  /** Skips what only a build needs, and leaves the catalog views unknown: Db2's have more columns than can be built. */
  readonly onlyChecks?: boolean;
  observations: Observations;
  readonly moment?: Moment;
}

/** What a piece of SQL is checked against. It is never changed: an inner construct makes a new one. */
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
  readonly run: Run;
  /** What the enclosing routine and blocks declare. */
  readonly scope?: Scope | undefined;
  /** Gathers the created temporary tables that the current statement names. */
  readonly temporaries?: Set<TableShape> | undefined;
  /** The columns of the enclosing queries. */
  readonly rows?: RowScope | undefined;
  /** Set in a dynamic statement. */
  readonly markers?: Markers | undefined;
}

export const newRun = (catalog: Catalog, setup: Setup, reporter: Reporter): Run => ({
  setup,
  catalog,
  reporter,
  missing: new Set(),
  faulty: new Set(),
  uses: new Map(),
  observations: new Observations(),
});

/** No field can be forgotten. */
type Complete = Context & Record<keyof Context, unknown>;

/** Each statement and query makes several contexts. To spread one takes many times as long as to list its fields. */
const inner = <Inner extends Scope | undefined>(
  context: Context,
  scope: Inner,
  rows: RowScope | undefined,
): Complete & { readonly scope: Inner } => ({
  catalog: context.catalog,
  viewpoint: context.viewpoint,
  reporter: context.reporter,
  settings: context.settings,
  schema: context.schema,
  path: context.path,
  module: context.module,
  allowMissing: context.allowMissing,
  run: context.run,
  scope,
  temporaries: context.temporaries,
  rows,
  markers: context.markers,
});

export const withRows = (context: Context, rows: RowScope | undefined): Context => inner(context, context.scope, rows);

export const withScope = (context: Context, scope: Scope): Context & { readonly scope: Scope } =>
  inner(context, scope, context.rows);

export const siteAt = ({ settings, reporter }: Context, span: Span): Site => ({ span, settings, reporter });

/** The context of a top-level statement. */
export const contextAt = (place: Place, run: Run): Context => ({
  catalog: run.catalog,
  viewpoint: viewFrom(place),
  reporter: run.reporter,
  settings: place.settings ?? run.setup.settings,
  schema: place.schema,
  path: place.path,
  module: undefined,
  allowMissing: run.setup.allowMissing,
  run,
});

/** The context in which an object was defined, whoever asks about it. */
export function contextOf(entry: Entry, run: Run): Context {
  const { schema, module } = entry.name;
  return {
    ...contextAt(entry.place, run),
    viewpoint: viewOf(entry, run.moment?.order),
    module: module && { ...module, schema },
  };
}

/** Tries something without reporting anything, and returns undefined if it has a fault. */
export function quietly<Result>(context: Context, work: (context: Context) => Result): Result | undefined {
  const reporter = new Reporter(context.settings.dialect.name);
  const result = reporter.attempt(() => work({ ...context, reporter }));
  return reporter.faultCount === 0 ? result : undefined;
}

/** For SQL that is not part of the sources, and so deserves no warnings. */
export function unobserved<Result>(run: Run, work: () => Result): Result {
  const { observations } = run;
  run.observations = new Observations();
  try {
    return work();
  } finally {
    run.observations = observations;
  }
}
