import type { FixMessage } from '../../protocols/fix/message.js';
import { MsgType, Tag } from '../../protocols/fix/standard-fields.js';
import type { FixSighting, Side } from './conversation.js';
import { LoggedSession } from './logged-session.js';
import type { Members } from './members.js';

/** BeginString, SenderCompID and TargetCompID. */
type Address = readonly [string, string, string];

interface Route {
  readonly address: Address;
  readonly session: LoggedSession;
  readonly side: Side;
}

/** Beyond this many, comparing with each route costs more than looking one up. */
const MAX_COMPARED = 8;

function addressOf(fix: FixMessage): Address {
  return [fix.get(Tag.BeginString) ?? '', fix.get(Tag.SenderCompID) ?? '', fix.get(Tag.TargetCompID) ?? ''];
}

function bears(fix: FixMessage, address: Address): boolean {
  return (
    fix.is(Tag.SenderCompID, address[1]) && fix.is(Tag.TargetCompID, address[2]) && fix.is(Tag.BeginString, address[0])
  );
}

/** Sorts a log's messages into sessions, by their version and CompIDs. */
export class LoggedSessions {
  private readonly routes: Route[] = [];
  private readonly byAddress = new Map<string, Route>();

  constructor(private readonly members: Members) {}

  take(sighting: FixSighting): void {
    const route = this.routeOf(sighting);
    if (route) route.session.take(sighting, route.side);
    else this.lost();
  }

  /** A message could not be read, so it may have been any session's. */
  lost(): void {
    for (const { session } of this.routes) session.settle();
    this.members.forget();
  }

  end(): void {
    for (const { session, side } of this.routes) if (side === 0) session.end();
  }

  private routeOf({ fix, kind }: FixSighting): Route | undefined {
    if (this.routes.length <= MAX_COMPARED)
      for (const route of this.routes) if (bears(fix, route.address)) return route;
    const address = addressOf(fix);
    const known = this.byAddress.get(address.join('\x01')) ?? this.misaddressed(fix, address);
    if (known || (kind === 'garbled' && address.includes(''))) return known;
    const [version, sender, target] = address;
    const session = new LoggedSession(this.members, version, [sender, target]);
    const routes: Route[] = [
      { address, session, side: 0 },
      { address: [version, target, sender], session, side: 1 },
    ];
    this.routes.push(...routes);
    for (const route of routes.toReversed()) this.byAddress.set(route.address.join('\x01'), route);
    return routes[0];
  }

  /** A message with one part of its address wrong still bears its session's next number. */
  private misaddressed(fix: FixMessage, given: Address): Route | undefined {
    if (fix.msgType === MsgType.Logon) return undefined;
    return this.routes
      .slice(-1000)
      .find(
        ({ address, session, side }) =>
          address.filter((part, index) => part !== given[index]).length === 1 && session.expects(side) === fix.seqNum,
      );
  }
}
