import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { parse } from 'csv-parse/sync';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { opened } from '../support/browser.js';
import { certified, MAIN, scratch, venuecert, withResult } from '../support/command.js';
import { Script } from '../support/fix-text.js';
import { IMMEDIATE_ORDERS, wayward } from '../support/wayward.js';

const HOSTILE = '</script></title><img src=x onerror=alert(1)>"]]>&amp;';
const CONTROLS = '\x1b[2J\x07\x9b\u202e';

/** The browser is offline, so a page that does name a host is caught without reaching it. */
async function fromDisk({ cwd, read }, name) {
  const markup = read('run', name).replace(/data:[\w/+]+;base64,[^"']*/g, '');
  assert.doesNotMatch(markup, /googletagmanager|gtag\(|\b(src|href)=["']?(https?:)?\/\//);
  return opened(pathToFileURL(join(cwd, 'run', name)).href, { offline: true });
}

async function ladderOf(page) {
  await page.getByText('Messages', { exact: true }).first().click();
  return page.frameLocator('iframe[title="HTML attachment"]').locator('body');
}

test("a passing run's pages open from disk, and a simulated one says so on each", async () => {
  const run = await certified('nasdaq-bx', ['--member', 'simulated', '--seed', '77']);
  assert.equal(run.code, 0, run.output);
  const report = await fromDisk(run, 'report.html');
  for (const text of [/^DEMONSTRATION.*: pass$/, /no real gateway took part/, /TotalView-ITCH 4.0f/, /^77$/])
    await report.page.getByText(text).first().waitFor();
  await report.page.getByTestId('tree-section-title').first().click();
  await report.page.getByText('The order book (BX-BOOK)').waitFor();
  const certificate = await fromDisk(run, 'certificate.html');
  assert.match(
    await certificate.page.innerText('body'),
    /^DEMONSTRATION[^]*PASS \(demonstration only\)[^]*No venue has issued[^]*not a legal finding/,
  );
  const pages = spawnSync('pdftotext', ['-', '-'], { input: await certificate.page.pdf({ preferCSSPageSize: true }) });
  const printed = pages.stdout.toString().split('\f').slice(0, -1);
  assert.ok(printed.length > 1 && printed.every((text) => text.includes('DEMONSTRATION')));
  assert.ok(
    parse(run.read('run', 'matrix.csv'), { bom: true, columns: true }).every((row) => row.run === 'demonstration'),
  );
  assert.deepEqual([...report.problems, ...certificate.problems], []);
});

test("a failing run's pages name the clause and the cause, and a member's text stays text everywhere", async () => {
  const cwd = scratch();
  const behaviour = { hello: { gateway: HOSTILE + CONTROLS }, errors: { 1: HOSTILE + CONTROLS } };
  const settings = {
    member: { firm: HOSTILE },
    waivers: [{ rule: 'EQ-TIF-11', reason: HOSTILE + CONTROLS, name: '=1+1' }],
  };
  const run = withResult(
    await venuecert([...wayward(cwd, behaviour, settings), ...IMMEDIATE_ORDERS, '--out', 'run'], cwd),
  );
  assert.deepEqual([run.code, run.rules('fail')], [1, ['EQ-TIF-10']]);
  for (const text of [
    run.output,
    ...['junit.xml', 'matrix.csv', 'certificate.html', 'result.json'].map((name) => run.read('run', name)),
  ])
    assert.doesNotMatch(text, /[\x1b\x07\x9b\u202e]/);
  assert.equal(XMLValidator.validate(run.read('run', 'junit.xml')), true);
  assert.ok(
    JSON.stringify(new XMLParser().parse(run.read('run', 'junit.xml'))).includes('<img src=x onerror=alert(1)>'),
  );
  const cells = parse(run.read('run', 'matrix.csv'), { bom: true }).flat();
  assert.ok(cells.some((cell) => cell.includes(HOSTILE)) && !cells.some((cell) => /^[=+\-@]/.test(cell)));

  const certificate = await fromDisk(run, 'certificate.html');
  const text = await certificate.page.innerText('body');
  assert.ok(text.includes(`Firm\t${HOSTILE}`));
  assert.match(
    text,
    /FAIL[^]*Failures\nEQ-TIF-10: An IOC's last fill[^]*sections 3.2.2 and 5.1.1[^]*Waivers[^]*Not run/,
  );
  assert.equal(await certificate.page.locator('img, script').count(), 0);

  const { page, problems } = await fromDisk(run, 'report.html');
  await page.getByText(HOSTILE, { exact: true }).waitFor();
  await page.getByText('Categories').first().click();
  await page.getByText('The gateway did not respond to the test').waitFor();
  await page.getByText('Results').first().click();
  await page.getByText('A part-filled IOC is finished').click();
  await page.getByText('<img src=x onerror=alert(1)>').first().waitFor();
  assert.match(
    await (await ladderOf(page)).innerText(),
    /NewOrderSingle[^]*TimeInForce IOC \(3\)[^]*ExecutionReport[^]*<img src=x/,
  );
  for (const frame of page.frames()) assert.equal(await frame.locator('img[src=x]').count(), 0);
  assert.deepEqual([...problems, ...certificate.problems], []);
});

test("an audit's report marks the offending field, and the classic report is built from the same record", async () => {
  const log = new Script()
    .logon()
    .order(HOSTILE + '\x1b[2J')
    .texts()
    .join('\n');
  const cwd = scratch({ 'fix.log': log });
  const run = withResult(await venuecert(['audit', 'equiduct', 'fix.log', '--out', 'run'], cwd));
  assert.deepEqual([run.rules('fail'), run.output.includes('\x1b')], [['EQ-ID-03'], false]);
  const { page, problems } = await fromDisk(run, 'report.html');
  await page.getByText('Seen in the traffic').first().click();
  assert.equal(await (await ladderOf(page)).locator('mark').innerText(), `ClOrdID ${HOSTILE}\\x1b[2J`);

  const withoutJava = spawnSync(process.execPath, [MAIN, 'report', 'run', '--classic'], { cwd, env: { PATH: cwd } });
  assert.match(`${withoutJava.status} ${withoutJava.stderr}`, /^2 The classic report needs Java 8 or later/);
  assert.equal((await venuecert(['report', 'run', '--classic'], cwd)).code, 1);
  const classic = await fromDisk(run, 'report-classic.html');
  for (const text of ['A message was wrong', 'Equiduct FIX Specification 2.8'])
    await classic.page.getByText(text).first().waitFor();
  assert.deepEqual([...problems, ...classic.problems], []);
  assert.equal((await venuecert(['verify', 'run'], cwd)).code, 0);
});
