/** The ApplVerID (1128) of each release, under the name that QuickFIX gives it. */
export const APPL_VER_IDS: Readonly<Record<string, string>> = {
  'FIX.4.0': '2',
  'FIX.4.1': '3',
  'FIX.4.2': '4',
  'FIX.4.3': '5',
  'FIX.4.4': '6',
  'FIX.5.0': '7',
  'FIX.5.0SP1': '8',
  'FIX.5.0SP2': '9',
};

export function releaseOf(applVerId: string): string {
  return Object.keys(APPL_VER_IDS).find((release) => APPL_VER_IDS[release] === applVerId) ?? 'FIX.5.0SP2';
}
