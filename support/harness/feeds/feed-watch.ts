import type { Frame } from '../../net/frame.js';
import { Mismatch } from '../problems.js';
import type { Prop, Scene } from '../scene.js';
import { describeRow, sameName, type Row } from '../tables/cells.js';
import { differenceFromFields, differenceFromSlices } from '../tables/feed-match.js';
import { VenueHost } from '../venue-host.js';
import { feedDialect, FeedReader } from './feed-reader.js';

export interface Published {
  readonly frame: Frame;
  readonly message: Buffer;
}

/** What each feed has published since the last `When` began. It is read back over a socket, as any member could. */
export class FeedWatch implements Prop {
  private readonly marks = new Map<string, { sessionId: string; sequence: number }>();

  constructor(private readonly scene: Scene) {}

  async mark(): Promise<void> {
    const { site, scenario, setup } = this.scene;
    if (site instanceof VenueHost) {
      for (const [endpoint, { sessionId, nextSequence }] of site.venue.feeds)
        this.marks.set(endpoint, { sessionId, sequence: nextSequence });
      return;
    }
    // A target has to be asked, so only the feeds that the scenario expects something of are.
    const expectations = scenario.steps.filter(({ text }) => text.includes('publish'));
    for (const { name, fix } of setup.endpoints) {
      if (!fix && expectations.some(({ text }) => text.split(' ').includes(name)))
        this.marks.set(name, await this.end(name));
    }
  }

  /** A login for live messages only tells where the feed now ends. */
  private async end(endpoint: string): Promise<{ sessionId: string; sequence: number }> {
    const probe = await FeedReader.open(this.scene, endpoint);
    const end = await probe.logIn({ sequence: 0 });
    probe.line.connection.destroy();
    return end;
  }

  async published(endpoint: string): Promise<Published[]> {
    const end = await this.end(endpoint);
    const mark = this.marks.get(endpoint);
    const sequence = mark?.sessionId === end.sessionId ? mark.sequence : 1;
    const reader = await FeedReader.open(this.scene, endpoint);
    await reader.logIn({ sequence });
    const published: Published[] = [];
    for (let next = sequence; next < end.sequence; next++)
      published.push(await reader.nextMessage(`Message ${next} of ${endpoint}`));
    reader.line.connection.destroy();
    return published;
  }

  /** These messages, in this order, and no others. A symbol or a name leaves out those that have another. */
  async expect(endpoint: string, rows: readonly Row[], symbol?: string, name?: string): Promise<void> {
    const dialect = feedDialect(this.scene);
    const published = (await this.published(endpoint))
      .filter(({ message }) => symbol === undefined || [symbol, undefined].includes(dialect.symbolOf(message)))
      .filter(({ message }) => name === undefined || sameName(dialect.decode(message).title, name));
    for (let index = 0; index < Math.max(rows.length, published.length); index++) {
      const [row, message] = [rows[index], published[index]?.message];
      const difference =
        row && message
          ? differenceFromFields(row, message, dialect, this.scene)
          : {
              expected: row ? describeRow(row) : `Nothing more on ${endpoint}`,
              actual: message ? dialect.decode(message).title : 'Nothing more',
            };
      if (difference)
        throw new Mismatch({ ...difference, frames: published.slice(0, index + 1).map(({ frame }) => frame) });
    }
  }

  /** Slices the latest message of this name. */
  async expectSlices(endpoint: string, name: string, rows: readonly Row[]): Promise<void> {
    const dialect = feedDialect(this.scene);
    const latest = (await this.published(endpoint)).findLast(({ message }) =>
      sameName(dialect.decode(message).title, name),
    );
    if (!latest) throw new Mismatch({ cause: 'silence', expected: `${name} on ${endpoint}`, actual: 'There is none' });
    const difference = differenceFromSlices(rows, latest.message, this.scene);
    if (difference) throw new Mismatch({ ...difference, frames: [latest.frame] });
  }
}
