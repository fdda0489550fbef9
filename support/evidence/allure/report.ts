import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { printable } from '../messages.js';
import type { Fact } from '../overview.js';
import { CATEGORIES } from './categories.js';
import { offline } from './offline.js';

/** Allure would show a ladder through a slit. */
const STYLE = `<style>[data-testid=html-attachment-preview] iframe{min-height:70vh}</style>`;

/** Allure cuts a long value short, so each specification gets a line. */
function variablesOf([name, value]: Fact): Fact[] {
  if (name !== 'Specifications') return [[name, printable(value)]];
  return value.split('; ').map((each, index) => [`Specification ${index + 1}`, each]);
}

/** Builds one page that opens from disk. `results` are the files of allure-results. */
export async function allureReport(
  results: ReadonlyMap<string, string>,
  title: string,
  facts: readonly Fact[],
): Promise<string> {
  // Allure takes a second to load, which commands that make no report should not pay.
  const [{ AllureReport, resolveConfig }, { default: Awesome }, { BufferResultFile }] = await Promise.all([
    import('@allurereport/core'),
    import('@allurereport/plugin-awesome'),
    import('@allurereport/reader-api'),
  ]);
  const output = mkdtempSync(join(tmpdir(), 'venuecert-'));
  try {
    const options = {
      reportName: title,
      singleFile: true,
      groupBy: ['parentSuite', 'suite', 'subSuite'],
      sections: ['charts'],
      charts: [{ type: 'currentStatus' }, { type: 'testResultSeverities' }] as never,
      defaultSortBy: 'name,asc',
    };
    const config = await resolveConfig(
      {
        name: title,
        output,
        variables: Object.fromEntries(facts.flatMap(variablesOf)),
        categories: CATEGORIES.map((category) => ({
          ...category,
          groupBy: [{ label: 'subSuite' }],
          groupByMessage: false,
        })),
      },
      { plugins: {} },
    );
    const report = new AllureReport({
      ...config,
      plugins: [{ id: 'awesome', enabled: true, options, plugin: new Awesome(options) }],
    });
    await report.start();
    for (const [name, text] of results) {
      if (name !== 'environment.properties') await report.readResult(new BufferResultFile(Buffer.from(text), name));
    }
    await report.done();
    return offline(readFileSync(join(output, 'index.html'), 'utf8')).replace('</head>', `${STYLE}</head>`);
  } finally {
    rmSync(output, { recursive: true, force: true });
  }
}
