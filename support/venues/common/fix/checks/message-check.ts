import type { Frame } from '../../../../net/frame.js';
import type { FixMessage } from '../../../../protocols/fix/message.js';
import type { Breach, Check } from '../../check.js';

export type Fault = Omit<Breach, 'frame'>;

/** A check of one rule that each of a member's messages of these types keeps or breaks by itself. */
export function messageCheck(
  rule: string,
  msgTypes: readonly string[],
  faultIn: (message: FixMessage, frame: Frame) => Fault | undefined | false,
): Check {
  return {
    rules: [rule],
    wants: (_endpoint, from, msgType = '') => from === 'member' && msgTypes.includes(msgType),
    watch: (judge) => (frame) => {
      if (frame.from !== 'member' || frame.kind !== 'message' || !frame.fix || !msgTypes.includes(frame.fix.msgType))
        return;
      judge.tested(rule);
      const fault = faultIn(frame.fix, frame);
      if (fault) judge.broken(rule, { ...fault, frame });
    },
  };
}
