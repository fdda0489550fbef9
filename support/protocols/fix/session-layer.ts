import type { Codes, MessageTable } from './declare.js';
import { BusinessRejectReason, SessionRejectReason } from './standard-fields.js';

export type FixVersion = 'FIX.4.2' | 'FIX.4.4' | 'FIXT.1.1';

export interface SessionLayer {
  readonly header: string;
  readonly trailer: string;
  readonly messages: MessageTable;
  readonly codes: Readonly<Record<string, Codes>>;
  readonly open: readonly string[];
}

/** Whether a version has this SessionRejectReason. Where it has not, a Reject goes without one. */
export function hasRejectReason(beginString: string, reason: number): boolean {
  if (beginString === 'FIX.4.2') return reason <= SessionRejectReason.InvalidMsgType;
  return beginString === 'FIXT.1.1' || reason !== SessionRejectReason.UnsupportedApplicationVersion;
}

/** The standard header, trailer and session messages of one version. */
export function sessionLayer(version: FixVersion): SessionLayer {
  const since44 = (fields: string): string => (version === 'FIX.4.2' ? '' : fields);
  const fixt = (fields: string): string => (version === 'FIXT.1.1' ? fields : '');
  const text = 'Text EncodedTextLen EncodedText';
  return {
    header: `BeginString! BodyLength! MsgType! ${fixt('ApplVerID ApplExtID CstmApplVerID')} SenderCompID! TargetCompID!
      OnBehalfOfCompID DeliverToCompID SecureDataLen SecureData MsgSeqNum! SenderSubID SenderLocationID TargetSubID
      TargetLocationID OnBehalfOfSubID OnBehalfOfLocationID DeliverToSubID DeliverToLocationID PossDupFlag PossResend
      SendingTime! OrigSendingTime XmlDataLen XmlData MessageEncoding LastMsgSeqNumProcessed
      ${since44('NoHops(HopCompID HopSendingTime HopRefID)') || 'OnBehalfOfSendingTime'}`,
    trailer: 'SignatureLength Signature CheckSum!',
    messages: {
      Heartbeat: ['0', 'TestReqID'],
      TestRequest: ['1', 'TestReqID!'],
      ResendRequest: ['2', 'BeginSeqNo! EndSeqNo!'],
      Reject: [
        '3',
        `RefSeqNum! RefTagID RefMsgType ${fixt('RefApplVerID RefApplExtID RefCstmApplVerID')} SessionRejectReason ${text}`,
      ],
      SequenceReset: ['4', 'GapFillFlag NewSeqNo!'],
      Logout: ['5', `${fixt('SessionStatus NextExpectedMsgSeqNum')} ${text}`],
      Logon: [
        'A',
        `EncryptMethod! HeartBtInt! RawDataLength RawData ResetSeqNumFlag MaxMessageSize NoMsgTypes(RefMsgType MsgDirection)
        ${since44('NextExpectedMsgSeqNum TestMessageIndicator Username Password')}
        ${fixt(`NewPassword SessionStatus DefaultApplVerID! ${text}`)}`,
      ],
      BusinessMessageReject: ['j', `RefSeqNum RefMsgType! BusinessRejectRefID BusinessRejectReason! ${text}`],
    },
    codes: {
      SessionRejectReason: Object.fromEntries(
        Object.entries(SessionRejectReason).filter(([, reason]) => hasRejectReason(version, reason)),
      ),
      BusinessRejectReason,
    },
    // Rejecting a rejection for its code would help nobody.
    open: ['SessionRejectReason', 'BusinessRejectReason'],
  };
}
