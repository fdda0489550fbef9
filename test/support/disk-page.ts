import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { after } from 'node:test';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';

const PLACES = [process.env.CHROMIUM, '/usr/bin/chromium', '/usr/bin/chromium-browser', '/usr/bin/google-chrome'];

let launching;

after(async () => (await launching)?.close());

/**
 * Opens a file in the system's Chromium, which can resolve no name. `trouble` gathers what a page from disk must never
 * do: ask for anything but its own data, break its content policy, throw, or open a dialog.
 */
export async function opened(file) {
  const executablePath = PLACES.find((path) => path && existsSync(path));
  assert.ok(executablePath, 'Install Chromium, or name it in $CHROMIUM');
  const args = ['--no-sandbox', '--disable-gpu', '--host-resolver-rules=MAP * ~NOTFOUND'];
  const browser = await (launching ??= chromium.launch({ executablePath, args }));
  const page = await browser.newPage({ viewport: { width: 1200, height: 1400 }, offline: true });
  page.setDefaultTimeout(120_000);
  const url = pathToFileURL(file).href;
  const trouble = [];
  page.on('request', (request) => {
    if (request.url() !== url && !/^(data|blob|about):/.test(request.url())) trouble.push(`request: ${request.url()}`);
  });
  page.on('console', (line) => /Content Security Policy/i.test(line.text()) && trouble.push(line.text().slice(0, 300)));
  page.on('pageerror', (error) => trouble.push(`error: ${error.message}`));
  page.on('dialog', (dialog) => (trouble.push(`dialog: ${dialog.message()}`), dialog.dismiss()));
  await page.goto(url);
  return { page, trouble };
}
