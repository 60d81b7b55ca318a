import { createRequire } from 'node:module';
import { dirname } from 'node:path';

const require = createRequire(import.meta.url);

export const { version, description }: { version: string; description: string } = require('sqlpl/package.json');

export const packageFolder = (): string => dirname(require.resolve('sqlpl/package.json'));
