import { readFileSync } from 'node:fs';
import { DataTable } from '@cucumber/cucumber';
import { AstBuilder, compile, GherkinClassicTokenMatcher, Parser } from '@cucumber/gherkin';
import { IdGenerator } from '@cucumber/messages';
import { describeScenario } from '../../support/harness/catalogue.js';
import { performing, supportCode } from '../../support/harness/cucumber.js';
import { packagePath } from '../../support/input/package-root.js';

// Thousands of short runs spend most of their time in Cucumber's finding, parsing and matching. This calls the same
// hooks and steps, and does those three only once.

const support = await supportCode();
const features = new Map();
const matched = new Map();

function pickleOf({ path, line }) {
  if (!features.has(path)) {
    const newId = IdGenerator.incrementing();
    const parser = new Parser(new AstBuilder(newId), new GherkinClassicTokenMatcher());
    const gherkinDocument = parser.parse(readFileSync(packagePath(path), 'utf8'));
    const byLine = (pickle) => [describeScenario(gherkinDocument, pickle, path).line, { gherkinDocument, pickle }];
    features.set(path, new Map(compile(gherkinDocument, path, newId).map(byLine)));
  }
  return features.get(path).get(line);
}

async function playStep(world, { text, argument }) {
  if (!matched.has(text)) {
    const { unwrappedCode, expression } = support.stepDefinitions.find((each) => each.matchesStepName(text));
    matched.set(text, [unwrappedCode, expression.match(text)]);
  }
  const [code, parameters] = matched.get(text);
  const last = argument?.dataTable ? [new DataTable(argument.dataTable)] : argument ? [argument.docString.content] : [];
  await code.call(world, ...parameters.map((each) => each.getValue(world)), ...last);
}

export function playScenario(performance, scenario) {
  const played = pickleOf(scenario);
  const world = new support.World({});
  const hooks = (kind, more) =>
    Promise.all(
      support[`${kind}HookDefinitions`].map((hook) => hook.unwrappedCode.call(world, { ...played, ...more })),
    );
  return performing({ ...performance, path: scenario.path }, async () => {
    const skipped = (await hooks('beforeTestCase')).includes('skipped');
    for (const pickleStep of skipped ? [] : played.pickle.steps) {
      const ending = await hooks('beforeTestStep', { pickleStep })
        .then(() => playStep(world, pickleStep))
        .then(
          () => ({ result: { status: 'PASSED' } }),
          (error) => ({ result: { status: 'FAILED' }, error }),
        );
      await hooks('afterTestStep', ending);
      if (ending.error) break;
    }
    await hooks('afterTestCase');
  });
}
