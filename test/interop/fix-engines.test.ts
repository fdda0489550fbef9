import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { packagePath } from '../../support/input/package-root.js';
import { certifiedJspurefix } from '../support/jspurefix.js';
import { certifiedQuickfix } from '../support/quickfix.js';

// docs/venues/fix.md explains each finding. The runs mostly wait for reconnects, so they go side by side.
describe('real engines on plain FIX', { concurrency: true }, () => {
  const standard42 = packagePath('node_modules', 'jspurefix', 'data', 'FIX42.xml');
  for (const [version, venueFlags, advisories] of [
    [
      'FIX 4.2, with the standard dictionary',
      ['--dictionary', standard42, '--member-comp-id', 'CLIENT'],
      ['FIX-LOGON-08'],
    ],
    ['FIX 4.4', [], ['FIX-LOGON-08']],
    ['FIXT.1.1', ['--fix-version', 'FIXT.1.1', '--comp-id', 'EXCH'], ['FIX-LOGON-08', 'FIX-VAL-01']],
  ]) {
    it(`QuickFIX is certified on ${version}`, async () => {
      const { code, output, rules } = await certifiedQuickfix('fix', { venueFlags });
      assert.equal(code, 0, output);
      assert.deepEqual(rules('advisory'), advisories, output);
      assert.deepEqual(rules('not-applicable'), ['FIX-LOGON-06']);
    });
  }

  it('QuickFIX as it comes loses the fill behind a Logout that shows a gap', async () => {
    const flags = ['--tags', '(@FIX-LOGON-07 or @FIX-LOGON-08) and not @advisory'];
    const { output, result, rules } = await certifiedQuickfix('fix', { flags, fault: 'logout-skips-a-number' });
    assert.deepEqual([rules('fail'), rules('pass')], [['FIX-LOGON-08'], ['FIX-LOGON-07']], output);
    assert.match(result.findings[0].message, /fills for order A are \d+ at 25.5.*They are none/);
  });

  it('jspurefix as it comes fails on exactly the rules that its gateway mends', async () => {
    const { output, rules } = await certifiedJspurefix('--unmended', [
      '--tags',
      'not @advisory and (not @realtime or @FIX-BEAT-03)',
    ]);
    const known = 'BEAT-03 FRAME-02 FRAME-03 FRAME-04 HDR-01 HDR-02 LOGON-01 LOGON-04 SEQ-02 SEQ-07 SEQ-08 SEQ-09';
    assert.deepEqual(
      rules('fail'),
      known.split(' ').map((id) => `FIX-${id}`),
      output,
    );
  });
});
