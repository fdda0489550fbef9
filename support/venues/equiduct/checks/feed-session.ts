import type { Channel, Frame } from '../../../net/frame.js';
import { CLIENT_PACKETS, Debug, LoginRequest } from '../../../protocols/itchmd/packets.js';
import { SECOND, type Micros } from '../../../values/time.js';
import type { Breach, Check, Judge } from '../../common/check.js';
import type { Login } from '../../common/settings.js';
import { ITCHMD_WIRE } from '../feeds/wire.js';

const SILENCE_LIMIT: Micros = 15 * SECOND;

function judgeLogin(judge: Judge, frame: Frame, logins: readonly Login[]): void {
  const broken = (rule: string, breach: Omit<Breach, 'frame'>): void => judge.broken(rule, { ...breach, frame });
  const packet = frame.bytes.subarray(0, -1);
  judge.tested('EQ-SOUP-03');
  if (packet.length !== LoginRequest.size) {
    return broken('EQ-SOUP-03', {
      expected: `A Login Request of ${LoginRequest.size} bytes before its line feed`,
      actual: `${packet.length} bytes`,
    });
  }
  judge.tested('EQ-SOUP-02');
  for (const { name: field, offset, type } of LoginRequest.slots) {
    const text = packet.toString('latin1', offset, offset + type.size);
    const actual = field === 'password' ? 'It is not' : `"${text}"`;
    if (field !== 'sequence') {
      if (!/^([!-~][ -~]*| *)$/.test(text))
        return broken('EQ-SOUP-02', { field, expected: `The ${field} is padded on the right with spaces`, actual });
    } else if (!/^ *(0|[1-9]\d*)$/.test(text)) {
      // The venue reads leading zeros too, so nothing is lost by them.
      const severity = /^ *\d+$/.test(text) ? 'advisory' : 'failure';
      return broken('EQ-SOUP-02', {
        field,
        severity,
        expected: 'The sequence number is padded on the left with spaces',
        actual,
      });
    }
  }
  const { username, password } = LoginRequest.decode(packet)!;
  if (logins.some((login) => login.id === username && login.password === password)) return;
  broken('EQ-SOUP-03', {
    field: 'username',
    expected: 'A known username at offset 1 and its password at offset 7',
    actual: 'They do not match any login',
  });
}

/** What a member sends on an ITCHMD port is well formed, and comes often enough. */
export function feedSessionCheck(logins: readonly Login[]): Check {
  return {
    rules: ['EQ-SOUP-01', 'EQ-SOUP-02', 'EQ-SOUP-03', 'EQ-SOUP-10'],
    wants: (_endpoint, _from, msgType) => msgType === undefined,
    watch(judge) {
      const lastHeard = new WeakMap<Channel, Micros>();
      return (frame) => {
        const { channel, bytes, time } = frame;
        if (channel.wire !== ITCHMD_WIRE || (frame.from === 'venue' && frame.kind !== 'close')) return;
        const silence = time - (lastHeard.get(channel) ?? time);
        if (silence > SILENCE_LIMIT) {
          const actual = `Nothing for ${Math.ceil(silence / SECOND)} seconds`;
          judge.broken('EQ-SOUP-10', { frame, expected: 'A heartbeat at least every 15 seconds', actual });
        }
        if (frame.kind === 'open' || frame.kind === 'close' || Debug.matches(bytes)) return;
        if (lastHeard.has(channel)) judge.tested('EQ-SOUP-10');
        lastHeard.set(channel, time);

        judge.tested('EQ-SOUP-01');
        const layout = CLIENT_PACKETS.find((each) => each.matches(bytes));
        if (!layout || frame.problem || /[^ -~]/.test(bytes.toString('latin1', 0, bytes.length - 1))) {
          const expected = 'A Login, Logout, Heartbeat or Debug packet in ASCII, ended by a line feed alone';
          judge.broken('EQ-SOUP-01', { frame, expected, actual: frame.problem ?? 'Other bytes' });
        } else if (layout === LoginRequest) judgeLogin(judge, frame, logins);
      };
    },
  };
}
