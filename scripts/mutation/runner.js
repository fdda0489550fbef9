// Plays the venue scenarios for Stryker, in its sandbox. Its own Cucumber runner cannot try the likeliest feature
// first, and leaves a mutant out of the score when a step throws a TypeError.
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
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

/** In the sandbox, because each mutant of start-up code gets a new process. */
const REACH = 'reach.json';
/** Mutants are numbered in the order of the source, so these are a mutant's neighbours. */
const NEAR = 40;

/** The mutants that each feature's scenarios reach. */
function reachOf(perTest) {
  const reach = {};
  for (const [test, hits] of Object.entries(perTest)) Object.assign((reach[test.split(':')[0]] ??= {}), hits);
  return Object.fromEntries(Object.entries(reach).map(([path, hits]) => [path, Object.keys(hits).map(Number)]));
}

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
      // It stays set afterwards, or Stryker takes what runs as connections close for start-up code.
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
    if (thrown) tests.push({ id: scenarios[0].path, name: 'Uncaught', status: 1, failureMessage: String(thrown) });
    return tests;
  }
  return { features, results };
}

class ScenarioRunner {
  capabilities() {
    return { reloadEnvironment: false };
  }

  async dryRun() {
    const { features, results } = await (this.loaded ??= load());
    const tests = [];
    for (const feature of features) tests.push(...(await results(feature, feature.scenarios, true)));
    writeFileSync(REACH, JSON.stringify(reachOf(stryker.mutantCoverage.perTest)));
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
    const own = loaded.features.filter(({ venue }) => venue === 'equiduct' || basename(dirname(fileName)) === 'engine');
    for (const { feature, covering } of this.likeliestFirst(own, Number(id), testFilter)) {
      const tests = await loaded.results(feature, covering);
      nrOfTests += tests.length;
      if (stryker.hitCount > hitLimit) return { status: 'timeout', reason: `Hit limit of ${hitLimit} reached` };
      const failed = tests.find(({ status }) => status === 1);
      if (!failed) continue;
      const fail = async (scenarios) => (await loaded.results(feature, scenarios)).some(({ status }) => status === 1);
      const alone = covering.filter((scenario) => idOf(scenario) === failed.id);
      // A slow machine, or what an earlier mutant left behind, must not count as a kill.
      const killer = alone.length > 0 && (await fail(alone)) ? alone : (await fail(covering)) && covering;
      if (!killer) return { status: 'error', errorMessage: `${failed.id} failed only once` };
      stryker.activeMutant = undefined;
      if (!atLoad && (await fail(killer))) return { status: 'error', errorMessage: `${failed.id} fails unmutated` };
      return { status: 'killed', killedBy: killer.map(idOf), failureMessage: failed.failureMessage, nrOfTests };
    }
    return { status: 'survived', nrOfTests };
  }

  /** A feature that reaches much of the code around a mutant is probably about that code. */
  likeliestFirst(features, mutant, testFilter) {
    const wanted = testFilter && new Set(testFilter);
    const reach = (this.reach ??= JSON.parse(readFileSync(REACH, 'utf8')));
    return features
      .map((feature) => ({
        feature,
        covering: feature.scenarios.filter((each) => wanted?.has(idOf(each)) ?? true),
        near: (reach[feature.path] ?? []).filter((other) => Math.abs(other - mutant) <= NEAR).length,
      }))
      .filter(({ covering }) => covering.length > 0)
      .sort((a, b) => b.near - a.near);
  }
}

export const strykerPlugins = [{ kind: 'TestRunner', name: 'scenarios', injectableClass: ScenarioRunner }];
