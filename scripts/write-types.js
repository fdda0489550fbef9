// Writes the API's declarations. Its two files name no type from elsewhere, so nothing else needs declaring.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import typescript from 'typescript';

mkdirSync('dist/types', { recursive: true });
for (const name of ['index', 'types']) {
  const { outputText } = typescript.transpileDeclaration(readFileSync(`support/api/${name}.ts`, 'utf8'), {});
  writeFileSync(`dist/types/${name}.d.ts`, outputText);
}
