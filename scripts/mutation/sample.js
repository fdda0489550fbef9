// Stryker cannot sample. A checker sees every mutant before it is tried, so this one turns away all but the sample.
import { createHash } from 'node:crypto';
import { relative } from 'node:path';

function sampler({ sample: { seed, size } }) {
  const lot = ({ fileName, location, replacement }) =>
    createHash('sha256')
      .update(JSON.stringify([seed, relative('.', fileName), location.start, location.end, replacement]))
      .digest('hex');
  return {
    init: async () => undefined,
    group: async (mutants) => [mutants.map(({ id }) => id)],
    async check(mutants) {
      const drawn = mutants.map((mutant) => [lot(mutant), mutant.id]).sort();
      const verdict = (place) =>
        place < size ? { status: 'passed' } : { status: 'compileError', reason: 'Not drawn' };
      return Object.fromEntries(drawn.map(([, id], place) => [id, verdict(place)]));
    },
  };
}
sampler.inject = ['options'];

export const strykerPlugins = [{ kind: 'Checker', name: 'sample', factory: sampler }];
