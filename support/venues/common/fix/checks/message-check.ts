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
    watch(judge) {
      let tested = false;
      return (frame) => {
        if (frame.kind !== 'message') return;
        if (!tested) judge.tested(rule);
        tested = true;
        const fault = faultIn(frame.fix!, frame);
        if (fault) judge.broken(rule, { ...fault, frame });
      };
    },
  };
}
