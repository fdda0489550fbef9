import { namesOf } from '../../../protocols/fix/declare.js';
import type { Fields, FieldView, FixMessage } from '../../../protocols/fix/message.js';
import type { Topic } from '../../common/driver/reference-asks.js';
import type { AnswerTo } from '../../common/driver/vocabulary.js';
import type { AskHandlers } from '../../common/simulator.js';
import { EXCHANGE_SYMBOL, MARKET_ID, Tag } from '../fix/fields.js';
import {
  ALL_SECURITIES,
  MARKET_DATA_DICTIONARY as DICTIONARY,
  MsgType,
  SecurityRequestResult,
  SecurityTradingStatus,
  Subscription,
} from '../market-data/dictionary.js';
import { SESSION_CODES, STAGE_CODES } from '../market-data/statuses.js';
import type { Naming } from '../order-entry/dialect.js';

export type Send = (msgType: string, idTag: number, fields: Fields) => string;

const STAGES = namesOf(STAGE_CODES);
const SESSION_STATUSES = namesOf(SESSION_CODES);
const ISIN = '4';

function readDefinition(list: FixMessage, entry: FieldView): AnswerTo<'instrument'> {
  const alternatives = DICTIONARY.entries(list, Tag.NoSecurityAltID, entry);
  return {
    stage: STAGES.get(entry.get(Tag.SecurityStatus)) ?? 'unknown',
    securityId: entry.get(Tag.SecurityID),
    isin: alternatives.find((each) => each.get(Tag.SecurityAltIDSource) === ISIN)?.get(Tag.SecurityAltID),
    tick: entry.get(Tag.MinPriceIncrement),
    strike: entry.get(Tag.StrikePrice),
    underlying: entry.get(Tag.UnderlyingSymbol),
  };
}

/** The simulator's instrument list and statuses. */
export class ReferenceReader {
  private definitions = new Map<string, AnswerTo<'instrument'>>();
  /** The fragments so far of a list that was asked for. */
  private arriving = new Map<string, AnswerTo<'instrument'>>();
  /** By SecurityID. */
  private readonly statuses = new Map<string | undefined, string | undefined>();
  private readonly followed = new Set<string>();
  private sessionStatus: string | undefined;

  constructor(
    private readonly send: Send,
    private readonly nameOf: Naming,
  ) {}

  readonly handlers: AskHandlers = {
    'request-instruments': () => this.request('instruments', Subscription.Snapshot),
    follow: ({ topic, symbol }) => {
      if (!this.followed.has(`${topic} ${symbol}`)) this.request(topic, Subscription.Subscribe, symbol);
      this.followed.add(`${topic} ${symbol}`);
    },
    instruments: () => ({ symbols: [...this.definitions.keys()] }),
    instrument: ({ symbol }) => this.definitions.get(symbol) ?? { stage: 'unknown' },
    'session-status': () => ({ status: SESSION_STATUSES.get(this.sessionStatus) ?? 'unknown' }),
    'trading-status': ({ symbol }) => {
      const reason = this.statuses.get(this.nameOf(symbol).securityId);
      if (reason === undefined || Number(reason) === SecurityTradingStatus.UnknownSymbol) return { status: 'unknown' };
      return { status: Number(reason) === SecurityTradingStatus.Open ? 'trading' : 'halted', reason };
    },
  };

  message(message: FixMessage): void {
    if (message.msgType === MsgType.SecurityList) this.readList(message);
    else if (message.msgType === MsgType.TradingSessionStatus) this.sessionStatus = message.get(Tag.TradSesStatus);
    else if (message.msgType === MsgType.SecurityStatus)
      this.statuses.set(message.get(Tag.SecurityID), message.get(Tag.SecurityTradingStatus));
  }

  disconnected(): void {
    this.followed.clear();
    this.arriving.clear();
  }

  private readList(list: FixMessage): void {
    const result = list.int(Tag.SecurityRequestResult);
    const into = result === undefined ? this.definitions : this.arriving;
    for (const entry of DICTIONARY.entries(list, Tag.NoRelatedSym))
      into.set(entry.get(Tag.Symbol)!, readDefinition(list, entry));
    if (result === SecurityRequestResult.Valid && list.flag(Tag.LastFragment))
      [this.definitions, this.arriving] = [this.arriving, new Map<string, AnswerTo<'instrument'>>()];
  }

  private request(topic: Topic, kind: string, symbol = ''): void {
    const subscription = [Tag.SubscriptionRequestType, kind] as const;
    if (topic === 'instruments') {
      const all = [Tag.SecurityListRequestType, `${ALL_SECURITIES}`] as const;
      this.send(MsgType.SecurityListRequest, Tag.SecurityReqID, [all, subscription]);
    } else if (topic === 'session-status') {
      this.send(MsgType.TradingSessionStatusRequest, Tag.TradSesReqID, [[Tag.MarketID, MARKET_ID], subscription]);
    } else {
      this.send(MsgType.SecurityStatusRequest, Tag.SecurityStatusReqID, [
        [Tag.SecurityID, this.nameOf(symbol).securityId],
        [Tag.SecurityIDSource, EXCHANGE_SYMBOL],
        subscription,
      ]);
    }
  }
}
