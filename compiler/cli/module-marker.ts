import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { OutputFile } from '../index.js';
import { onDisk, readIfPresent } from './disk.js';
import { readManifest } from './manifest.js';
import { displayPath, findUpwards } from './paths.js';

export const MODULE_MARKER: OutputFile = { path: 'package.json', text: '{ "type": "module" }\n' };

/**
 * Whether the output folder should get a package.json of its own, because the project's does not make `.js` files ES
 * modules. A folder that held other files first gets none, since it would change their meaning too.
 * A package.json that was edited is the user's.
 */
export const needsModuleMarker = (out: string): boolean =>
  onDisk(`write to ${displayPath(out)}`, () => {
    const project = findUpwards(MODULE_MARKER.path, dirname(resolve(out)));
    if (project && /"type"\s*:\s*"module"/.test(readFileSync(project, 'utf8'))) return false;
    if (!existsSync(out) || readdirSync(out).length === 0) return true;
    const found = readIfPresent(join(out, MODULE_MARKER.path)) ?? MODULE_MARKER.text;
    return readManifest(out).has(MODULE_MARKER.path) && found.trimEnd() === MODULE_MARKER.text.trimEnd();
  });
