import type { Frame } from '../../../net/frame.js';
import { END_OF_SESSION, Header } from '../../../protocols/moldudp64/packets.js';
import type { Check, Judge } from '../../common/check.js';
import { MOLD_WIRE } from '../feed/mold-wire.js';
import { MOLDUDP64 } from '../feed/names.js';

/** What the venue has said of one session. */
interface Announced {
  next: bigint;
  ended: boolean;
}

function judgeRequest(judge: Judge, frame: Frame, sessions: ReadonlyMap<string, Announced>): void {
  const { bytes } = frame;
  const broken = (rule: string, field: string | undefined, expected: string, actual: string): void =>
    judge.broken(rule, { frame, field, expected, actual });
  judge.tested('BX-MOLD-03');
  if (bytes.length !== Header.size)
    return broken('BX-MOLD-03', undefined, `A request of ${Header.size} bytes`, `${bytes.length} bytes`);
  const { session, sequence, count } = Header.decode(bytes)!;
  if (count === 0) return broken('BX-MOLD-03', 'count', 'A request for at least one message', 'A count of 0');
  // A capture of the requests alone does not show what there was to ask for.
  if (sessions.size === 0) return;
  const announced = sessions.get(session.trim());
  if (!announced) return broken('BX-MOLD-03', 'session', "A request names the feed's session", `"${session}"`);
  const { next, ended } = announced;
  if (ended) judge.tested('BX-MOLD-02');
  if (sequence < 1n || sequence > next || (ended && sequence === next)) {
    const expected = `A request for messages that exist: the session ${ended ? 'ended at' : 'has reached'} ${next - 1n}`;
    broken(ended ? 'BX-MOLD-02' : 'BX-MOLD-03', 'sequence', expected, `A request from message ${sequence}`);
  }
}

/** A member's re-requests are well formed, and ask for messages that exist. */
export const moldCheck: Check = {
  rules: ['BX-MOLD-02', 'BX-MOLD-03'],
  watch(judge) {
    const sessions = new Map<string, Announced>();
    return (frame) => {
      if (frame.channel.wire !== MOLD_WIRE || frame.kind !== 'message') return;
      if (frame.from === 'member') return judgeRequest(judge, frame, sessions);
      const header = Header.decode(frame.bytes);
      if (!header) return;
      const session = header.session.trim();
      if (frame.channel.endpoint !== MOLDUDP64 && !sessions.has(session)) return;
      const ended = header.count === END_OF_SESSION;
      const next = header.sequence + BigInt(ended ? 0 : header.count);
      const known = sessions.get(session) ?? { next, ended };
      sessions.set(session, { next: next > known.next ? next : known.next, ended: ended || known.ended });
    };
  },
};
