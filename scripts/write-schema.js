// Writes the driver protocol's JSON Schema and its page of asks from the vocabulary. A test fails while they are stale.
import { writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { ASKS, driverSchema } from '../dist/support/venues/common/driver/vocabulary.js';

const schema = driverSchema();

function typeOf(field) {
  const choices = field.enum ?? (field.const === undefined ? undefined : [field.const]);
  if (choices) return choices.map((choice) => `\`${choice}\``).join(', ');
  if (field.anyOf) return field.anyOf.map(typeOf).join(' or ');
  if (field.items) return `list of ${typeOf(field.items)}`;
  if (field.properties) return `\`{${Object.keys(field.properties).join(', ')}}\``;
  if (field.additionalProperties?.type) return `${typeOf(field.additionalProperties)} by name`;
  return field.pattern?.includes('\\.?\\d*') ? 'decimal string' : [field.type].flat().join(' or ');
}

function rows(name, kind) {
  const { properties, required = [] } = schema.$defs[`${name}.${kind}`];
  return Object.entries(properties)
    .filter(([key]) => key !== 'id' && key !== 'ask')
    .map(([key, field]) => {
      const type = `${typeOf(field)}${required.includes(key) ? '' : '; optional'}`;
      return `| ${kind} | \`${key}\` | ${type} | ${field.description ?? ''} |`;
    });
}

function section([name, { summary }]) {
  const fields = [...rows(name, 'ask'), ...rows(name, 'answer')];
  const table = fields.length > 0 ? ['', '| In | Field | Type | Meaning |', '|-|-|-|-|', ...fields] : [];
  return [`## ${name}`, '', summary, ...table].join('\n');
}

const page = `# The driver's asks

Every ask and answer also has an \`id\`. [Writing a driver](driver.md) explains the exchange. \`npm run schema\` writes this page.

${Object.entries(ASKS).map(section).join('\n\n')}
`;

for (const [filepath, text] of [
  ['docs/driver.schema.json', JSON.stringify(schema, null, 2)],
  ['docs/asks.md', page],
]) {
  writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
}
