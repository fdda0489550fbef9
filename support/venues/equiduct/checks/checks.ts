import type { Check } from '../../common/check.js';
import { fixSessionChecks } from '../../common/fix/checks/session-checks.js';
import type { Directory } from '../market/directory.js';
import { MARKET_DATA, MARKET_DATA_FIX } from '../market-data/endpoint.js';
import { ORDER_ENTRY, ORDER_ENTRY_FIX } from '../order-entry/endpoint.js';
import { relationshipChecks } from '../partnerex/checks.js';
import { quoteChecks } from '../quotes/checks.js';
import type { EquiductSettings } from '../settings.js';
import { feedSessionCheck } from './feed-session.js';
import { logonChecks } from './logon.js';
import { MARKET_DATA_CHECKS } from './market-data.js';
import { orderReferenceCheck } from './order-references.js';
import { ORDER_TERMS_CHECKS } from './order-terms.js';
import { requestChecks } from './requests.js';
import { tradeReportChecks } from './trade-reports.js';

/** The session layer's rules that Equiduct's own document repeats. */
const RESTATEMENTS = {
  'FIX-FRAME-01': 'EQ-SES-05',
  'FIX-HDR-01': 'EQ-SES-01',
  'FIX-HDR-02': 'EQ-SES-01',
  'FIX-HDR-03': 'EQ-SES-07',
  'FIX-VAL-02': 'EQ-SES-06',
  'FIX-VAL-03': 'EQ-SES-06',
};

export function equiductChecks(settings: EquiductSettings, directory: Directory): Check[] {
  return [
    ...fixSessionChecks(ORDER_ENTRY, ORDER_ENTRY_FIX, RESTATEMENTS),
    ...fixSessionChecks(MARKET_DATA, MARKET_DATA_FIX, RESTATEMENTS),
    ...logonChecks(settings.logins),
    ...requestChecks(directory),
    ...ORDER_TERMS_CHECKS,
    ...quoteChecks(directory),
    ...relationshipChecks,
    orderReferenceCheck,
    ...tradeReportChecks(settings.logins),
    ...MARKET_DATA_CHECKS,
    feedSessionCheck(settings.logins),
  ];
}
