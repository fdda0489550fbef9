import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { opened } from '../support/browser.js';
import { eventually, start, withResult } from '../support/command.js';
import { RawFix } from '../support/raw-fix.js';

async function withConsole(t, args, options) {
  const running = start([...args, '--ports', 'auto', '--ready-file', 'ready.json']);
  t.after(() => running.child.kill());
  const [link] = await running.printed(/http:\S+\/\?token=\S+/);
  const browser = await opened(link, options);
  const region = (name) => browser.page.getByRole('region', { name, exact: true });
  const press = (name) => browser.page.getByRole('button', { name }).first().click();
  return { running, ready: await running.ready(), region, press, ...browser };
}

test('the book follows the trading, an order has a life, and market control halts the instrument', async (t) => {
  const { ready, page, region, press, problems, picture } = await withConsole(t, ['serve', 'equiduct']);
  await region('Book').getByText('The book is empty').waitFor();
  await picture('market-empty');
  const [buyer, seller] = [await RawFix.loggedOn(ready, 'BRK1'), await RawFix.loggedOn(ready, 'BRK2')];
  buyer.order('B1', 'buy', 1500, '22.46');
  buyer.order('B2', 'buy', 70, '22.40');
  await region('Book').getByRole('row', { name: '1,500 22.46' }).waitFor();
  seller.order('S1', 'sell', 400, '22.46');
  await region('Book').getByRole('row', { name: '1,100 22.46' }).waitFor();
  await region('Trades').getByRole('row', { name: '22.46 400' }).waitFor();
  await page.getByRole('img', { name: 'the last at 22.46' }).waitFor();

  await page.getByRole('button', { name: 'halt', exact: true }).click();
  await page.getByText('halted', { exact: true }).waitFor();
  seller.order('S2', 'sell', 100, '22.46');
  assert.match(await seller.next(/\|11=S2\|/), /\|150=0\|/);
  await picture('market');

  await page.keyboard.press('2');
  await region('Sessions')
    .getByRole('row', { name: /BRK1 order-entry Logged on 4 5/ })
    .waitFor();
  await picture('sessions');
  await page.keyboard.press('/');
  await page.getByRole('searchbox').fill('ExecType=Trade 11=B1');
  const rows = region('Messages').locator('tbody tr');
  await eventually(async () => (await rows.count()) === 1, 'the search');
  await rows.click();
  await press("Show this order's life");
  await eventually(async () => (await rows.count()) === 3, "the order's life");
  assert.match((await rows.allInnerTexts()).join(), /NewOrderSingle.*B1.*ExecType New.*ExecType Trade/s);
  await picture('traffic');
  assert.deepEqual(problems, []);
});

test("a member's markup stays text, and its password is masked", async (t) => {
  const { ready, page, region, press, problems, picture } = await withConsole(t, ['serve', 'equiduct'], {
    colorScheme: 'dark',
  });
  const markup = '</script><img src=x onerror=alert(1)>';
  const member = await RawFix.loggedOn(ready, 'BRK1');
  member.order(markup, 'buy', 100, '22.40');
  await press('Findings');
  await page.getByText('EQ-ID-03').waitFor();
  await page.getByText('section 4.3.1').waitFor();
  await page.getByText(markup, { exact: true }).first().waitFor();
  await picture('findings');
  await press('Traffic');
  await region('Messages').getByText(markup).waitFor();
  await region('Messages').getByText('Password ***').waitFor();
  await picture('traffic-dark');
  assert.equal(await page.locator('img').count(), 0);
  assert.doesNotMatch(await page.innerText('body'), /demo/);
  assert.deepEqual(problems, []);
});

test('a person finishes an attended certification on the page, with a wrong answer and a retry', async (t) => {
  const args = ['certify', 'equiduct', '--out', 'run', '--tags', '@EQ-ORD-04'];
  const { running, ready, page, region, press, problems, picture } = await withConsole(t, args);
  running.child.stdin.end();
  await page.getByText('Connect your gateway to order-entry').waitFor();
  const gateway = await RawFix.loggedOn(ready, 'BRK1');

  async function play(clOrdId, status) {
    await page.getByText('Send an order to buy 100 PENYe at 0.0497').waitFor();
    gateway.order(clOrdId, 'buy', 100, '0.0497', 'PENYe');
    await region('What has arrived').getByText(`ClOrdID ${clOrdId}`).waitFor();
    await page.getByLabel('Its status').selectOption(status);
    await page.getByLabel('Quantity filled').fill('none');
    await press('Answer');
    await page.getByRole('alert').waitFor();
    await picture('attended');
    await page.getByLabel('Quantity filled').fill('0');
    await press('Answer');
  }

  await play('A1', 'open');
  await page.getByText('This scenario failed').waitFor();
  await picture('attended-failed');
  assert.doesNotMatch(await page.innerText('body'), /as rejected|Market control/);
  await press('Retry');
  await play('A2', 'rejected');
  await region('Verdict').getByText('INCOMPLETE').waitFor();
  await page.frameLocator('iframe').getByText('EQ-ORD-04').first().waitFor();
  await picture('verdict');
  const { rules, read } = withResult(await running.done);
  assert.deepEqual(rules('pass'), ['EQ-ORD-04']);
  const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('Save the full report').click()]);
  assert.equal(readFileSync(await download.path(), 'utf8'), read('run', 'report.html'));
  assert.deepEqual(problems, []);
});
