import { SECOND, type Clock, type Micros } from '../../../values/time.js';
import type { Link, Receiver } from '../../link.js';
import type { Dictionary } from '../dictionary.js';
import type { FixMessage } from '../message.js';
import { FixReader } from '../reader.js';
import { MsgType, Tag } from '../standard-fields.js';
import type { SessionPolicy } from './policy.js';
import { FixSession } from './session.js';
import type { Application } from './settings.js';

export interface AcceptorSettings {
  readonly dictionary: Dictionary;
  readonly policy: SessionPolicy;
  readonly compId: string;
  readonly clock: Clock;
}

/** The venue's side of one FIX endpoint: gives each connection to the session that its Logon names. */
export class FixAcceptor {
  readonly sessions = new Map<string, FixSession>();
  /** Connections that have not said who they are, with the time they must do it by. */
  private readonly nameless = new Map<Link, Micros>();

  constructor(readonly settings: AcceptorSettings) {}

  /** `agreed` is where this member's session departs from the endpoint's policy. */
  addSession(memberCompId: string, application: Application, agreed: Partial<SessionPolicy> = {}): FixSession {
    const { compId, ...shared } = this.settings;
    const policy = { ...shared.policy, ...agreed };
    const session = new FixSession(
      { ...shared, policy, senderCompId: compId, targetCompId: memberCompId },
      application,
    );
    this.sessions.set(memberCompId, session);
    return session;
  }

  accept(link: Link): Receiver {
    let session: FixSession | undefined;
    this.nameless.set(link, this.settings.clock.now() + this.settings.policy.logonTimeout);
    const reader = new FixReader(
      {
        message: (message) => {
          if (!session && this.nameless.delete(link)) session = this.identify(message, link);
          if (session?.isOn(link)) session.receive(message);
        },
        garbled: (garbled) => {
          if (session?.isOn(link)) session.receiveGarbled(garbled);
          else if (this.nameless.delete(link))
            link.close(garbled.cause === 'size' ? `Message refused. ${garbled.text}` : undefined);
        },
      },
      this.settings.dictionary.dataFields,
    );
    return {
      receive: (bytes) => reader.pushAndShare(bytes),
      drained: () => session?.isOn(link) && session.drained(),
      closed: () => {
        this.nameless.delete(link);
        if (session?.isOn(link)) session.disconnect();
      },
    };
  }

  poll(): void {
    for (const session of this.sessions.values()) session.poll();
    for (const [link, deadline] of this.nameless) {
      if (this.settings.clock.now() < deadline || !this.nameless.delete(link)) continue;
      link.close(`No Logon came within the limit of ${this.settings.policy.logonTimeout / SECOND} seconds`);
    }
  }

  /** A stranger, or a second connection for one session, gets no reply: a reply would use up a number. */
  private identify(first: FixMessage, link: Link): FixSession | undefined {
    const addressed = first.msgType === MsgType.Logon && first.get(Tag.TargetCompID) === this.settings.compId;
    const session = addressed ? this.sessions.get(first.get(Tag.SenderCompID) ?? '') : undefined;
    if (session?.state !== 'disconnected') {
      link.close();
      return undefined;
    }
    session.attach(link);
    return session;
  }
}
