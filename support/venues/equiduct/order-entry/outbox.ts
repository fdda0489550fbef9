import type { FixSession } from '../../../protocols/fix/session/session.js';
import { FieldWriter, type Body } from '../../../protocols/fix/writer.js';

/**
 * Sends a member's unsolicited reports. From the night until its first logon they wait here and take no sequence
 * number, so they reach a member that resets its numbers too: FIX Specification 4.3.1.
 */
export class Outbox {
  private waiting: (readonly [msgType: string, fields: Buffer])[] | undefined;

  constructor(private readonly session: FixSession) {}

  send(msgType: string, body: Body): void {
    if (this.waiting) this.waiting.push([msgType, new FieldWriter().body(body).view()]);
    else this.session.send(msgType, body);
  }

  holdForLogon(): void {
    this.waiting = [];
  }

  release(): void {
    const { waiting = [] } = this;
    this.waiting = undefined;
    for (const [msgType, fields] of waiting) this.session.send(msgType, (writer) => writer.append(fields));
  }
}
