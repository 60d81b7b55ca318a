import { dialectFeature } from '../diagnostics/catalogue/pitfalls.js';
import { dialects, type Feature } from '../dialect.js';
import type { Span } from '../syntax/source.js';
import type { Context } from './context.js';

/** Warns if the dialect lacks a feature, at its first use in each file. */
export function noteFeature(feature: Feature, span: Span, { settings: { dialect }, reporter, run }: Context): void {
  if (!dialect.missingFeatures.includes(feature)) return;
  const key = `${feature} ${span.file.path}`;
  const other = Object.values(dialects).find(({ missingFeatures }) => !missingFeatures.includes(feature));
  if (!other || run.observations.features.has(key)) return;
  if (reporter === run.reporter) run.observations.features.add(key);
  reporter.report(span, dialectFeature(feature, dialect, other));
}
