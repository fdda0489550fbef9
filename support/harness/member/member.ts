import type { Exchange } from '../../evidence/record.js';
import { scrubber } from '../../evidence/secrets.js';
import { causeOf } from '../../input/input-error.js';
import type { Channel, Frame } from '../../net/frame.js';
import type { FixSession } from '../../protocols/fix/session/session.js';
import { isSessionMessage, MsgType, Tag } from '../../protocols/fix/standard-fields.js';
import { SECOND, type Micros } from '../../values/time.js';
import { SESSION_ASKS } from '../../venues/common/driver/session-asks.js';
import {
  definitionOf,
  type AnswerTo,
  type Ask,
  type AskName,
  type AskOf,
} from '../../venues/common/driver/vocabulary.js';
import type { Login } from '../../venues/common/settings.js';
import { FatalBreach, Mismatch, NotRun, Stop } from '../problems.js';
import type { Seat } from '../seats/seat.js';
import type { Line, VenueHost } from '../venue-host.js';
import { Adoption } from './adoption.js';
import { LOGON_OPENS_SESSION, SpurnedLogon } from './spurned-logon.js';

class Unsupported extends NotRun {}

/** The firm under test. It lives through the whole run, and is seen only from the venue's end of its connections. */
export class Member {
  /** The scenario steers the session layer itself, so a round trip that it has not asked for would disturb it. */
  drilled = false;
  /** Endpoints that have sent it an application message since it last showed that it had read everything. */
  private readonly unread = new Set<string>();
  private readonly adoptions = new Map<string, Adoption>();
  private readonly logons = new Map<string, SpurnedLogon>();
  private readonly acceptedFeeds = new WeakSet<Channel>();
  /** Endpoints that it has used, and ones that it will not. */
  private readonly uses = new Map<string, boolean>();
  private readonly toldToLeave = new Set<string>();
  private readonly answeredOn = new WeakSet<Channel>();
  private readonly doubted = new Set<string>();
  private testRequests = 0;

  constructor(
    readonly login: Login,
    readonly seat: Seat,
    private readonly host: VenueHost,
    private readonly record: (exchange: Exchange) => void,
  ) {
    for (const [endpoint, acceptor] of host.venue.fix) {
      const session = acceptor.sessions.get(login.id);
      if (!session) continue;
      this.adoptions.set(endpoint, new Adoption(session));
      this.logons.set(endpoint, new SpurnedLogon());
    }
    host.tap.onFrame((frame) => frame.channel.watched && this.see(frame));
  }

  /** How long it gets to act or to connect. A person gets as long as they like. */
  patience(kind: 'answer' | 'connect'): Micros {
    return this.seat.kind === 'attended' ? Infinity : this.host.setup.settings.timeouts[kind] * SECOND;
  }

  /** The venue's side of its FIX session. */
  session(endpoint: string): FixSession {
    return this.host.venue.fix.get(endpoint)!.sessions.get(this.login.id)!;
  }

  /** Its connection to an endpoint, while it is logged on there. */
  line(endpoint: string): Line | undefined {
    const lines = this.host.lines(endpoint);
    if (!this.adoptions.has(endpoint)) return lines.findLast(({ channel }) => this.acceptedFeeds.has(channel));
    const session = this.session(endpoint);
    return session.state === 'active' ? lines.find(({ connection }) => session.isOn(connection)) : undefined;
  }

  async ask<Name extends AskName>(ask: AskOf<Name>, signal: AbortSignal): Promise<AnswerTo<Name>> {
    const request = ask as Ask;
    const isAction = Object.keys(definitionOf(ask.ask).answer.shape).length === 0;
    if (isAction && !(ask.ask in SESSION_ASKS) && !this.drilled) await this.catchUp(signal);
    const time = new Date().toISOString();
    if (request.ask === 'logout') this.toldToLeave.add(request.endpoint);
    const answer = await this.seat.ask(request, signal).catch((error: unknown) => {
      this.record({ time, ask, problem: causeOf(error) });
      throw error;
    });
    this.record({ time, ask, answer });
    const { unsupported, error } = answer as { unsupported?: unknown; error?: unknown };
    if (unsupported === true) throw new Unsupported(`The driver does not support ${ask.ask}`);
    const parsed = definitionOf(ask.ask).answer.safeParse(answer);
    if (!error && parsed.success) return parsed.data as AnswerTo<Name>;
    const faults = parsed.error?.issues.map(({ path, message }) => `${path.join('.')}: ${message}`).join('; ');
    const actual = error
      ? `The error ${JSON.stringify(error, scrubber([this.login.password]))}`
      : `An answer that does not fit the protocol: ${faults}`;
    throw new Mismatch({ cause: 'driver', expected: `The driver's answer to ${ask.ask}`, actual });
  }

  /** Lets it log on, asking it to if need be, and says whether it did. */
  async connect(endpoint: string, signal: AbortSignal): Promise<boolean> {
    if (this.host.endpoint(endpoint).udp) return this.join(endpoint, signal);
    this.host.unbar(endpoint);
    const there = (patience: Micros): Promise<boolean> =>
      this.host.time.until(() => !!this.line(endpoint), patience, signal);
    // Most gateways come back by themselves, so a person is not troubled at once.
    const returns = this.seat.kind === 'attended' && this.uses.get(endpoint) && !this.toldToLeave.delete(endpoint);
    if (await there(returns ? this.host.setup.settings.timeouts.answer * SECOND : 0)) return true;
    try {
      await this.ask({ ask: 'connect', endpoint }, signal);
    } catch (error) {
      if (!(error instanceof Unsupported)) throw error;
      // Many gateways connect by themselves, and have no way to be told to.
      if (!this.uses.has(endpoint)) this.uses.set(endpoint, await there(this.patience('answer')));
      if (!this.uses.get(endpoint)) throw new NotRun(`The driver does not support connecting to ${endpoint}`);
    }
    return there(this.patience('connect'));
  }

  /** The start of a scenario: logged on and in step, or the run cannot go on. */
  async ready(endpoint: string, signal: AbortSignal): Promise<void> {
    const line = this.line(endpoint);
    // One that has just come back may not have read our Logon yet, and would keep an order to itself.
    if (line && (!this.adoptions.has(endpoint) || this.answeredOn.has(line.channel))) return;
    const known = this.uses.get(endpoint);
    this.logons.get(endpoint)?.forget();
    for (let tries = 0; tries < 3; tries++) {
      const connected = await this.connect(endpoint, signal).catch((error: unknown) => {
        throw error instanceof Mismatch
          ? new Stop(`The member could not be connected: ${error.difference.actual}`)
          : error;
      });
      if (!connected) break;
      // One that is silent from here on fails its scenario. One that left again gets another chance.
      if (!this.adoptions.has(endpoint) || (await this.roundTrip(endpoint, signal)) || this.line(endpoint)) return;
      this.adoptions.get(endpoint)!.prepare();
    }
    const reason = `The member did not log on to ${endpoint}${known ? ' again' : ''}`;
    const spurned = this.logons.get(endpoint)?.difference;
    throw spurned ? new FatalBreach(reason, LOGON_OPENS_SESSION, spurned) : new Stop(reason);
  }

  /** Whether it answers a TestRequest, which shows that it has read all before that. */
  async roundTrip(endpoint: string, signal: AbortSignal): Promise<boolean> {
    const line = this.line(endpoint);
    if (!line) return false;
    const id = `SYNC-${++this.testRequests}`;
    const send = (): void => this.session(endpoint).send(MsgType.TestRequest, [[Tag.TestReqID, id]]);
    let answered = false;
    let repeats = 0;
    let askedFrom = 0;
    const first = this.session(endpoint).outbound.next;
    this.unread.delete(endpoint);
    const stop = this.host.tap.onFrame(({ channel, from, fix }) => {
      if (channel !== line.channel || from !== 'member') return;
      answered ||= fix?.get(Tag.TestReqID) === id && fix.msgType === MsgType.Heartbeat;
      // A resend covers the TestRequest with a gap fill, and a gap fill of its own may cover the answer.
      const covered = fix?.msgType === MsgType.ResendRequest || fix?.msgType === MsgType.SequenceReset;
      const begin = fix?.int(Tag.BeginSeqNo) ?? 0;
      if (begin > askedFrom && begin <= first) [askedFrom, repeats] = [begin, 0];
      if (covered && repeats++ < 10) queueMicrotask(() => line.connection.open && send());
    });
    try {
      send();
      const isOver = (): boolean => answered || !line.connection.open;
      // One that recovers a long gap in pieces gets more time for as long as it moves on.
      for (let before = -1; !isOver() && askedFrom > before;) {
        before = askedFrom;
        await this.host.time.until(isOver, this.host.setup.settings.timeouts.answer * SECOND, signal);
      }
      if (answered) this.answeredOn.add(line.channel);
      return answered;
    } finally {
      stop();
    }
  }

  /** A scenario that used these endpoints has failed, so what it has built from them may be wrong. */
  doubt(endpoints: readonly string[]): void {
    for (const endpoint of endpoints) this.doubted.add(endpoint);
  }

  /** Whether an endpoint is in doubt. The caller then starts a new day, which settles every doubt. */
  takeDoubt(endpoint: string): boolean {
    const doubted = this.doubted.has(endpoint);
    if (doubted) this.doubted.clear();
    return doubted;
  }

  /** The end of a scenario: each session is left in step, or ended. */
  async settle(signal: AbortSignal): Promise<void> {
    for (const [endpoint, adoption] of this.adoptions) {
      const session = this.session(endpoint);
      const inStep = await this.roundTrip(endpoint, signal).catch(() => true);
      if (inStep && this.line(endpoint)) continue;
      session.disconnect();
      adoption.prepare();
    }
    this.host.unbar();
  }

  /** An ask can overtake the venue's messages, and a member that has not read them would act on what it knew before. */
  private async catchUp(signal: AbortSignal): Promise<void> {
    for (const endpoint of [...this.unread])
      if (this.line(endpoint)?.connection.holding === false) await this.roundTrip(endpoint, signal);
  }

  /** Nothing on the wire shows that it listens to a datagram feed, so none is sent until it says that it does. */
  private async join(endpoint: string, signal: AbortSignal): Promise<boolean> {
    const { mold, time } = this.host;
    if (mold!.outlet) return true;
    await this.ask({ ask: 'connect', endpoint }, signal);
    await time.pause();
    mold!.start();
    return true;
  }

  private see(frame: Frame): void {
    const { channel, from, kind } = frame;
    if (channel.login !== this.login.id) return;
    this.uses.set(channel.endpoint, true);
    this.logons.get(channel.endpoint)?.see(frame);
    if (frame.fix && from === 'venue' && !isSessionMessage(frame.fix.msgType)) this.unread.add(channel.endpoint);
    if (frame.fix) return this.adoptions.get(channel.endpoint)?.see(frame);
    if (from !== 'venue' || kind !== 'message' || this.acceptedFeeds.has(channel)) return;
    if (this.host.setup.feeds?.read(frame).kind === 'accepted') this.acceptedFeeds.add(channel);
  }
}
