import assert from 'node:assert/strict';
import { test } from 'node:test';
import { certified, eventually, scratch, start, VENUECERT, withResult } from '../support/command.js';

test('a person confirms that the handler listens, and is asked for the optional fields of an answer', async () => {
  const tags = '@BX-ADM-07 and @uses:moldudp64';
  const cwd = scratch({ 'settings.yaml': 'member: { uses: [moldudp64, participants] }' });
  const flags = ['--config', 'settings.yaml', '--tags', tags, '--ports', 'auto', '--out', 'run'];
  const run = start(['certify', 'nasdaq-bx', ...flags], cwd);
  const position = (primary, mode, state) => [
    ['primary market maker?', primary],
    ['Market maker mode', mode],
    ['Market participant state', state],
  ];
  let read = 0;
  for (const [prompt, typed] of [
    ['Press Enter when that is done', ''],
    ['Bids, best first', 'none'],
    ['Offers, best first', 'none'],
    ...position('no', 'P', 'E'),
    ...position('yes', 'N', 'A'),
    ...position('yes', 'N', 'A'),
  ]) {
    read = await eventually(() => run.output.indexOf(prompt, read) + 1, prompt);
    run.child.stdin.write(`${typed}\n`);
  }
  const { rules, output } = withResult(await run.done);
  assert.deepEqual(rules('pass'), ['BX-ADM-07'], output);
});

test('the simulator, as a process of its own, binds the feed and recovers a gap', async () => {
  const flags = ['--driver-cmd', `${VENUECERT} simulate nasdaq-bx --stdio`, '--tags', '@BX-MOLD-04'];
  const { rules, output } = await certified('nasdaq-bx', flags);
  assert.ok(rules('pass').includes('BX-MOLD-04'), output);
});
