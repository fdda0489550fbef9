// Writes the step reference from the step definitions, with an example of each from the features.
import { readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { supportCode } from '../dist/support/harness/cucumber.js';
import { builtInSteps, stepDefinitions } from '../dist/support/harness/step-library.js';

const filepath = process.argv[2] ?? 'docs/steps.md';
const definitions = await stepDefinitions();
const uses = builtInSteps().sort((a, b) => a.text.length - b.text.length);
const code = (text) => `\`${text.replaceAll('|', '\\|')}\``;
const fileOf = ({ uri }) => basename(uri, '.js');

function row({ pattern, expression }) {
  const use = uses.find(({ text }) => expression.match(text));
  const example = use && use.text !== pattern ? code(use.text) : '';
  return `| ${code(String(pattern))} | ${example} | ${use?.cells ? use.argument : ''} |`;
}

function section(file) {
  const title = file.replaceAll('-', ' ').replace(/\bfix\b/, 'FIX');
  // A step file opens with a comment that says what it is about.
  const [, about = ''] = /^\/\/ (.*(?:\n\/\/ .*)*)/m.exec(readFileSync(`steps/${file}.ts`, 'utf8')) ?? [];
  const rows = definitions.filter((definition) => fileOf(definition) === file).map(row);
  const heading = `## ${title[0].toUpperCase()}${title.slice(1)}`;
  return [heading, '', about.replaceAll('\n//', ''), '', '| Step | Example | Takes |', '|-|-|-|', ...rows].join('\n');
}

const parameters = [...(await supportCode()).parameterTypeRegistry.parameterTypes]
  .filter(({ name, builtin }) => !builtin && definitions.some(({ pattern }) => `${pattern}`.includes(`{${name}}`)))
  .map(({ name, regexpStrings }) => {
    const values = definitions
      .filter(({ pattern }) => `${pattern}`.includes(`{${name}}`))
      .flatMap(({ expression }) => uses.flatMap(({ text }) => expression.match(text) ?? []))
      .flatMap(({ parameterType, group }) => (parameterType.name === name ? group.value : []));
    const examples = [...new Set(values)].slice(0, 4).map(code).join(', ');
    return `| \`{${name}}\` | ${examples || code(regexpStrings.join(' or '))} |`;
  });

const page = `# Steps

Every step that a feature can use. \`npm run steps\` writes this page from the step definitions. [Scenarios](scenarios.md) explains tags and tables, and [Testing a venue](venue-qa.md) how to run your own.

Any step may follow \`Given\`, \`When\` or \`Then\`. In a pattern, \`(text)\` is optional and \`a/b\` is either word. One between slashes is a regular expression. A step that asks what the member believes needs a member in the seat, so \`run\` cannot play it.

| Parameter | Examples |
|-|-|
${parameters.join('\n')}

${[...new Set(definitions.map(fileOf))].sort().map(section).join('\n\n')}
`;

writeFileSync(filepath, await format(page, { ...(await resolveConfig('docs/steps.md')), parser: 'markdown' }));
