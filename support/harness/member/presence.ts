import { Mismatch } from '../problems.js';
import type { Scene } from '../scene.js';
import type { Line } from '../venue-host.js';

/** The member's comings and goings within one scenario, on any kind of endpoint. */
export class Presence {
  private readonly met = new Set<string>();

  constructor(private readonly scene: Scene) {}

  /** Only a scenario's first meeting is free. From then on, a lost connection is part of the test. */
  async ready(endpoint: string): Promise<void> {
    if (this.met.has(endpoint)) return;
    this.met.add(endpoint);
    await this.scene.member.ready(endpoint, this.scene.signal);
  }

  async line(endpoint: string): Promise<Line> {
    await this.ready(endpoint);
    const line = this.scene.member.line(endpoint);
    if (line) return line;
    throw new Mismatch({
      cause: 'silence',
      expected: `The member stays connected to ${endpoint}`,
      actual: 'It has gone',
    });
  }

  /** It cannot come back until a step lets it. */
  async cut(endpoint: string): Promise<void> {
    const { connection } = await this.line(endpoint);
    const { host, member, time } = this.scene;
    host.bar(endpoint);
    connection.destroy();
    if (host.venue.fix.has(endpoint)) member.session(endpoint).disconnect();
    await time.pause();
  }

  async reconnect(endpoint: string): Promise<void> {
    this.met.add(endpoint);
    if (await this.scene.member.connect(endpoint, this.scene.signal)) return;
    throw new Mismatch({
      cause: 'silence',
      expected: `The member logs on to ${endpoint} again`,
      actual: 'It did not in time',
    });
  }

  async logOut(endpoint: string): Promise<void> {
    const { scene } = this;
    const { connection } = await this.line(endpoint);
    scene.host.bar(endpoint);
    await scene.member.ask({ ask: 'logout', endpoint }, scene.signal);
    await scene.expect(`The member leaves ${endpoint}`, () => !connection.open, scene.member.patience('connect'));
  }

  /** The venue's night or weekend, and then the member's own. */
  async overnight(parameters?: object, ask: 'new-day' | 'new-week' = 'new-day'): Promise<void> {
    const { scene } = this;
    for (const { name } of scene.setup.endpoints) scene.host.bar(name);
    await scene.control(ask, parameters);
    await scene.member.ask({ ask }, scene.signal);
    // A Logon that it sent before it knew of the new day goes with the connection that it has now closed.
    await scene.time.pause();
  }
}
