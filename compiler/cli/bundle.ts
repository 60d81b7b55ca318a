// Copies into index.js as much of the runtime as it uses.
import { build } from 'esbuild';
import { SESSION_MODULE } from '../emit/standalone.js';
import type { OutputFile } from '../index.js';
import { packageFolder } from './own-package.js';
import { dataUrlOf } from './places.js';

const [INDEX, MAP] = ['index.js', 'index.js.map'];

/** A module's name that does not depend on where the package manager has put it: `decimal.js/decimal.mjs`. */
const portableName = (path: string): string =>
  path.replace(/^dist\//, 'sqlpl/').replace(/^(?:.*node_modules\/|(?:\.\.\/)+)/, '');

export async function bundleIndex(files: readonly OutputFile[]): Promise<OutputFile[]> {
  const textOf = (wanted: string): string => files.find(({ path }) => path === wanted)?.text ?? '';
  const contents = textOf(INDEX).replace(/index\.js\.map\n$/, dataUrlOf(textOf(MAP)));
  const folder = packageFolder();
  const { outputFiles, metafile } = await build({
    stdin: { contents, sourcefile: INDEX, resolveDir: folder },
    absWorkingDir: folder,
    outfile: INDEX,
    write: false,
    bundle: true,
    external: [`./${SESSION_MODULE}`],
    format: 'esm',
    target: 'es2023',
    sourcemap: 'linked',
    legalComments: 'inline',
    metafile: true,
    tsconfigRaw: {},
    logLevel: 'silent',
  });
  const outputAt = (suffix: string): string => outputFiles.find(({ path }) => path.endsWith(suffix))?.text ?? '';

  const isLibrary = (path: string): boolean => path !== INDEX && Object.hasOwn(metafile.inputs, path);
  const rename = (path: string): string => (isLibrary(path) ? portableName(path) : path);
  const map: { sources: string[] } = JSON.parse(outputAt(MAP));
  const ignoreList = map.sources.flatMap((path, position) => (isLibrary(path) ? position : []));
  return [
    { path: INDEX, text: outputAt(INDEX).replace(/(?<=^\/\/ ).+/gm, rename) },
    { path: MAP, text: JSON.stringify({ ...map, sources: map.sources.map(rename), ignoreList }) },
    ...files.filter(({ path }) => path !== INDEX && path !== MAP),
  ];
}
