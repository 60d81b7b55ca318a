import { problemKinds } from '../problem.js';
import type { Diagnostic } from '../reporter.js';
import { withHint } from './text.js';

/** In a SARIF message, `[text](target)` is a link and braces make a placeholder. */
const escapeMessage = (text: string): string =>
  text.replace(/\[([^[\]]*)\](?=\()/g, '\\[$1\\]').replace(/[{}]/g, '$&$&');

function uriOf(file: string): string {
  const encoded = file.split('/').map(encodeURIComponent).join('/');
  if (file.startsWith('/')) return `file://${encoded}`;
  return encoded.replace(/^([a-z])%3A\//i, 'file:///$1:/');
}

function resultOf(diagnostic: Diagnostic, ruleIndex: number): object {
  const { code, severity, sqlstate, sqlcode, file, line, column, endLine, endColumn } = diagnostic;
  const region = { startLine: line, startColumn: column, endLine, endColumn };
  return {
    ruleId: code,
    ruleIndex,
    level: severity,
    message: { text: escapeMessage(withHint(diagnostic)) },
    locations: [{ physicalLocation: { artifactLocation: { uri: uriOf(file) }, region } }],
    properties: { sqlstate, sqlcode },
  };
}

function ruleOf(id: string): object {
  const kind = problemKinds.get(id);
  if (!kind) return { id };
  const { summary, details, example, severity } = kind;
  const text = details ? `${summary} ${details}` : summary;
  return {
    id,
    shortDescription: { text: summary },
    fullDescription: { text },
    help: { text, markdown: example && `${text}\n\n\`\`\`sql\n${example}\n\`\`\`` },
    defaultConfiguration: { level: severity },
  };
}

/** A SARIF 2.1.0 log. */
export function renderSarif(diagnostics: readonly Diagnostic[], version: string): string {
  const codes = [...new Set(diagnostics.map(({ code }) => code))];
  const run = {
    tool: { driver: { name: 'sqlpl', version, rules: codes.map(ruleOf) } },
    columnKind: 'utf16CodeUnits',
    results: diagnostics.map((diagnostic) => resultOf(diagnostic, codes.indexOf(diagnostic.code))),
  };
  const log = { $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] };
  return JSON.stringify(log, undefined, 2);
}
