import { z } from 'zod';
import type { FixMessage } from '../../../protocols/fix/message.js';
import type { FixSession } from '../../../protocols/fix/session/session.js';
import { BusinessRejectReason, SessionRejectReason, Tag } from '../../../protocols/fix/standard-fields.js';
import { controlCommand } from '../control.js';

const TEXT = 'Rejected on purpose by market control';
/** The text by which a gateway knows to answer as if it had never seen the order. */
export const UNKNOWN_ORDER = 'Unknown order';
const REQUEST_IDS = [Tag.ClOrdID, Tag.TradeReportID, Tag.MDReqID];
const level = z.enum(['application', 'unknown-order', 'business', 'session']);

/** A member cannot be made to send a bad request, so market control can have a good one rejected. */
export class PlantedRejections {
  private readonly planted = new Map<string, z.output<typeof level>>();

  readonly command = controlCommand(
    'reject-next',
    "Reject a member's next request: by the request's own rejection, a Business Message Reject or a session Reject",
    z.object({ member: z.string(), level: level.default('application') }),
    ({ member, level }) => void this.planted.set(member, level),
  );

  /** Sends a planted Reject or Business Message Reject, and returns true; or returns the text for the gateway's own. */
  spring(session: FixSession, request: FixMessage): boolean | string {
    const member = session.settings.targetCompId;
    const planted = this.planted.size > 0 && this.planted.get(member);
    if (!planted) return false;
    this.planted.delete(member);
    if (planted === 'application') return TEXT;
    if (planted === 'unknown-order') return UNKNOWN_ORDER;
    if (planted === 'business')
      session.rejectBusiness(
        request,
        BusinessRejectReason.Other,
        TEXT,
        REQUEST_IDS.map((tag) => request.get(tag)).find(Boolean),
      );
    else session.reject(request, { reason: SessionRejectReason.ValueIncorrect, tag: Tag.Symbol, text: TEXT });
    return true;
  }

  clear(): void {
    this.planted.clear();
  }
}
