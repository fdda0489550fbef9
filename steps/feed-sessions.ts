import { Given, Then, When, type DataTable } from '@cucumber/cucumber';
import { CurrentReader, feedDialect, type FeedReader } from '../support/harness/feeds/feed-reader.js';
import { Presence } from '../support/harness/member/presence.js';
import { trickle } from '../support/harness/member/wire-faults.js';
import { Mismatch } from '../support/harness/problems.js';
import {
  cellMatches,
  cellOf,
  describeRow,
  rowsOf,
  shown,
  unescaped,
  valueOf,
} from '../support/harness/tables/cells.js';
import { differenceFromFields, differenceFromSlices } from '../support/harness/tables/feed-match.js';
import type { Frame } from '../support/net/frame.js';
import { SECOND } from '../support/values/time.js';
import type { VenueWorld } from './world.js';

// The session layer of a sequenced feed.

function reader({ scene }: VenueWorld): FeedReader {
  return scene.prop(CurrentReader).get();
}

function bytesOf(text: string): Buffer {
  return Buffer.from(unescaped(text), 'latin1');
}

/** The packets of one kind that the member has sent to an endpoint in this scenario. */
function memberPackets({ scene }: VenueWorld, endpoint: string, kind: string): Frame[] {
  return scene.frames.filter(
    (frame) =>
      frame.channel.watched &&
      frame.channel.endpoint === endpoint &&
      frame.from === 'member' &&
      frame.kind === 'message' &&
      feedDialect(scene).read(frame).kind === kind,
  );
}

Given('a reader connects to {endpoint}', async function (this: VenueWorld, endpoint: string) {
  await this.scene.prop(CurrentReader).open(endpoint);
});

Given('a reader is logged in to {endpoint} for live messages', async function (this: VenueWorld, endpoint: string) {
  await (await this.scene.prop(CurrentReader).open(endpoint)).logIn({ sequence: 0 });
});

When('a reader logs in to {endpoint} with:', async function (this: VenueWorld, endpoint: string, table: DataTable) {
  const [row = []] = rowsOf(table.raw());
  const login = Object.fromEntries(row.map(([name, cell]) => [name, valueOf(cell, this.scene)]));
  const sequence = Number(valueOf(cellOf(row, 'sequence') ?? '1', this.scene));
  (await this.scene.prop(CurrentReader).open(endpoint)).sendLogin({ ...login, sequence });
});

When('the reader sends {string}', async function (this: VenueWorld, text: string) {
  reader(this).line.connection.write(bytesOf(text));
  await this.scene.time.pause();
});

When('the reader sends {string} one byte at a time', function (this: VenueWorld, text: string) {
  return trickle(this.scene, reader(this).line.connection, bytesOf(text), () => 1);
});

Then('the reader is sent a packet with these bytes:', async function (this: VenueWorld, table: DataTable) {
  const frame = await reader(this).next('A packet');
  const difference = differenceFromSlices(rowsOf(table.raw()), frame.bytes, this.scene);
  if (difference) throw new Mismatch(difference);
});

Then("the reader's login is accepted at sequence number {int}", async function (this: VenueWorld, sequence: number) {
  const expected = `The login is accepted at sequence number ${sequence}`;
  const packet = feedDialect(this.scene).read(await reader(this).next(expected));
  if (packet.kind !== 'accepted' || packet.sequence !== sequence)
    throw new Mismatch({ expected, actual: JSON.stringify(packet) });
});

Given(
  /^a reader logs in to (\S+) for live messages, and is given (\{\w+\}) and (\{\w+\})$/,
  async function (this: VenueWorld, endpoint: string, session: string, next: string) {
    const { sessionId, sequence } = await (await this.scene.prop(CurrentReader).open(endpoint)).logIn({ sequence: 0 });
    this.scene.labels.set(session, sessionId).set(next, `${sequence}`);
  },
);

Then(
  /^the reader's login is accepted for (\{\w+\}) at (\{\w+\})$/,
  async function (this: VenueWorld, session: string, next: string) {
    const expected = `The login is accepted for ${shown(session, this.scene)} at ${shown(next, this.scene)}`;
    const packet = feedDialect(this.scene).read(await reader(this).next(expected));
    const is = (cell: string, value: string): boolean => cellMatches(cell, value, this.scene, Object.is);
    if (packet.kind !== 'accepted' || !is(session, packet.sessionId) || !is(next, `${packet.sequence}`))
      throw new Mismatch({ expected, actual: JSON.stringify(packet) });
  },
);

Then(
  /^the reader is sent one message for each number below (\{\w+\})$/,
  async function (this: VenueWorld, next: string) {
    await this.scene.time.pause();
    const expected = Number(valueOf(next, this.scene)) - 1;
    const { length } = reader(this).unread.filter((frame) => feedDialect(this.scene).read(frame).kind === 'data');
    if (length !== expected) throw new Mismatch({ expected: `${expected} messages`, actual: `${length}` });
  },
);

Then('the reader is sent', async function (this: VenueWorld, table: DataTable) {
  for (const row of rowsOf(table.raw())) {
    const { message } = await reader(this).nextMessage(describeRow(row));
    const difference = differenceFromFields(row, message, feedDialect(this.scene), this.scene);
    if (difference) throw new Mismatch(difference);
  }
});

Then('all else that the reader is sent is {string}', async function (this: VenueWorld, text: string) {
  await this.scene.time.pause();
  const actual = Buffer.concat(
    reader(this)
      .unread.splice(0)
      .map(({ bytes }) => bytes),
  ).toString('latin1');
  if (actual !== unescaped(text)) throw new Mismatch({ expected: `The bytes "${text}"`, actual: `"${actual}"` });
});

Then('the reader is disconnected', async function (this: VenueWorld) {
  await this.scene.expect('The venue closes the connection', () => !reader(this).line.connection.open, SECOND / 2);
});

Then('the reader is still connected', async function (this: VenueWorld) {
  await this.scene.expect('The connection stays open', () => reader(this).line.connection.open, 0);
});

When(
  '{endpoint} sends the member the packet {string}',
  async function (this: VenueWorld, endpoint: string, text: string) {
    (await this.scene.prop(Presence).line(endpoint)).connection.write(bytesOf(text));
  },
);

Then(
  'the member sends {endpoint} a heartbeat within {int} seconds',
  async function (this: VenueWorld, endpoint: string, seconds: number) {
    await this.scene.expect(
      `A heartbeat on ${endpoint}`,
      () => memberPackets(this, endpoint, 'heartbeat')[0],
      seconds * SECOND,
    );
  },
);

Then('the member has sent {endpoint} a logout request', async function (this: VenueWorld, endpoint: string) {
  await this.scene.expect(`A logout request on ${endpoint}`, () => memberPackets(this, endpoint, 'logout')[0], 0);
});
