import type { Channel, Frame } from '../../net/frame.js';
import { MsgType, Tag } from '../../protocols/fix/standard-fields.js';
import { SECOND } from '../../values/time.js';
import type { View } from '../../venues/common/driver/market-data-asks.js';
import type { AskOf } from '../../venues/common/driver/vocabulary.js';
import { Presence } from '../member/presence.js';
import { Parties } from '../parties/parties.js';
import { Mismatch } from '../problems.js';
import type { Scene } from '../scene.js';

// The member's requests on a FIX market data connection.

export interface Subscription {
  readonly endpoint: string;
  readonly symbol: string;
  readonly view: View;
}

const REFUSALS: readonly string[] = [MsgType.MarketDataRequestReject, MsgType.BusinessMessageReject, MsgType.Reject];

/** A connection outlives a scenario, and so do its subscriptions. */
const asked = new WeakMap<Channel, Set<string>>();

async function askedOn(scene: Scene, endpoint: string): Promise<Set<string>> {
  const { channel } = await scene.prop(Presence).line(endpoint);
  if (!asked.has(channel)) asked.set(channel, new Set());
  return asked.get(channel)!;
}

/** Asks for a subscription, unless this connection has been asked for the one called `key` before. */
export async function askOnce(
  scene: Scene,
  ask: AskOf<'subscribe'> | AskOf<'follow'>,
  key: string,
  msgType: string,
): Promise<void> {
  const member = await scene.prop(Parties).member(ask.endpoint);
  const known = await askedOn(scene, ask.endpoint);
  if (known.has(key)) return;
  const [from, heard] = [member.sent.length, member.received.length];
  await scene.member.ask<'subscribe' | 'follow'>(ask, scene.signal);
  known.add(key);
  // No request is no fault: a gateway may have subscribed by itself when it logged on.
  const requested = (): boolean => member.sent.slice(from).some(({ fix }) => fix!.msgType === msgType);
  await scene.time.until(requested, scene.setup.settings.timeouts.answer * SECOND, scene.signal);
  await member.sync();
  if (member.received.slice(heard).some(({ fix }) => REFUSALS.includes(fix!.msgType))) known.delete(key);
}

export function subscribe(scene: Scene, subscription: Subscription): Promise<void> {
  const { symbol, view } = subscription;
  const ask = { ask: 'subscribe', ...subscription, ...scene.setup.orders?.namesOf(symbol) } as const;
  return askOnce(scene, ask, `${view} ${symbol}`, MsgType.MarketDataRequest);
}

export async function unsubscribe(scene: Scene, subscription: Subscription): Promise<void> {
  const { endpoint, symbol, view } = subscription;
  const member = await scene.prop(Parties).member(endpoint);
  const from = member.sent.length;
  await scene.member.ask({ ask: 'unsubscribe', ...subscription, ...scene.setup.orders?.namesOf(symbol) }, scene.signal);
  (await askedOn(scene, endpoint)).delete(`${view} ${symbol}`);
  await member.sends(MsgType.MarketDataRequest, from, 'A Market Data Request that ends the subscription');
  await member.sync();
}

export async function requestInstruments(scene: Scene, endpoint: string): Promise<void> {
  const member = await scene.prop(Parties).member(endpoint);
  const from = member.sent.length;
  await scene.member.ask({ ask: 'request-instruments', endpoint }, scene.signal);
  await member.sends(MsgType.SecurityListRequest, from, 'A Security List Request');
  await member.sync();
}

/** The symbols of the Security Lists that the member has been sent in this scenario. */
export function listedSymbols(scene: Scene, endpoint: string): string[] {
  const isList = ({ channel, fix }: Frame): boolean =>
    channel.watched && channel.endpoint === endpoint && fix?.msgType === MsgType.SecurityList;
  const symbols = new Set(scene.frames.filter(isList).flatMap(({ fix }) => fix!.all(Tag.Symbol)));
  if (symbols.size > 0) return [...symbols];
  throw new Mismatch({ expected: 'A request that the venue answers with its instruments', actual: 'It listed none' });
}
