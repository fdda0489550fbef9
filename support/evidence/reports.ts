import type { KeyObject } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ClassicBuilder } from './allure/classic.js';
import { allureReport } from './allure/report.js';
import { allureResults } from './allure/results.js';
import { reportCases } from './cases.js';
import { certificate } from './certificate/certificate.js';
import { matrixCsv, matrixOf } from './certificate/matrix.js';
import { junitXml } from './junit.js';
import { fingerprintOf } from './keys.js';
import { hashOf, seal } from './manifest.js';
import { jsonText } from './messages.js';
import { factsOf, titleOf } from './overview.js';
import { readRecord, RECORD } from './record-files.js';
import { clearReports, REPORTS } from './recorder.js';
import { resultOf, type Result } from './result.js';

export interface ReportOptions {
  /** Signs the manifest. */
  readonly signKey?: KeyObject;
  readonly classic?: ClassicBuilder;
}

/** Makes every report from the record in a folder, puts them beside it, and seals the folder. */
export async function writeReports(folder: string, { signKey, classic }: ReportOptions = {}): Promise<Result> {
  const record = readRecord(folder);
  const result = resultOf(record);
  const { demonstration } = result;
  const cases = reportCases(record, result);
  const matrix = matrixOf(record, result);
  const [title, facts] = [titleOf(record, result), factsOf(record, result)];
  const provenance = { recordHash: hashOf(join(folder, RECORD)), signer: signKey && fingerprintOf(signKey) };
  const results = allureResults(record, cases, { facts, demonstration });
  const write = (name: string, text: string): void => writeFileSync(join(folder, name), text);

  clearReports(folder);
  try {
    write(REPORTS.result, `${jsonText(result)}\n`);
    write(REPORTS.junit, junitXml(title, cases));
    write(REPORTS.certificate, certificate(record, result, matrix, provenance));
    write(REPORTS.matrix, matrixCsv(matrix, demonstration ? 'demonstration' : record.header.command));
    mkdirSync(join(folder, REPORTS.allureResults));
    for (const [name, text] of results) write(join(REPORTS.allureResults, name), text);
    write(REPORTS.allure, await allureReport(results, title, facts));
    if (classic) write(REPORTS.classic, await classic(join(folder, REPORTS.allureResults), title));
  } finally {
    seal(folder, signKey);
  }
  return result;
}
