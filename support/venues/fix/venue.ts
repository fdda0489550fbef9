import { z } from 'zod';
import { InputError } from '../../input/input-error.js';
import { positivePrice } from '../../input/scalars.js';
import type { FixMessage } from '../../protocols/fix/message.js';
import { FixAcceptor } from '../../protocols/fix/session/acceptor.js';
import type { FixSession } from '../../protocols/fix/session/session.js';
import { BusinessRejectReason, MsgType, SessionRejectReason, Tag } from '../../protocols/fix/standard-fields.js';
import { Calendar } from '../../values/calendar.js';
import type { Background } from '../common/background.js';
import { clockControl } from '../common/clock-control.js';
import { controlCommand, type ControlCommand } from '../common/control.js';
import { dropConnections } from '../common/disorder.js';
import { PlantedRejections } from '../common/fix/planted-rejections.js';
import type { FixEndpoint, ReferenceVenue, VenueEnvironment } from '../common/profile.js';
import { background } from './background.js';
import { takesOrders } from './dialect.js';
import { Echo } from './echo.js';
import { hasCredentials, ORDER_ENTRY } from './endpoint.js';
import { Orders } from './orders.js';
import type { FixSettings } from './settings.js';

const ORDER_REQUESTS: readonly string[] = [
  MsgType.NewOrderSingle,
  MsgType.OrderCancelRequest,
  MsgType.OrderCancelReplaceRequest,
  MsgType.OrderStatusRequest,
];

interface Account {
  readonly session: FixSession;
  readonly orders: Orders;
  readonly echo: Echo;
}

const amount = z.preprocess(String, positivePrice).optional();

/** A plain acceptor, with just enough business behind it to give a session something to carry. */
export class PlainVenue implements ReferenceVenue {
  readonly fix: ReferenceVenue['fix'];
  readonly feeds = new Map();
  readonly controls: readonly ControlCommand[];
  readonly background: Background;
  private readonly accounts = new Map<string, Account>();
  private readonly planted = new PlantedRejections();
  private available = true;

  constructor(
    private readonly settings: FixSettings,
    endpoint: FixEndpoint,
    { sessionClock: clock, marketClock }: VenueEnvironment,
  ) {
    const acceptor = new FixAcceptor({ ...endpoint, clock });
    this.fix = new Map([[ORDER_ENTRY, acceptor]]);
    let ids = 0;
    for (const login of settings.logins) {
      const session = acceptor.addSession(login.id, {
        refuseLogon: (logon) => (hasCredentials(endpoint, login, logon) ? undefined : 'Invalid username or password'),
        message: (message) => this.receive(account, message),
        disconnected: () => settings.resetOnDisconnect && forget(account),
      });
      const account = {
        session,
        orders: new Orders(session, (prefix) => `${prefix}${++ids}`),
        echo: new Echo(session),
      };
      this.accounts.set(login.id, account);
    }
    this.controls = [...this.commands, clockControl(new Calendar('UTC'), marketClock)];
    this.background = background({
      clock: marketClock,
      accounts: [...this.accounts.values()].map(({ orders }) => orders),
      setAvailable: (available) => (this.available = available),
      dropConnections: () => dropConnections(acceptor),
    });
  }

  private readonly commands: readonly ControlCommand[] = [
    controlCommand(
      'fill',
      "Fill a member's order, named by its ClOrdID. By default its latest, whole, at its limit",
      z.object({ member: z.string(), quantity: amount, price: amount, order: z.string().optional() }),
      ({ member, ...fill }) => this.account(member).orders.fill(fill),
    ),
    controlCommand(
      'application',
      'Take the application down, so that each request draws a Business Message Reject, or bring it up',
      z.object({ state: z.enum(['up', 'down']) }),
      ({ state }) => void (this.available = state === 'up'),
    ),
    controlCommand('logout', 'Log a member out', z.object({ member: z.string() }), ({ member }) =>
      this.account(member).session.logout('Logged out by market control'),
    ),
    controlCommand('new-day', 'Log everyone out, forget all orders and start the numbers at 1', z.object({}), () => {
      for (const account of this.accounts.values()) {
        account.session.leave('End of day');
        account.session.reset();
        forget(account);
      }
    }),
    this.planted.command,
  ];

  tidy(): void {
    this.planted.clear();
    this.available = true;
    for (const { orders } of this.accounts.values()) orders.cancelAll();
  }

  private account(member: string): Account {
    const account = this.accounts.get(member);
    if (account) return account;
    throw new InputError(`There is no member ${member}. There are: ${[...this.accounts.keys()].join(', ')}`);
  }

  private receive({ session, orders, echo }: Account, message: FixMessage): void {
    const { thirdParties, dictionary } = this.settings;
    const tag = [Tag.OnBehalfOfCompID, Tag.DeliverToCompID].find(
      (each) => thirdParties && message.has(each) && !thirdParties.includes(message.get(each)!),
    );
    if (tag) {
      const text = `${dictionary.label(tag)} is ${message.get(tag)}, which is not agreed`;
      return session.reject(message, { reason: SessionRejectReason.CompIDProblem, tag, text });
    }
    const refuse = (reason: number, text: string): void => {
      // Two sides that rejected each other's rejections would never stop.
      if (message.msgType === MsgType.BusinessMessageReject) return;
      session.rejectBusiness(message, reason, text, message.get(Tag.ClOrdID));
    };
    if (!this.available)
      return refuse(BusinessRejectReason.ApplicationNotAvailable, 'The application is not available');
    if (this.settings.echo) return echo.receive(message);
    if (!ORDER_REQUESTS.includes(message.msgType) || !takesOrders(dictionary)) {
      return refuse(BusinessRejectReason.UnsupportedMessageType, 'Unsupported Message Type');
    }
    const planted = this.planted.spring(session, message);
    if (planted !== true) orders.receive(message, planted || undefined);
  }
}

function forget({ orders, echo }: Account): void {
  orders.forget();
  echo.forget();
}
