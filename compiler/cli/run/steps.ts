import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Condition } from '../../../runtime/conditions/index.js';
import type { Session } from '../../../runtime/database/index.js';
import type { Registers } from '../../../runtime/session/registers.js';
import type { Outline } from '../../emit/script-outline.js';
import type { OutputFile } from '../../index.js';
import { onDisk } from '../disk.js';
import { MODULE_MARKER } from '../module-marker.js';
import { packageFolder } from '../own-package.js';

export type Row = Readonly<Record<string, unknown>>;

/** A procedure's result. The other properties are its OUT parameters. */
export interface StepResult extends Row {
  readonly resultSets?: readonly (readonly Row[])[];
  readonly returnStatus?: number;
  readonly warning?: Condition;
}

/** One executable statement of a script. */
export interface Step {
  readonly file: string;
  readonly line: number;
  readonly outline: Outline;
  /** It shows only if it fails. */
  readonly isDdl: boolean;
  readonly registers: Registers | null;
  run(session: Session): Promise<StepResult>;
}

export interface Script {
  readonly steps: readonly Step[];
  /** Sets the database up, if a step may use it. */
  prepare(session: Session): Promise<void>;
}

/** Imports generated code from a temporary folder in which `sqlpl` is this very package, so nothing need be installed. */
export async function loadScript(files: readonly OutputFile[]): Promise<Script> {
  const action = `write to the temporary folder ${tmpdir()}`;
  const folder = onDisk(action, () => mkdtempSync(join(tmpdir(), 'sqlpl-')));
  try {
    onDisk(action, () => {
      mkdirSync(join(folder, 'node_modules'));
      symlinkSync(packageFolder(), join(folder, 'node_modules', 'sqlpl'), 'junction');
      for (const { path, text } of [...files, MODULE_MARKER]) writeFileSync(join(folder, path), text);
    });
    return await import(pathToFileURL(join(folder, 'script.js')).href);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
