import { z } from 'zod';
import { wholeNumber } from '../../../input/scalars.js';
import { controlCommand, type ControlCommand } from '../../common/control.js';
import type { OrderEntryGateway } from '../order-entry/gateway.js';

/** What members may do at the trading gateway. */
export function accessControls(gateway: OrderEntryGateway, members: readonly string[]): ControlCommand[] {
  const ofMember = z.object({ member: z.enum(members) });
  return [
    controlCommand('cut-off', "End a member's trading session, and refuse its logons", ofMember, ({ member }) =>
      gateway.cutOff(member),
    ),
    controlCommand('let-in', 'Let a member that was cut off log on again', ofMember, ({ member }) =>
      gateway.letIn(member),
    ),
    controlCommand(
      'quota',
      "Set a member's quota of messages a second, or lift it",
      ofMember.extend({ perSecond: wholeNumber(1).optional() }),
      ({ member, perSecond }) => gateway.setQuota(member, perSecond === undefined ? undefined : { perSecond }),
    ),
  ];
}
