import { initiate } from '../../../protocols/fix/session/initiator.js';
import { STANDARD_POLICY } from '../../../protocols/fix/session/policy.js';
import { FixSession } from '../../../protocols/fix/session/session.js';
import type { Application } from '../../../protocols/fix/session/settings.js';
import type { Link, Receiver } from '../../../protocols/link.js';
import type { FixEndpoint } from '../profile.js';
import type { Client, SimulatorEnvironment } from '../simulator.js';

/** The simulator's side of a FIX endpoint. */
export class FixClient implements Client {
  readonly session: FixSession;

  constructor(
    private readonly endpoint: FixEndpoint,
    private readonly environment: SimulatorEnvironment,
    application: Application,
  ) {
    const { dictionary, compId, policy: venue } = endpoint;
    const { timestampDigits, nextExpected, resetOnDisconnect, unknownFields } = venue;
    const policy = { ...STANDARD_POLICY, timestampDigits, nextExpected, resetOnDisconnect, unknownFields };
    const { clock, login } = environment;
    this.session = new FixSession(
      { dictionary, policy, clock, senderCompId: login.id, targetCompId: compId },
      application,
    );
  }

  attach(link: Link): Receiver {
    const { heartBtInt, policy } = this.endpoint;
    const credentials = this.endpoint.credentials(this.environment.login);
    return initiate(this.session, link, { heartBtInt, credentials, reset: policy.reset === 'require' });
  }

  poll(): void {
    this.session.poll();
  }

  logout(): void {
    this.session.logout();
  }

  newDay(): void {
    this.session.disconnect();
    this.session.reset();
  }
}
