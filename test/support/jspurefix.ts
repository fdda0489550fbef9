import { packagePath } from '../../support/input/package-root.js';
import { certified, scratch } from './command.js';

/** Certifies the example gateway on `fix`, with the standard dictionary that jspurefix itself uses. */
export function certifiedJspurefix(gatewayFlags = '', flags = []) {
  const gateway = packagePath('fixtures', 'gateways', 'jspurefix', 'gateway.mjs');
  const dictionary = packagePath('node_modules', 'jspurefix', 'data', 'FIX44.xml');
  const driver = `"${process.execPath}" "${gateway}" ${gatewayFlags}`;
  return certified('fix', ['--dictionary', dictionary, '--driver-cmd', driver, ...flags], scratch());
}
