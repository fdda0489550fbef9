import type { Configuration } from '../../input/configuration.js';
import type { WireFormat } from '../../net/frame.js';
import type { Dictionary } from '../../protocols/fix/dictionary.js';
import type { Fields } from '../../protocols/fix/message.js';
import type { FixAcceptor } from '../../protocols/fix/session/acceptor.js';
import type { SessionPolicy } from '../../protocols/fix/session/policy.js';
import type { Link, Receiver } from '../../protocols/link.js';
import type { MoldServer } from '../../protocols/moldudp64/server.js';
import type { Random } from '../../values/random.js';
import type { Clock, Micros } from '../../values/time.js';
import type { VirtualClock } from '../../values/virtual-clock.js';
import type { Abilities } from './abilities.js';
import type { Background } from './background.js';
import type { Check } from './check.js';
import type { ControlCommand } from './control.js';
import type { Fault } from './faults/fault.js';
import type { FeedDialect, SequencedFeed } from './feed.js';
import type { OrderDialect } from './fix/order-dialect.js';
import type { QuoteDialect } from './fix/quote-dialect.js';
import type { RelationshipDialect } from './fix/relationship-dialect.js';
import type { ReportDialect } from './fix/report-dialect.js';
import type { MarketDisplay } from './market-display.js';
import type { CommonSettings, Login } from './settings.js';
import type { MemberSimulator, SimulatorEnvironment } from './simulator.js';

/** All that the rest of the product knows of a venue. */
export interface VenueProfile {
  /** In commands, tags and folder names. */
  readonly name: string;
  readonly title: string;
  readonly specifications: readonly string[];
  /** A title for each area of rule IDs, such as `EQ-TIF`. */
  readonly areas: Readonly<Record<string, string>>;
  /** For the certificate's guide to the evidence. */
  readonly abilities?: Abilities;
  /** Rules whose checks rest on the configured logins or instruments. `audit` skips them for a login that it is not given. */
  readonly restOnSettings?: readonly string[];
  /** The folders under features/ that make up its suite. */
  readonly suites: readonly string[];
  /** Flags of its own on `serve`, `certify` and `run`. Each gives the top-level setting of the same name. */
  readonly options?: readonly { readonly flags: string; readonly description: string; readonly repeatable?: boolean }[];
  /** What `--fault` can plant in its simulator. They are loaded only when one is asked for. */
  faults?(): Promise<readonly Fault[]>;
  /** `seated` says that a member is to be certified. Throws an InputError for bad settings. */
  configure(configuration: Configuration, seated: boolean): VenueSetup;
}

/** A venue with its settings read. */
export interface VenueSetup {
  readonly settings: CommonSettings;
  readonly endpoints: readonly Endpoint[];
  readonly logins: readonly Login[];
  /** Rules that do not hold here, each with the reason: a shared rule that the venue overrides, say. */
  readonly inapplicable?: Readonly<Record<string, string>>;
  readonly checks: readonly Check[];
  readonly orders?: OrderDialect;
  readonly quotes?: QuoteDialect;
  readonly relationships?: RelationshipDialect;
  readonly reports?: ReportDialect;
  readonly feeds?: FeedDialect;
  readonly pack?: PackAdditions;
  /** For a venue that has no CompID or version of its own: the setup by which `audit` judges one session. */
  forAudit?(parties: FixParties): VenueSetup;
  /** Where the market clock starts: mid-morning on the latest trading day. */
  marketStart(now: Micros): Micros;
  start(environment: VenueEnvironment): ReferenceVenue;
  simulator(environment: SimulatorEnvironment): MemberSimulator;
}

/** What a venue adds to the connection pack. Its fixtures' instruments.csv goes in without being asked for. */
export interface PackAdditions {
  /** Commented YAML for the end of the configuration. */
  readonly settings?: string;
  /** Text by path within the pack. */
  files?(): Readonly<Record<string, string>>;
}

/** A FIX session, as its own messages describe it. */
export interface FixParties {
  readonly member: string;
  readonly venue: string;
  readonly beginString: string;
  readonly applVerId?: string;
}

export interface Endpoint {
  readonly name: string;
  /** The default. */
  readonly port: number;
  readonly wire: WireFormat;
  readonly fix?: FixEndpoint;
  readonly udp?: UdpEndpoint;
}

/** MoldUDP64. The venue does not listen on its feed: that is where it sends, and the member binds it. */
export type UdpEndpoint =
  | { readonly role: 'requests' }
  | {
      readonly role: 'feed';
      /** One machine or a multicast group. */
      readonly destination: string;
      /** The local address to send from, unless the destination is loopback. */
      readonly source: string;
      /** The endpoint of its re-request server. */
      readonly requests: string;
    };

export interface FixEndpoint {
  readonly compId: string;
  readonly dictionary: Dictionary;
  /** The venue's own. */
  readonly policy: SessionPolicy;
  /** The HeartBtInt that our own clients ask for. */
  readonly heartBtInt: number;
  /** What a Logon carries beyond the standard's fields. */
  credentials(login: Login): Fields;
}

export interface VenueEnvironment {
  readonly marketClock: VirtualClock;
  readonly sessionClock: Clock;
  readonly random: Random;
}

/** The venue's side of one endpoint. */
export interface Service {
  accept(link: Link): Receiver;
  /** Called as the session clock moves. */
  poll(): void;
}

/** A running venue. It does no I/O: the same bytes, commands, times and seed always give the same bytes back. */
export interface ReferenceVenue {
  /** By endpoint. */
  readonly fix: ReadonlyMap<string, FixAcceptor>;
  /** By endpoint. */
  readonly feeds: ReadonlyMap<string, SequencedFeed>;
  readonly mold?: MoldServer;
  readonly controls: readonly ControlCommand[];
  readonly display?: MarketDisplay;
  /** For `serve --market`. A venue without it has only a quiet market. */
  readonly background?: Background;
  /** Brings the market back to how it started, by messages that a member could see on any day. */
  tidy(): void;
}
