import type { FieldWriter } from '../../../protocols/fix/writer.js';
import { opposite, type Side } from '../../../values/quantity.js';
import { SIDE_CODES } from '../../common/fix/order-fields.js';
import type { MarketEvent, Trade } from '../market/model.js';
import { valueOf } from '../market/order-checks.js';
import { MsgType, PartyIDSource, PartyRole, Status, Tag } from './dictionaries.js';
import type { ImcEndpoint } from './endpoints.js';
import { Gateway, type Surroundings, type User } from './gateway.js';
import { writeOrderAndTrade } from './reports.js';

type Party = readonly [id: string, source: string, role: number];

/** The document's own codes, so that an engine with a strict dictionary can read them. */
const ADDED_PARTY: Party = ['XOFF', PartyIDSource.MIC, PartyRole.ExecutingFirm];

/** Each session's state is the trades that it has yet to be sent. */
export class DropCopyGateway extends Gateway<Trade[]> {
  constructor(endpoint: ImcEndpoint, surroundings: Surroundings) {
    super(endpoint, surroundings, () => []);
  }

  protected override welcome(user: User<Trade[]>): void {
    for (const trade of user.today.splice(0))
      this.send(user, MsgType.TradeCaptureReport, (writer) => this.write(writer, trade));
  }

  protected hear(event: MarketEvent): void {
    if (event.type !== 'trade') return;
    for (const user of this.users.values()) {
      if (user.login.client !== event.trade.order.login.client) continue;
      user.today.push(event.trade);
      if (user.session.state === 'active') this.welcome(user);
    }
  }

  private write(writer: FieldWriter, trade: Trade): void {
    const { order, instrument } = trade;
    writeOrderAndTrade(writer, order, trade)
      .text(Tag.TradeReportID, this.dealer.newId('R'))
      .int(Tag.TradeReportTransType, 0)
      .text(Tag.TradeID, order.orderId)
      .text(Tag.ExecID, trade.execId)
      .text(Tag.ExecType, trade.quantity === order.quantity ? Status.Filled : Status.PartiallyFilled)
      .text(Tag.MatchType, '9')
      .text(Tag.SecurityID, instrument.isin)
      .text(Tag.IDSource, instrument.isin && '4')
      .text(Tag.SecurityExchange, instrument.primaryMic)
      .text(Tag.Currency, this.statedCurrency(instrument))
      .price(Tag.GrossTradeAmt, valueOf(trade))
      .time(Tag.TransactTime, trade.time, 9)
      .int(Tag.NoSides, 2);
    const added = this.surroundings.novelties.parties ? [ADDED_PARTY] : [];
    writeSide(writer, opposite(order.side), [
      [this.dealer.settings.mic, PartyIDSource.MIC, PartyRole.ExecutingFirm],
      ...added,
    ]);
    writeSide(writer, order.side, [...added, [order.login.client, PartyIDSource.Proprietary, PartyRole.ClientID]]);
    writer.text(Tag.Account, order.account);
  }
}

function writeSide(writer: FieldWriter, side: Side, parties: readonly Party[]): void {
  writer.text(Tag.Side, SIDE_CODES[side]).int(Tag.NoPartyIDs, parties.length);
  for (const [id, source, role] of parties)
    writer.text(Tag.PartyID, id).text(Tag.PartyIDSource, source).int(Tag.PartyRole, role);
}
