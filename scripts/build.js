// Compiles the product and its tests into dist/. Types are checked apart, by `npm run typecheck`.
import { chmodSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const forNode = { outdir: 'dist', format: 'esm', platform: 'node', target: 'node20', logLevel: 'warning' };

rmSync('dist', { recursive: true, force: true });

// File by file, for the tests and for `cucumber-js --profile built`.
await build({ ...forNode, entryPoints: ['support/**/*.ts', 'steps/**/*.ts', 'test/**/*.ts'], outbase: '.' });

// The command and its steps as a few files, because loading hundreds takes most of a second.
const steps = readdirSync('steps', { recursive: true }).filter((name) => name.endsWith('.ts'));
mkdirSync('.cache', { recursive: true });
writeFileSync('.cache/steps.js', steps.map((name) => `import ${JSON.stringify(`../steps/${name}`)};\n`).join(''));
await build({
  ...forNode,
  entryPoints: {
    'support/cli/main': 'support/cli/main.ts',
    'bundle/steps': '.cache/steps.js',
    'bundle/api': 'support/api/index.ts',
  },
  chunkNames: 'bundle/[name]-[hash]',
  bundle: true,
  splitting: true,
  packages: 'external',
  define: { BUNDLED: 'true' },
});
chmodSync('dist/support/cli/main.js', 0o755);

await build({
  entryPoints: ['support/console/page/main.tsx', 'support/console/page/main.css'],
  outdir: 'dist/page',
  bundle: true,
  minify: true,
  logLevel: 'warning',
});
