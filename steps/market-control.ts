import { Then, When } from '@cucumber/cucumber';
import { InputError } from '../support/input/input-error.js';
import { Mismatch } from '../support/harness/problems.js';
import { readControlLine, type CommandDescription } from '../support/venues/common/control-line.js';
import type { VenueWorld } from './world.js';

// Market control in the words of `venuecert control`, and what it answers.

async function control({ scene, parties }: VenueWorld, line: string): Promise<unknown> {
  const words = line.replace('the member', () => parties.loginOf('the member').id).split(' ');
  const { commands } = (await scene.site.control({ command: 'help' })) as { commands: CommandDescription[] };
  // A target may lack the command, which it then says in its own way.
  if (!commands.some(({ name }) => name === words[0])) return scene.control(words[0]!);
  const { command, ...parameters } = readControlLine(commands, words);
  return scene.control(command, parameters);
}

When('market control runs {string}', async function (this: VenueWorld, line: string) {
  await control(this, line);
});

Then('market control refuses {string} because {string}', async function (this: VenueWorld, line: string, why: string) {
  const actual = await control(this, line).then(
    () => 'It is carried out',
    (error: unknown) => (error instanceof InputError ? error.message : Promise.reject(error as Error)),
  );
  if (!actual.includes(why)) throw new Mismatch({ expected: `"${line}" is refused because ${why}`, actual });
});

Then(
  'market control answers {string} with {word} {word}',
  async function (this: VenueWorld, line: string, field: string, value: string) {
    const given = ((await control(this, line)) as Record<string, unknown>)[field];
    const actual = typeof given === 'string' ? given : (JSON.stringify(given) ?? '(none)');
    if (actual !== value) throw new Mismatch({ expected: `"${line}" gives the ${field} ${value}`, actual });
  },
);

Then("{symbol}'s phase is {word}", async function (this: VenueWorld, symbol: string, expected: string) {
  const { phase } = (await this.scene.control('status', { symbol })) as { phase: string };
  if (phase !== expected) throw new Mismatch({ expected: `The phase of ${symbol} is ${expected}`, actual: phase });
});

When('the market clock moves overnight to {string}', async function (this: VenueWorld, to: string) {
  await this.scene.control('clock', { to });
  this.parties.newDay();
});
