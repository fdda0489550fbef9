import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildAllureReport } from './allure-report.js';
import { writeAllureResults } from './allure-results.js';
import { reportCases } from './cases.js';
import { junitXml } from './junit.js';
import type { RunRecord } from './record.js';
import { readRecord } from './recorder.js';
import { resultOf, type Result } from './result.js';

function titleOf({ header }: RunRecord, { demonstration, verdict }: Result): string {
  const venues = header.venues.map(({ title }) => title).join(', ');
  if (header.command === 'run') return `${venues} venue scenarios: ${verdict}`;
  return demonstration
    ? `DEMONSTRATION with a simulated member, not a real gateway. ${venues}: ${verdict}`
    : `${venues} certification: ${verdict}`;
}

/** Makes every report from the record in a folder, and puts them beside it. */
export async function writeReports(folder: string): Promise<Result> {
  const record = readRecord(folder);
  const result = resultOf(record);
  const cases = reportCases(record);
  const title = titleOf(record, result);
  writeFileSync(join(folder, 'result.json'), `${JSON.stringify(result, null, 2)}\n`);
  writeFileSync(join(folder, 'junit.xml'), junitXml(title, cases));
  writeAllureResults(join(folder, 'allure-results'), cases);
  await buildAllureReport(join(folder, 'allure-results'), join(folder, 'report.html'), title);
  return result;
}
