import { XMLBuilder } from 'fast-xml-parser';
import type { ReportCase } from './cases.js';
import { printable } from './messages.js';

function isSkipped({ status }: ReportCase): boolean {
  return status === 'not-run' || status === 'not-applicable' || status === 'waived';
}

function counts(cases: readonly ReportCase[]): object {
  return {
    '@_tests': cases.length,
    '@_failures': cases.filter(({ status }) => status === 'fail').length,
    '@_skipped': cases.filter(isSkipped).length,
  };
}

function testCase(each: ReportCase): object {
  const { name, venue, rule, status, summary, wireLog, start, stop } = each;
  const failure = { '@_message': summary.split('\n')[0], '#text': `${summary}\n\n${wireLog}` };
  return {
    '@_name': printable(name.startsWith(rule.id) ? name : `${rule.id} ${name}`),
    '@_classname': `${venue}.${rule.id}`,
    '@_time': (stop - start) / 1000,
    ...(status === 'fail' && { failure }),
    ...(status === 'advisory' && { 'system-out': summary }),
    ...(isSkipped(each) && { skipped: { '@_message': `${status}: ${summary}` } }),
  };
}

export function junitXml(title: string, cases: readonly ReportCase[]): string {
  const suiteOf = ({ venue, area }: ReportCase): string => `${venue}: ${area}`;
  const testsuite = [...new Set(cases.map(suiteOf))].map((name) => {
    const own = cases.filter((each) => suiteOf(each) === name);
    return { '@_name': name, ...counts(own), testcase: own.map(testCase) };
  });
  return new XMLBuilder({ ignoreAttributes: false, format: true, suppressEmptyNode: true }).build({
    '?xml': { '@_version': '1.0', '@_encoding': 'UTF-8' },
    testsuites: { '@_name': title, ...counts(cases), testsuite },
  });
}
