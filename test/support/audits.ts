import { Audit } from '../../support/audit/audit.js';
import { isCapture } from '../../support/audit/capture/file.js';
import { configurationOf, venueNamed } from '../../support/venues/registry.js';

const subjects = new Map();

/** Audits texts or bytes in this process, as files named 1, 2 and so on, in chunks of `size`. Adds `broken`: each finding's rule and place. */
export async function audited(venue, files, { size = Infinity, logins = [] } = {}) {
  const profile = venueNamed(venue);
  if (!subjects.has(venue)) subjects.set(venue, { profile, setup: profile.configure(configurationOf(profile), true) });
  const audit = new Audit({ ...subjects.get(venue), logins });
  for (const [index, file] of [files].flat().entries()) {
    const bytes = Buffer.from(file, 'latin1');
    async function* chunks() {
      for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
    }
    await audit.read(`${index + 1}`, { kind: isCapture(bytes) ? 'capture' : 'log', chunks: chunks() });
  }
  const outcome = audit.conclude();
  return { ...outcome, broken: outcome.findings.map(({ rule, line, packet }) => `${rule}@${line ?? packet}`) };
}
