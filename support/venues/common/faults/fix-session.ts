import { decode } from '../../../protocols/fix/reader.js';
import { MsgType, Tag } from '../../../protocols/fix/standard-fields.js';
import { present } from '../../../protocols/fix/writer.js';
import { advisory, fault, on, onWire, patch, type Fault, type Quirk } from './fault.js';
import { FRAMING_FAULTS } from './fix-framing.js';
import {
  changing,
  deafTo,
  edited,
  ignores,
  inSession,
  matches,
  setting,
  without,
  writes,
  writesBytes,
  type OpenSession,
} from './fix.js';

function askForResend(session: OpenSession, begin: number, end: number): void {
  session.send(
    MsgType.ResendRequest,
    present([
      [Tag.BeginSeqNo, begin],
      [Tag.EndSeqNo, end],
    ]),
  );
}

function withNextExpected(each: Fault): Fault {
  return {
    ...each,
    needs: ({ endpoints }) =>
      endpoints.some(({ fix }) => fix?.policy.nextExpected) ? undefined : 'nextExpected is off',
  };
}

/** Gives the gap fill that follows a resent order that order's number. */
function reusesNumberInGapFill(onlyToClose: boolean): Quirk {
  return inSession(({ outbound }) =>
    patch(outbound, 'replay', (replay, begin, end) =>
      [...replay(begin, end)]
        .map((bytes) => {
          const message = decode(bytes);
          const closes = end !== 0 && message.int(Tag.NewSeqNo)! > Math.min(end, outbound.next - 1);
          const slips = message.flag(Tag.GapFillFlag) && message.seqNum! > begin && (closes || !onlyToClose);
          return slips ? edited(message, setting(Tag.MsgSeqNum, `${message.seqNum! - 1}`)) : bytes;
        })
        .values(),
    ),
  );
}

const skipsAfterChunk = inSession((session) => {
  const { inbound } = session;
  patch(session, 'requestResend', () => {
    inbound.requested();
    inbound['requestedUpTo'] = inbound.next;
    askForResend(session, inbound.next, inbound.next);
  });
  patch(session, 'moveTo', (moveTo, message) => {
    moveTo(message);
    if (inbound.hasGap && !inbound['early'].has(inbound.next)) inbound.next++;
  });
});

const SESSION_FAULTS: readonly Fault[] = [
  fault(
    'no-heartbeats',
    'FIX-BEAT-01',
    'Sends a Heartbeat only in answer to a TestRequest',
    inSession(({ liveness }) => patch(liveness, 'due', () => undefined)),
  ),
  fault(
    'cuts-test-req-id',
    'FIX-BEAT-02',
    'Cuts a TestReqID at its first space',
    writes(
      '35=0',
      changing(Tag.TestReqID, (id) => id.split(' ')[0]!),
    ),
  ),
  fault(
    'never-tests-the-line',
    'FIX-BEAT-03',
    'Waits for ever on a silent peer',
    inSession(({ liveness }) => patch(liveness, 'due', (due, now) => (liveness.heard(now), due(now)))),
  ),
  advisory(
    fault(
      'times-out-in-replay',
      'FIX-BEAT-03',
      'Gives up on a live peer during a long replay',
      inSession(({ liveness, inbound }) => patch(liveness, 'heard', (heard, now) => inbound.hasGap || heard(now))),
    ),
  ),
  fault(
    'remembers-lost-request',
    'FIX-LOGON-01',
    'Does not repeat a ResendRequest that died with its connection',
    inSession(({ inbound }) => patch(inbound, 'forgetGap', () => undefined)),
  ),
  fault(
    'high-logon-opens-nothing',
    'FIX-LOGON-01',
    'Asks for the gap that a Logon shows, and never counts itself logged on',
    inSession((session) =>
      patch(session, 'receiveLogon', (receive, logon) =>
        logon.seqNum! > session.inbound.next && session.inbound.next > 1
          ? askForResend(session, session.inbound.next, 0)
          : receive(logon),
      ),
    ),
  ),
  fault(
    'leaves-at-high-logon',
    'FIX-LOGON-01',
    'Hangs up on a Logon that shows a gap',
    inSession((session) =>
      patch(session, 'receiveLogon', (receive, logon) =>
        logon.seqNum! > session.inbound.next && session.inbound.next > 1 ? session.disconnect() : receive(logon),
      ),
    ),
  ),
  fault(
    'waits-past-heartbeat',
    'FIX-LOGON-04',
    'Waits on after a Heartbeat that came in place of the Logon',
    deafTo((message, { state }) => state === 'awaiting-logon' && matches(message, '35=0')),
  ),
  fault(
    'resend-after-reset',
    'FIX-LOGON-05',
    'Asks for a resend straight after a reset',
    on(
      'order-entry',
      inSession((session) =>
        patch(session, 'sendLogon', (send, reset) => (send(reset), reset && askForResend(session, 1, 0))),
      ),
    ),
  ),
  withNextExpected(
    fault(
      'next-expected-too-high',
      'FIX-LOGON-06',
      'Expects one message too many when it logs on again',
      writes(
        '35=A',
        changing(Tag.NextExpectedMsgSeqNum, (next) => (Number(next) > 2 ? Number(next) + 1 : next)),
      ),
    ),
  ),
  withNextExpected(
    fault(
      'opens-expecting-2',
      'FIX-LOGON-06',
      'Opens a fresh session with NextExpectedMsgSeqNum 2',
      writes('35=A|789', setting(Tag.NextExpectedMsgSeqNum, '2')),
    ),
  ),
  fault(
    'hangs-up-after-logout',
    'FIX-LOGON-07',
    'Does not wait for the answer to its Logout',
    inSession((session) => patch(session, 'logout', () => session.leave())),
  ),
  fault(
    'counts-high-logout',
    'FIX-LOGON-08',
    'Counts a Logout that shows a gap, and so loses a message',
    deafTo((message, session) => matches(message, '35=5') && (session.inbound.next++, session.leave(), true)),
  ),
  advisory(
    fault(
      'leaves-gap-at-logout',
      'FIX-LOGON-08',
      'Answers a Logout that shows a gap without asking for the gap',
      deafTo(
        (message, session) =>
          matches(message, '35=5') && message.seqNum! > session.inbound.next && (session.leave(), true),
      ),
    ),
  ),
  fault(
    'skips-a-gap',
    'FIX-SEQ-01',
    'Goes on from a number that is too high',
    inSession((session) =>
      patch(session, 'receiveEarly', (_, message, seqNum) => ((session.inbound.next = seqNum), session.apply(message))),
    ),
  ),
  fault(
    'skips-after-chunk',
    'FIX-SEQ-01',
    'Asks for a gap in pieces, and after a gap fill starts one too high',
    skipsAfterChunk,
  ),
  fault(
    'ignores-low-number',
    'FIX-SEQ-02',
    'Carries on after a number that is too low',
    inSession((session) => patch(session, 'receiveOld', () => undefined)),
  ),
  fault(
    'resends-unflagged',
    'FIX-SEQ-02',
    'Resends orders without PossDupFlag',
    writes('35=D', without(Tag.PossDupFlag)),
  ),
  fault(
    'original-after-resend',
    'FIX-SEQ-02',
    'Follows a resent order with its unflagged original',
    writesBytes('35=D|43=Y', (order) =>
      Buffer.concat([order.bytes, edited(order, without(Tag.PossDupFlag, Tag.OrigSendingTime))]),
    ),
  ),
  fault('drops-poss-dups', 'FIX-SEQ-03', 'Drops every report that is a possible duplicate', ignores('35=8|43=Y')),
  fault(
    'no-orig-sending-time',
    'FIX-SEQ-04',
    'Resends without OrigSendingTime',
    writes('122', without(Tag.OrigSendingTime)),
  ),
  fault(
    'does-not-count-reject',
    'FIX-SEQ-05',
    'Does not let a Reject use a number',
    deafTo((message) => matches(message, '35=3') && !message.flag(Tag.PossDupFlag)),
  ),
  fault(
    'gap-fill-reuses-number',
    'FIX-SEQ-06',
    'Gives a gap fill the number of the order before it',
    reusesNumberInGapFill(false),
  ),
  fault(
    'closing-gap-fill-reuses-number',
    'FIX-SEQ-06',
    'Does so only in the gap fill that ends a closed range',
    reusesNumberInGapFill(true),
  ),
  fault(
    'changes-resent-order',
    'FIX-SEQ-06',
    'Changes the quantity of an order that it resends',
    writes('35=D|43=Y', setting(Tag.OrderQty, '1')),
  ),
  fault(
    'leaves-over-stale-gap-fill',
    'FIX-SEQ-07',
    'Ends the session over a gap fill that it has had before',
    inSession((session) =>
      patch(session, 'receiveOld', (receive, message, seqNum) =>
        matches(message, '35=4') ? session.leave() : receive(message, seqNum),
      ),
    ),
  ),
  fault(
    'takes-any-gap-fill',
    'FIX-SEQ-07',
    'Applies a gap fill whatever its own number',
    deafTo((message, session) => matches(message, '123=Y') && (session.moveTo(message), true)),
  ),
  fault(
    'ignores-sequence-reset',
    'FIX-SEQ-08',
    'Ignores a Sequence Reset',
    inSession((session) => patch(session, 'receiveReset', () => undefined)),
  ),
  fault(
    'adopts-logon-number',
    'FIX-SEQ-09',
    'Takes the number of every Logon as the right one',
    inSession((session) =>
      patch(session, 'receiveLogon', (receive, logon) => ((session.inbound.next = logon.seqNum!), receive(logon))),
    ),
  ),
  fault('drops-poss-resends', 'FIX-SEQ-10', 'Drops every message with PossResend', ignores('97=Y')),
  fault(
    'own-gap-first',
    'FIX-SEQ-11',
    'Serves no resend until its own gap has closed',
    deafTo((message, { inbound }) => matches(message, '35=2') && message.seqNum! > inbound.next),
  ),
  fault(
    'answers-request-with-request',
    'FIX-SEQ-11',
    'Answers a ResendRequest that shows a gap only with one of its own',
    deafTo(
      (message, session) =>
        matches(message, '35=2') &&
        message.seqNum! > session.inbound.next &&
        (askForResend(session, session.inbound.next, 0), true),
    ),
  ),
];

/** Of any FIX engine. */
export const FIX_FAULTS: readonly Fault[] = [...FRAMING_FAULTS, ...SESSION_FAULTS];

/** Closes the connection in place of sending its own Logout. */
export const leavesUnannounced: Quirk = inSession((session) => patch(session, 'logout', () => session.disconnect()));

/** Starts its numbers at 1 on every connection, without saying so. */
export const forgetsNumbers: Quirk = on(
  'order-entry',
  onWire((_, { session }) => 'reset' in session && session.reset()),
);

/** Keeps its numbers when the venue has started again at 1. */
export const keepsNumbers: Quirk = on(
  'order-entry',
  inSession((session) => patch(session, 'reset', () => undefined)),
);
