import type { Frame } from '../../net/frame.js';
import type { FixMessage } from '../../protocols/fix/message.js';
import { MsgType, Tag } from '../../protocols/fix/standard-fields.js';
import { formatTimestamp } from '../../protocols/fix/timestamp.js';
import { present } from '../../protocols/fix/writer.js';
import { MILLISECOND } from '../../values/time.js';
import { orderTicket } from '../../venues/common/driver/order-asks.js';
import type { Login } from '../../venues/common/settings.js';
import { PlayedFirm } from '../parties/played-firm.js';
import { Mismatch, NotRun } from '../problems.js';
import type { Scene } from '../scene.js';
import type { SessionNumbers } from '../site.js';

const LOGON_TRIES = 4;
const RETRY_AFTER = 100 * MILLISECOND;

/** Does between scenarios, by ordinary messages, what it can for a venue that cannot be reset. */
export class Housekeeper {
  /** By login and endpoint: one more than the highest number that the session has used. */
  private readonly nextOut = new Map<string, number>();
  /** By OrderID: the latest report on each order of the scenario. */
  private readonly reports = new Map<string | undefined, Frame>();

  /** Sees a scenario's traffic. */
  see(frame: Frame): void {
    const { fix, from, channel } = frame;
    if (!fix) return;
    if (from === 'venue') {
      if (fix.msgType === MsgType.ExecutionReport) this.reports.set(fix.get(Tag.OrderID), frame);
      return;
    }
    const session = `${channel.login} ${channel.endpoint}`;
    const next = Math.max((fix.seqNum ?? 0) + 1, fix.int(Tag.NewSeqNo) ?? 0);
    this.nextOut.set(session, Math.max(this.nextOut.get(session) ?? 1, next));
  }

  /** Leaves a session in step and logged out. */
  async bringInStep(scene: Scene, login: Login, endpoint: string): Promise<SessionNumbers | undefined> {
    const { policy } = scene.site.endpoint(endpoint).fix!;
    if (policy.reset === 'require' || policy.resetOnDisconnect) return undefined;
    const { nextOut, nextIn } = await this.visit(scene, login, endpoint, () => undefined);
    return { nextOut, nextIn };
  }

  /** Cancels the orders that the scenario left open. */
  async cancelLeftovers(scene: Scene): Promise<void> {
    const { orders, logins } = scene.setup;
    const open = [...this.reports.values()].filter(({ fix }) => orders?.readReport(fix!).status === 'open');
    this.reports.clear();
    for (const login of logins) {
      const own = open.filter(({ channel }) => channel.login === login.id && channel.endpoint === orders!.endpoint);
      if (own.length === 0) continue;
      await this.visit(scene, login, orders!.endpoint, (firm) => {
        for (const [index, { fix }] of own.entries()) {
          const ticket = orderTicket.safeParse({ type: 'limit', timeInForce: 'day', ...orders!.readTicket(fix!) }).data;
          const clOrdId = fix!.get(Tag.ClOrdID);
          const context = { firm: login.id, clOrdId: `${scene.prefix}-${index}`, now: scene.time.now() };
          if (ticket && clOrdId) firm.send(MsgType.OrderCancelRequest, orders!.cancel({ ticket, clOrdId }, context));
        }
      });
    }
  }

  private async visit(
    scene: Scene,
    login: Login,
    endpoint: string,
    act: (firm: PlayedFirm) => void,
  ): Promise<PlayedFirm> {
    try {
      const firm = await this.logOn(scene, login, endpoint);
      act(firm);
      await firm.sync();
      await firm.logOut();
      this.nextOut.set(`${login.id} ${endpoint}`, firm.nextOut);
      return firm;
    } catch (error) {
      if (!(error instanceof Mismatch)) throw error;
      const { expected, actual } = error.difference;
      throw new NotRun(
        `${login.id} could not be brought in step on ${endpoint}. Expected: ${expected}. Actual: ${actual}`,
      );
    }
  }

  /** With a reset where the venue allows one. Otherwise at our best guess, which a refusal may correct. */
  private async logOn(scene: Scene, login: Login, endpoint: string): Promise<PlayedFirm> {
    let guess = this.nextOut.get(`${login.id} ${endpoint}`) ?? 1;
    let refusal: string | undefined;
    for (let tries = 0; tries < LOGON_TRIES; tries++) {
      const firm = new PlayedFirm(scene, login, endpoint);
      const { reset, resetOnDisconnect } = firm.fix.policy;
      const resets = reset === 'require' || (reset === 'allow' && refusal === undefined);
      const seqNum = (firm.nextOut = resets || resetOnDisconnect ? 1 : guess);
      await firm.connect();
      scene.onFrame(({ channel, from, fix }) => {
        if (channel === firm.line!.channel && from === 'venue' && fix?.msgType === MsgType.ResendRequest)
          queueMicrotask(() => fillGap(firm, fix, seqNum + 1, formatTimestamp(scene.time.now())));
      });
      firm.send(MsgType.Logon, firm.logonFields(), resets ? [['ResetSeqNumFlag', 'Y']] : []);
      await scene.expect('An answer to its Logon', () => firm.received.length > 0 || !firm.connected);
      const reply = firm.received[0]?.fix;
      if (reply?.msgType === MsgType.Logon) return firm;
      // Without a reply, the venue may not yet have noticed that the last connection ended.
      if (reply) refusal = reply.get(Tag.Text) ?? 'A Logout';
      guess = Number(/expect\w*\D{0,20}(\d+)/i.exec(refusal ?? '')?.[1] ?? guess);
      await firm.cut();
      await scene.time.until(() => false, RETRY_AFTER, scene.signal);
    }
    throw new Mismatch({ expected: 'A Logon', actual: refusal ?? 'The connection was closed' });
  }
}

function fillGap(firm: PlayedFirm, request: FixMessage, upTo: number, now: string): void {
  const fields = present([
    [Tag.PossDupFlag, 'Y'],
    [Tag.OrigSendingTime, now],
    [Tag.GapFillFlag, 'Y'],
    [Tag.NewSeqNo, upTo],
  ]);
  firm.send(MsgType.SequenceReset, fields, [['MsgSeqNum', request.get(Tag.BeginSeqNo) ?? '1']]);
}
