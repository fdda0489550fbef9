import type { FixMessage } from '../../../protocols/fix/message.js';
import type { Fault } from '../../common/fix/checks/message-check.js';
import { ORDER_ENTRY_DICTIONARY as DICTIONARY } from '../order-entry/dictionary.js';

export function absent(field: number | undefined): Fault | undefined {
  return field ? { field, expected: `The message has ${DICTIONARY.label(field)}`, actual: 'It has not' } : undefined;
}

/** FIX Specification 4.3.1. */
export function malformedId(request: FixMessage, field: number, most: number): Fault | undefined {
  const actual = request.get(field) ?? '';
  const expected = `At most ${most} printable ASCII characters in ${DICTIONARY.label(field)}`;
  return actual.length > most || /[^ -~]/.test(actual) ? { field, expected, actual } : undefined;
}
