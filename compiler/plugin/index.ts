export { esbuild } from './esbuild.js';
export type { PluginOptions } from './project.js';
export { type RollupPlugin, rollup } from './rollup.js';
export { type VitePlugin, vite } from './vite.js';
