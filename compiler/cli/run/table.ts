// Prints results in the manner of Db2's command line processor.
import { describeCodes, displayWidth, printable } from '../../diagnostics/render/text.js';
import type { Heading, Outline } from '../../emit/script-outline.js';
import type { Row, StepResult } from './steps.js';
import { showValue } from './values.js';

/** The outline lists what a step may return, so a result set is recognised by its keys. */
function headingsFor(
  [first]: readonly Row[],
  { resultSets }: Outline,
  position: number,
  count: number,
): readonly Heading[] {
  if (first === undefined) return (resultSets.length === count && resultSets[position]) || [];
  const keys = Object.keys(first);
  const known = resultSets.find((headings) => headings.map(({ key }) => key).join() === keys.join());
  return known ?? keys.map((key) => ({ key, name: key, numeric: typeof first[key] === 'number' }));
}

function showTable(rows: readonly Row[], headings: readonly Heading[]): string {
  const columns = headings.map(({ key, name, numeric }) => {
    const [title = '', ...cells] = [name, ...rows.map((row) => showValue(row[key]))].map(printable);
    const width = cells.reduce((widest, cell) => Math.max(widest, displayWidth(cell)), displayWidth(title));
    const fill = (text: string): string => ' '.repeat(width - displayWidth(text));
    return [
      title + fill(title),
      '-'.repeat(width),
      ...cells.map((cell) => (numeric ? fill(cell) + cell : cell + fill(cell))),
    ];
  });
  const lines =
    columns[0]?.map((_, index) =>
      columns
        .map((column) => column[index])
        .join(' ')
        .trimEnd(),
    ) ?? [];
  return `${lines.join('\n')}\n\n  ${rows.length} record(s) selected.`.trimStart();
}

const titled = (title: string, body: string): string => `${title}\n${'-'.repeat(title.length)}\n${body}`;

function showParameters(result: StepResult, { parameters }: Outline): string[] {
  const entries = parameters.map(
    ({ key, name }) => `Parameter Name  : ${printable(name)}\nParameter Value : ${printable(showValue(result[key]))}`,
  );
  return entries.length === 0 ? [] : [titled('Value of output parameters', entries.join('\n\n'))];
}

/** The paragraphs to print for one step, which are none for a step with no results. */
export function showResult(result: StepResult, outline: Outline): string[] {
  const { resultSets = [], returnStatus, warning } = result;
  const tables = resultSets.map((rows, position) => {
    const table = showTable(rows, headingsFor(rows, outline, position, resultSets.length));
    return resultSets.length === 1 ? table : titled(`Result set ${position + 1}`, table);
  });
  return [
    ...showParameters(result, outline),
    ...tables,
    ...(returnStatus === undefined ? [] : [`Return Status = ${returnStatus}`]),
    ...(warning ? [`warning: ${printable(warning.message)} [${describeCodes(warning)}]`] : []),
  ];
}
