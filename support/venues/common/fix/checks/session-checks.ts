import { onEndpoint, restated, type Check } from '../../check.js';
import type { FixEndpoint } from '../../profile.js';
import { formCheck } from './form.js';
import { gapRequestCheck } from './gap-requests.js';
import { logonChecks } from './logons.js';
import { numberCheck } from './numbers.js';
import { resendCheck } from './resends.js';

/**
 * Every check of the FIX session layer, for one endpoint. `restatements` maps a shared rule to the venue's own rule
 * that says the same.
 */
export function fixSessionChecks(
  endpoint: string,
  fix: FixEndpoint,
  restatements: Readonly<Record<string, string>> = {},
): Check[] {
  return [formCheck(fix), ...logonChecks(fix), numberCheck, gapRequestCheck, resendCheck(fix)].map((check) =>
    onEndpoint(endpoint, restated(check, restatements)),
  );
}
