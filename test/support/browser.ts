import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { after } from 'node:test';
import { chromium } from 'playwright-core';

const PLACES = [process.env.CHROMIUM, '/usr/bin/chromium', '/usr/bin/chromium-browser'];
let launched;

after(async () => (await launched)?.close());

/** A page in the system's Chromium. `problems` lists its script errors and dialogs, and what it asked of other hosts. */
export async function opened(url, options = {}) {
  const executablePath = PLACES.find((path) => path && existsSync(path));
  assert.ok(executablePath, 'Chromium is missing. On Debian: apt-get install chromium. Or set CHROMIUM to its path.');
  launched ??= chromium.launch({ executablePath, args: ['--no-sandbox', '--disable-gpu'] });
  const page = await (await launched).newPage({ viewport: { width: 1360, height: 820 }, ...options });
  const problems = [];
  page.setDefaultTimeout(60_000);
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('dialog', (dialog) => (problems.push(`A dialog: ${dialog.message()}`), dialog.dismiss()));
  await page.route(
    (asked) => asked.protocol.startsWith('http') && asked.origin !== new URL(url).origin,
    (route) => (problems.push(`A request for ${route.request().url()}`), route.abort()),
  );
  await page.goto(url);
  /** With SCREENSHOTS set to a folder, keeps a picture there for a person to look at. */
  const picture = async (name) =>
    process.env.SCREENSHOTS && page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });
  return { page, problems, picture };
}
