import { Command, Option } from 'commander';
import type { Source } from '../index.js';
import { checkCommand } from './check.js';
import { CONFIG_NAME, findConfig, readConfig } from './config.js';
import { description, version } from './own-package.js';
import type { ExitStatus } from './report.js';
import { type FlagName, optionFor, type Settings } from './settings.js';
import { readSources } from './sources.js';
import { UsageError, withoutPasswords } from './usage-error.js';

type Action = (sources: readonly Source[], settings: Settings) => Promise<ExitStatus>;

interface Flags extends Settings {
  readonly config?: string;
  readonly watch?: boolean;
}

const SHARED: readonly FlagName[] = [
  'dialect',
  'schema',
  'path',
  'collation',
  'allowMissing',
  'warnings',
  'terminator',
  'encoding',
  'define',
  'exclude',
];

const EPILOGUE = `
Examples:
  sqlpl build sql --out generated
  sqlpl check . --allow-missing
  sqlpl run sql -e "CALL restock(7, ?)"

Exit status: 0 clean, 1 faults in the SQL, 2 wrong usage or an unreadable file.`;

/** A flag outranks the config file, but a flag's default must not. */
function settingsOf(command: Command): Flags {
  const flags = command.opts<Flags>();
  const given = Object.entries(flags).filter(([key]) => command.getOptionValueSource(key) === 'cli');
  const config = readConfig(findConfig(flags.config));
  const warnings = { ...(flags.warnings?.all === undefined && config.warnings), ...flags.warnings };
  const define = (config.define ?? flags.define) && { ...config.define, ...flags.define };
  return { ...flags, ...config, ...Object.fromEntries(given), warnings, define };
}

async function gatherSources(paths: readonly string[], { exclude, execute = [] }: Flags): Promise<Source[]> {
  if (paths.length + execute.length === 0) {
    throw new UsageError(`name the SQL files or folders, or list them as "sources" in ${CONFIG_NAME}`);
  }
  const statements = execute.map((content, index) => ({ path: `<-e ${index + 1}>`, content, continues: index > 0 }));
  return [...(await readSources(paths, exclude)), ...statements];
}

/** `fallback` gives the sources if neither the command nor the config file names any. */
function register(
  command: Command,
  flags: readonly FlagName[],
  action: Action,
  fallback: readonly string[] = [],
): void {
  for (const name of [...flags, ...SHARED]) command.addOption(optionFor(name));
  command
    .option('--config <file>', `the settings to use (default: the nearest ${CONFIG_NAME})`)
    .argument('[sources...]', 'SQL files, or folders to search for them')
    .action(async (inputs: string[]) => {
      const pathsOf = ({ sources = [] }: Flags): readonly string[] =>
        [inputs, sources].find((paths) => paths.length > 0) ?? fallback;
      const run = async (settings = settingsOf(command)): Promise<ExitStatus> =>
        action(await gatherSources(pathsOf(settings), settings), settings);
      const { watch, config } = command.opts<Flags>();
      const listInputs = (): string[] => [...pathsOf(settingsOf(command)), findConfig(config) ?? []].flat();
      process.exitCode = await (watch ? (await import('./watch.js')).runOnChanges(listInputs, run) : run());
    });
}

const formatOption = (formats: readonly string[]): Option =>
  new Option('--format <format>', 'how to print the results').choices(formats).default(formats[0]);

const watchOption = (): Option => new Option('-w, --watch', 'run again whenever a source or the config file changes');

export function createProgram(): Command {
  const program = new Command('sqlpl').description(description).version(version, '-v, --version');
  program.configureOutput({ outputError: (text, write) => write(withoutPasswords(text)) });
  program.exitOverride().addHelpText('after', EPILOGUE);

  const build = program.command('build').description('compile SQL to ES modules, declarations and source maps');
  const verify = new Option('--verify', 'write nothing, and exit with 1 unless the folder is up to date');
  build.addOption(watchOption()).addOption(verify.conflicts('watch'));
  register(
    build,
    ['out', 'optimize', 'declarations', 'bundle', 'coverage', 'trace', 'allowArrayValueChanges'],
    async (...args) => (await import('./build.js')).buildCommand(...args),
  );

  const check = program.command('check').description('report what Db2 would reject, and what you would regret');
  check.addOption(formatOption(['pretty', 'json', 'sarif', 'github']));
  register(check, ['syntaxOnly', 'maxWarnings'], checkCommand);

  const types = program.command('types').description('write declarations beside the SQL files, for importing them');
  types.addOption(watchOption());
  register(types, [], async (...args) => (await import('./types.js')).typesCommand(...args), ['.']);

  const explain = program.command('explain').description('show the loops, checks and query plans of each routine');
  explain.option('--routine <name>', 'explain only this routine').addOption(formatOption(['text', 'json', 'html']));
  register(explain, ['optimize', 'allowArrayValueChanges'], async (...args) =>
    (await import('./explain.js')).explainCommand(...args),
  );

  const run = program.command('run').description('run the statements of the scripts, then each -e statement');
  const append = (sql: string, earlier: string[] = []): string[] => [...earlier, sql];
  run
    .option('-e, --execute <sql>', 'a statement to run; repeatable', append)
    .option('--trace', 'print the place, time, rows and arrays of each query')
    .addOption(formatOption(['table', 'json']));
  register(run, ['database', 'optimize'], async (...args) => (await import('./run/index.js')).runCommand(...args));
  return program;
}
