import type { Channel, Frame } from '../../../net/frame.js';
import * as Packet from '../../../protocols/soupbintcp/packets.js';
import { SECOND, type Micros } from '../../../values/time.js';
import type { Breach, Check, Judge } from '../../common/check.js';
import type { Login } from '../../common/settings.js';
import { LOGIN_SIZES, SOUP_WIRE, unframe } from '../feed/soup-wire.js';

const SILENCE_LIMIT: Micros = 15 * SECOND;

type Fault = Omit<Breach, 'frame'>;

/** The specification does not say on which side a login's session and number are padded. */
const PADDINGS: Readonly<Record<string, readonly [RegExp, string]>> = {
  username: [/^[!-~]+ *$/, 'The username is padded on the right with spaces'],
  password: [/^[!-~]+ *$/, 'The password is padded on the right with spaces'],
  sessionId: [/^ *[!-~]* *$/, 'The session is text or blank, padded with spaces'],
  sequence: [/^ *\d+ *$/, 'The sequence number is ASCII digits, padded with spaces'],
};

function loginFault(packet: Buffer, logins: readonly Login[]): Fault | undefined {
  const size = { expected: `A Login Request of length ${Packet.LoginRequest.size}`, actual: `Length ${packet.length}` };
  if (!LOGIN_SIZES.includes(packet.length)) return size;
  for (const { name: field, offset, type } of Packet.LoginRequest.slots) {
    const text = packet.toString('latin1', offset, offset + type.size);
    const [pattern, expected] = PADDINGS[field]!;
    if (!pattern.test(text)) return { field, expected, actual: field === 'password' ? 'It is not' : `"${text}"` };
  }
  const { username, password } = Packet.LoginRequest.decode(packet)!;
  const given = `${username} ${password}`.toUpperCase();
  if (!logins.some((login) => `${login.id} ${login.password}`.toUpperCase() === given)) {
    const expected = 'A known username at offset 3 and its password at offset 9';
    return { field: 'username', expected, actual: 'They do not match any login' };
  }
  if (packet.length === Packet.LoginRequest.size) return undefined;
  return { ...size, actual: `${size.actual}, as in SoupBinTCP 4.10`, severity: 'advisory' };
}

function framingFault({ problem }: Frame, packet: Buffer): Fault | undefined {
  const layout = Packet.CLIENT_PACKETS.find((each) => each.matches(packet));
  if (problem || !layout) {
    const expected = 'A big-endian length of the type and payload, and then the type L, U, R, O or +';
    return { expected, actual: problem ?? `The type 0x${packet.toString('hex', 0, 1)}` };
  }
  const bare = layout === Packet.ClientHeartbeat || layout === Packet.LogoutRequest;
  return bare && packet.length > 1
    ? { expected: `A ${layout.name} has length 1`, actual: `Length ${packet.length}` }
    : undefined;
}

function report(judge: Judge, rule: string, frame: Frame, fault: Fault | undefined): void {
  if (fault) judge.broken(rule, { ...fault, frame });
  else judge.tested(rule);
}

/** What a member sends over SoupBinTCP is well formed, and comes often enough. */
export function soupCheck(logins: readonly Login[]): Check {
  return {
    rules: ['BX-SOUP-01', 'BX-SOUP-02', 'BX-SOUP-05'],
    watch(judge) {
      const lastHeard = new WeakMap<Channel, Micros>();
      return (frame) => {
        const { channel, kind, time } = frame;
        if (channel.wire !== SOUP_WIRE || kind === 'open' || (frame.from === 'venue' && kind !== 'close')) return;
        const silence = time - (lastHeard.get(channel) ?? time);
        if (silence > SILENCE_LIMIT) {
          const expected = 'A heartbeat after each idle second, and never 15 seconds of silence';
          judge.broken('BX-SOUP-05', { frame, expected, actual: `Nothing for ${Math.ceil(silence / SECOND)} seconds` });
        }
        if (kind === 'close') return;
        lastHeard.set(channel, time);
        const packet = unframe(frame.bytes);
        report(judge, 'BX-SOUP-01', frame, framingFault(frame, packet));
        if (frame.problem) return;
        if (Packet.ClientHeartbeat.matches(packet)) judge.tested('BX-SOUP-05');
        else if (Packet.LoginRequest.matches(packet)) report(judge, 'BX-SOUP-02', frame, loginFault(packet, logins));
      };
    },
  };
}
