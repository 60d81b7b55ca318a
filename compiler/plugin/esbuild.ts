import { dirname } from 'node:path';
import type { OnLoadResult, PartialMessage, Plugin } from 'esbuild';
import { dataUrlOf } from '../cli/places.js';
import { describeCodes } from '../diagnostics/render/text.js';
import type { Diagnostic } from '../diagnostics/reporter.js';
import { type Loaded, type PluginOptions, Project, SCHEMA_IMPORT } from './project.js';

/** esbuild counts columns in bytes. */
function messageOf(diagnostic: Diagnostic): PartialMessage {
  const { message, hint, file, line, column, endLine, endColumn, sourceLine } = diagnostic;
  const bytesBefore = (position: number): number => Buffer.byteLength(sourceLine.slice(0, position - 1));
  const start = bytesBefore(column);
  const end = bytesBefore(endLine === line ? endColumn : Number.POSITIVE_INFINITY);
  return {
    text: `${message} [${describeCodes(diagnostic)}]`,
    location: { file, namespace: 'file', line, column: start, length: end - start, lineText: sourceLine },
    notes: hint === undefined ? [] : [{ text: hint }],
  };
}

function resultOf({ module, diagnostics }: Loaded): OnLoadResult {
  const messages = diagnostics.map(messageOf);
  if (!module) return { errors: messages };
  return {
    warnings: messages,
    contents: `${module.code}//# sourceMappingURL=${dataUrlOf(module.map)}\n`,
    loader: 'js',
  };
}

async function load(request: string, project: Project): Promise<OnLoadResult> {
  const watchFiles: string[] = [];
  // Even a faulty config file is a result, since esbuild watches nothing for a load that throws.
  const result = await project
    .load(request, (file) => watchFiles.push(file))
    .then(resultOf, (detail: Error) => ({ errors: [{ text: detail.message, detail }] }));
  return { ...result, watchFiles, watchDirs: [...new Set(watchFiles.map((file) => dirname(file)))] };
}

/** Lets esbuild import SQL files. */
export const esbuild = (options: PluginOptions = {}): Plugin => ({
  name: 'sqlpl',
  setup(build): void {
    const root = build.initialOptions.absWorkingDir ?? process.cwd();
    const project = new Project(root, () => options);
    build.onStart(() => project.refresh());
    build.onResolve({ filter: /^sqlpl\/schema$/ }, ({ path }) => ({ path, namespace: 'sqlpl' }));
    build.onLoad({ filter: /./, namespace: 'sqlpl' }, async () => ({
      ...(await load(SCHEMA_IMPORT, project)),
      resolveDir: root,
    }));
    build.onLoad({ filter: /./, namespace: 'file' }, ({ path }) =>
      project.isSource(path) ? load(path, project) : undefined,
    );
  },
});
