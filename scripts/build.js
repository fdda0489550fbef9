// Compiles the product and its tests into dist/. Types are checked apart, by `npm run typecheck`.
import { chmodSync, rmSync } from 'node:fs';
import { build } from 'esbuild';

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: ['support/**/*.ts', 'steps/**/*.ts', 'test/**/*.ts'],
  outbase: '.',
  outdir: 'dist',
  format: 'esm',
  platform: 'node',
  target: 'node20',
  logLevel: 'warning',
});
await build({
  entryPoints: ['support/console/page/main.tsx', 'support/console/page/main.css'],
  outdir: 'dist/page',
  bundle: true,
  minify: true,
  logLevel: 'warning',
});
chmodSync('dist/support/cli/main.js', 0o755);
