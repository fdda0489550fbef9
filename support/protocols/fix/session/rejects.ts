import type { Dictionary } from '../dictionary.js';
import type { Fields, FixMessage } from '../message.js';
import { returnRoute } from '../routing.js';
import { hasRejectReason } from '../session-layer.js';
import { Tag } from '../standard-fields.js';
import type { Violation } from '../validate.js';
import { present } from '../writer.js';

/** A text may quote a value of any length. */
const MAX_TEXT = 1000;

function quotable(text: string): string {
  return (text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT - 3)}...` : text).replaceAll('\x01', '|');
}

/** `expected` stands in for the number of a message that has none. */
export function rejectBody(
  dictionary: Dictionary,
  message: FixMessage,
  expected: number,
  { reason, tag, text }: Violation,
): Fields {
  return present([
    ...returnRoute(dictionary, message),
    [Tag.RefSeqNum, message.seqNum ?? expected],
    [Tag.RefTagID, tag],
    [Tag.RefMsgType, message.msgType || undefined],
    [Tag.SessionRejectReason, hasRejectReason(dictionary.beginString, reason) ? reason : undefined],
    [Tag.Text, quotable(text)],
  ]);
}

export function businessRejectBody(
  dictionary: Dictionary,
  message: FixMessage,
  { reason, text, refId }: { readonly reason: number; readonly text: string; readonly refId?: string },
): Fields {
  return present([
    ...returnRoute(dictionary, message),
    [Tag.RefSeqNum, message.seqNum],
    [Tag.RefMsgType, message.msgType],
    [Tag.BusinessRejectRefID, refId],
    [Tag.BusinessRejectReason, reason],
    [Tag.Text, quotable(text)],
  ]);
}
