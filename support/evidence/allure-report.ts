import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';

/** Allure's page loads Google Tag Manager whatever it is told. */
const ANALYTICS = /<script[^>]*googletagmanager[^>]*><\/script>\s*<script>[^<]*gtag[^<]*<\/script>/g;

function allureCommand(): string {
  // Allure 2 claims the same binary name, so this one is found by its package.
  return join(dirname(createRequire(import.meta.url).resolve('allure')), '..', 'cli.js');
}

/** Builds one page that opens from disk and calls no other host. */
export async function buildAllureReport(results: string, page: string, title: string): Promise<void> {
  const scratch = mkdtempSync(join(tmpdir(), 'venuecert-'));
  try {
    const flags = ['--single-file', '--output', 'out', '--name', title, '--group-by', 'parentSuite,suite,subSuite'];
    await promisify(execFile)(process.execPath, [allureCommand(), 'awesome', resolve(results), ...flags], {
      cwd: scratch,
    });
    writeFileSync(page, readFileSync(join(scratch, 'out', 'index.html'), 'utf8').replace(ANALYTICS, ''));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
