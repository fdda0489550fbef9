import { newToken } from '../net/web-guard.js';
import { WebServer } from '../net/web-server.js';
import { Random } from '../values/random.js';
import { MILLISECOND } from '../values/time.js';
import type { Recorder } from '../evidence/recorder.js';
import type { VenueProfile, VenueSetup } from '../venues/common/profile.js';
import { addressFor, HTTP, openToMembers, PRIVATE, type Listening } from './doors.js';
import { Member } from './member/member.js';
import { writeReadyFile, type ReadyFile } from './ready-file.js';
import type { Run } from './run.js';
import { AttendedSeat, type Attendant } from './seats/attended.js';
import { DriverSeat } from './seats/driver.js';
import { functionLine, processLine, socketLine, type Answerer } from './seats/driver-line.js';
import type { Seat } from './seats/seat.js';
import { SimulatedSeat } from './seats/simulated.js';
import { SeatedStage } from './stages.js';
import { VenueHost } from './venue-host.js';
import { Watcher } from './watcher.js';

export type SeatChoice =
  | { readonly kind: 'simulated' }
  | { readonly kind: 'driver'; readonly command?: string; readonly answer?: Answerer }
  | { readonly kind: 'attended'; readonly attendant: Attendant };

export interface SeatingOptions {
  readonly profile: VenueProfile;
  readonly setup: VenueSetup;
  readonly seed: number;
  readonly seat: SeatChoice;
  readonly listening: Listening;
  /** Where to write the ready file. A driver's command needs one. */
  readonly readyFile?: string;
  /** The HTTP server, if the caller has routes of its own on it. The caller then closes it. */
  readonly web?: WebServer;
}

/** A venue that listens for one member, and the seat that works that member. */
export class Seating {
  private constructor(
    private readonly options: SeatingOptions,
    readonly host: VenueHost,
    private readonly web: WebServer,
    readonly ready: ReadyFile,
  ) {}

  private seat: Seat | undefined;

  /** Takes the ports. Nothing is written or started yet, so a port in use costs nothing. */
  static async open(options: SeatingOptions): Promise<Seating> {
    const { profile, setup, seed, seat } = options;
    const now = Date.now() * MILLISECOND;
    const inProcess = seat.kind === 'simulated';
    const listening = inProcess ? PRIVATE : options.listening;
    const host = new VenueHost(setup, {
      random: new Random(seed),
      marketStart: setup.marketStart(now),
      sessionStart: inProcess ? now : undefined,
    });
    const { web = new WebServer() } = options;
    try {
      // A gateway that is already dialling must not be heard before the checks are watching.
      for (const { name } of setup.endpoints) host.bar(name);
      const logins = setup.logins.filter(({ id }) => id === setup.settings.member.login);
      const ready = await openToMembers(profile.name, host, listening, logins);
      web.forbid('POST', '/control', 'A certification has no market control');
      await web.listen(addressFor(setup, listening, HTTP));
      const driver = { url: `${web.url.replace('http', 'ws')}/driver`, token: newToken() };
      return new Seating(options, host, web, { ...ready, driver });
    } catch (error) {
      web.close();
      host.close();
      throw error;
    }
  }

  /** Lets the member in. */
  start(run: Run, recorder?: Recorder): { stage: SeatedStage; seat: Seat } {
    const { host } = this;
    const { profile, setup } = this.options;
    const watcher = new Watcher(profile.name, setup.checks, (finding) => run.found(finding));
    const seat = (this.seat = this.fillSeat());
    const login = setup.logins.find(({ id }) => id === setup.settings.member.login)!;
    const member = new Member(login, seat, host, (exchange) => recorder?.exchange(exchange));
    recorder?.keepSecret([login.password, this.ready.driver!.token]);
    host.tap.onFrame((frame) => {
      recorder?.frame(frame);
      watcher.see(frame);
    });
    host.unbar();
    return { stage: new SeatedStage(host, member, watcher), seat };
  }

  async close(): Promise<void> {
    for (const { sessions } of this.host.venue.fix.values())
      for (const session of sessions.values()) session.leave('The run is over');
    this.host.close();
    await this.seat?.close();
    if (!this.options.web) this.web.close();
  }

  private fillSeat(): Seat {
    const { host, web, ready } = this;
    const { setup, seat: choice, readyFile } = this.options;
    if (readyFile) writeReadyFile(readyFile, ready);
    if (choice.kind === 'simulated') return new SimulatedSeat(setup, ready, host.network, host.time);
    if (choice.kind === 'attended') {
      const unseen = setup.endpoints.flatMap(({ name, udp }) => (udp ? name : []));
      return new AttendedSeat(choice.attendant, host.tap, unseen);
    }
    const seat = new DriverSeat(ready, setup.settings.timeouts);
    web.webSocket('/driver', ready.driver!.token, (socket) => seat.offer(socketLine(socket, seat)));
    if (choice.answer) seat.offer(functionLine(choice.answer, seat));
    if (choice.command)
      seat.offer(processLine(choice.command, { ...process.env, VENUECERT_READY_FILE: readyFile }, seat));
    return seat;
  }
}
