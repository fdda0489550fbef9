import {
  After,
  AfterAll,
  AfterStep,
  Before,
  BeforeStep,
  Status,
  type ITestCaseHookParameter,
} from '@cucumber/cucumber';
import type { GherkinDocument, Pickle } from '@cucumber/messages';
import * as allure from 'allure-js-commons';
import { explain, wireLog } from '../support/evidence/explain.js';
import type { Finding, RecordedStep } from '../support/evidence/record.js';
import { describeScenario, stepsIn, type WrittenScenario } from '../support/harness/catalogue.js';
import { currentPerformance } from '../support/harness/cucumber.js';
import { FeedWatch } from '../support/harness/feeds/feed-watch.js';
import type { Run } from '../support/harness/run.js';
import { Standalone } from '../support/harness/standalone.js';
import { VENUES } from '../support/venues/registry.js';
import type { VenueWorld } from './world.js';

const standalone = new Standalone();

// Cucumber plays one scenario at a time in a process.
let run: Run;
let passedSteps = 0;
let failure: unknown;

function isWhen(step?: { readonly type?: string }): boolean {
  return step?.type === 'Action';
}

function stepsOf(document: GherkinDocument, { steps }: Pickle, failed: boolean): RecordedStep[] {
  const written = stepsIn(document);
  return steps.map(({ text, argument, astNodeIds }, index) => ({
    text: `${written.find(({ id }) => id === astNodeIds[0])?.keyword ?? ''}${text}`,
    table: argument?.dataTable?.rows.map(({ cells }) => cells.map(({ value }) => value)),
    status: index < passedSteps ? 'passed' : index === passedSteps && failed ? 'failed' : 'skipped',
  }));
}

/** Under plain cucumber-js, where allure-cucumberjs reports. It drops the tags of a `Rule:`. */
async function playStandalone(scenario: WrittenScenario): ReturnType<Standalone['performance']> {
  const profile = VENUES.find(({ name }) => scenario.tags.includes(name));
  if (!profile) throw new Error(`Tag the feature with its venue: ${VENUES.map(({ name }) => `@${name}`).join(', ')}`);
  const { id, title, source } = scenario.states[0]!;
  await allure.parentSuite(profile.title);
  await allure.suite(scenario.feature);
  await allure.subSuite(`${id} ${title}`);
  await allure.description(source);
  return standalone.performance(profile, scenario.side);
}

function asError({ states }: WrittenScenario, findings: readonly Finding[]): Error {
  const ruleOf = ({ rule }: Finding): Parameters<typeof explain>[1] =>
    states.find(({ id }) => id === rule) ?? { id: rule, title: '', source: '' };
  const error = new Error(
    findings.flatMap((finding) => [...explain(finding, ruleOf(finding)), ...wireLog(finding)]).join('\n'),
  );
  error.stack = error.message;
  return error;
}

Before(
  { name: 'Set the scene' },
  async function (this: VenueWorld, { gherkinDocument, pickle }: ITestCaseHookParameter) {
    const scenario = describeScenario(
      gherkinDocument,
      pickle,
      currentPerformance()?.path ?? pickle.uri.replaceAll('\\', '/'),
    );
    const performance = currentPerformance() ?? (await playStandalone(scenario));
    [run, passedSteps, failure] = [performance.run, 0, undefined];
    if (run.stopped) return 'skipped';
    this.scene = run.begin(scenario, performance.stage);
    return this.scene.signal.aborted ? 'skipped' : undefined;
  },
);

BeforeStep(async function (this: VenueWorld, { pickle, pickleStep }) {
  await this.scene.settle();
  const previous = pickle.steps[pickle.steps.findIndex(({ id }) => id === pickleStep.id) - 1];
  if (!isWhen(pickleStep) || isWhen(previous)) return;
  this.scene.prop(FeedWatch);
  await this.scene.mark().catch((error: unknown) => {
    throw (failure = error);
  });
});

AfterStep(function ({ result, error }) {
  if (result.status === Status.PASSED) passedSteps++;
  else failure ??= error;
});

After(
  { name: 'Judge the scenario' },
  async function (this: VenueWorld, { gherkinDocument, pickle }: ITestCaseHookParameter) {
    const { scene } = this as Partial<VenueWorld>;
    if (!scene) return;
    const unplayed = pickle.steps[passedSteps];
    if (unplayed) failure ??= scene.signal.reason ?? new Error(`No one step definition matches: ${unplayed.text}`);
    const { findings, status } = await run.finish(stepsOf(gherkinDocument, pickle, !!unplayed), failure);
    // The simulator is a correct member, so under plain cucumber-js any finding at all is a fault of ours.
    const unexpected = currentPerformance() ? [] : [...findings, ...standalone.strayFindings.splice(0)];
    if (unexpected.length > 0) throw asError(scene.scenario, unexpected);
    if (status === 'not-applicable') return 'skipped';
  },
);

AfterAll(() => standalone.close());
