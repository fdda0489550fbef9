// Plays the venue scenarios for Stryker, in its sandbox. Its own Cucumber runner cannot try the likeliest feature
// first, and leaves a mutant out of the score when a step throws a TypeError.
import { resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';

/** Those whose markets are built on the engine. */
const VENUES = ['equiduct', 'spectrum', 'nasdaq-bx'];

/** Shared with the instrumented code. */
const stryker = (globalThis.__stryker__ ??= {});

/** What the venue threw outside any step, as when a connection closes. It would end a run of the scenarios. */
let thrown;
process.on('uncaughtException', (error) => (thrown ??= error));

const idOf = ({ path, line }) => `${path}:${line}`;

/** Gives a function that plays scenarios until one fails, and the scenarios by feature. */
async function load() {
  const built = (name) => import(pathToFileURL(resolve(`dist/support/${name}.js`)).href);
  const { scenariosAt } = await built('harness/catalogue');
  const { play, supportCode } = await built('harness/cucumber');
  const { Run } = await built('harness/run');
  const { FreshStage } = await built('harness/stages');
  const { configurationOf, venueNamed } = await built('venues/registry');
  await supportCode();
  const features = VENUES.flatMap((venue) => {
    const stage = new FreshStage(venueNamed(venue), configurationOf(venueNamed(venue)), () => undefined);
    const all = scenariosAt(`features/${venue}/venue`);
    const paths = [...new Set(all.map(({ path }) => path))];
    return paths.map((path) => ({ venue, stage, path, scenarios: all.filter((each) => each.path === path) }));
  });
  async function results({ venue, stage }, scenarios, covering = false) {
    const tests = [];
    const listener = {
      started: (scenario) => (stryker.currentTestId = covering ? idOf(scenario) : undefined),
      finished(scenario, { status, start, stop, findings }) {
        const failed = status === 'fail';
        const test = { id: idOf(scenario), name: scenario.name, timeSpentMs: stop - start, status: failed ? 1 : 0 };
        tests.push({ ...test, failureMessage: findings[0]?.message ?? '' });
        if (failed) run.stop('A scenario failed');
      },
    };
    const run = new Run({ venue, seed: 1, listener });
    thrown = undefined;
    await play({ run, stage }, scenarios);
    await setImmediate();
    stryker.currentTestId = undefined;
    if (thrown) tests.push({ id: scenarios[0].path, name: 'Uncaught', status: 1, failureMessage: String(thrown) });
    return tests;
  }
  return { features, results };
}

class ScenarioRunner {
  /** By source file: the features that killed its mutants, latest first. */
  killers = new Map();

  capabilities() {
    return { reloadEnvironment: false };
  }

  async dryRun() {
    const { features, results } = await (this.loaded ??= load());
    const tests = [];
    for (const feature of features) tests.push(...(await results(feature, feature.scenarios, true)));
    return { status: 'complete', tests, mutantCoverage: stryker.mutantCoverage };
  }

  async mutantRun({ activeMutant: { id, fileName }, mutantActivation, testFilter, hitLimit }) {
    const atLoad = mutantActivation === 'static';
    Object.assign(stryker, { activeMutant: atLoad ? id : undefined, hitCount: undefined });
    let loaded;
    try {
      loaded = await (this.loaded ??= load());
    } catch (error) {
      if (!atLoad) throw error;
      return { status: 'killed', killedBy: [], nrOfTests: 0, failureMessage: `No venue starts: ${error}` };
    }
    Object.assign(stryker, { activeMutant: id, hitLimit, hitCount: hitLimit ? 0 : undefined });
    let nrOfTests = 0;
    for (const { feature, covering } of this.likeliestFirst(loaded.features, fileName, testFilter)) {
      const tests = await loaded.results(feature, covering);
      nrOfTests += tests.length;
      if (stryker.hitCount > hitLimit) return { status: 'timeout', reason: `Hit limit of ${hitLimit} reached` };
      const failed = tests.find(({ status }) => status === 1);
      if (!failed) continue;
      const killer = covering.filter((scenario) => [idOf(scenario), scenario.path].includes(failed.id));
      const fails = async () => (await loaded.results(feature, killer)).some(({ status }) => status === 1);
      // A slow machine, or what an earlier mutant left behind, must not count as a kill.
      if (!(await fails())) return { status: 'error', errorMessage: `${failed.id} failed only once` };
      stryker.activeMutant = undefined;
      if (!atLoad && (await fails())) return { status: 'error', errorMessage: `${failed.id} fails unmutated` };
      this.killers.set(fileName, [feature, ...(this.killers.get(fileName) ?? [])]);
      return { status: 'killed', killedBy: killer.map(idOf), failureMessage: failed.failureMessage, nrOfTests };
    }
    return { status: 'survived', nrOfTests };
  }

  likeliestFirst(features, fileName, testFilter) {
    const wanted = testFilter && new Set(testFilter);
    const killers = this.killers.get(fileName) ?? [];
    const rank = ({ feature }) => (killers.includes(feature) ? killers.indexOf(feature) : killers.length);
    return features
      .map((feature) => ({ feature, covering: feature.scenarios.filter((each) => wanted?.has(idOf(each)) ?? true) }))
      .filter(({ covering }) => covering.length > 0)
      .sort((a, b) => rank(a) - rank(b));
  }
}

export const strykerPlugins = [{ kind: 'TestRunner', name: 'scenarios', injectableClass: ScenarioRunner }];
