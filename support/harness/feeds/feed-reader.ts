import type { Frame } from '../../net/frame.js';
import type { FeedDialect, FeedLogin, FeedPacket } from '../../venues/common/feed.js';
import { Parties } from '../parties/parties.js';
import { Mismatch } from '../problems.js';
import type { Scene } from '../scene.js';
import type { Line } from '../venue-host.js';

export type Accepted = Extract<FeedPacket, { kind: 'accepted' }>;

export function feedDialect({ setup }: Scene): FeedDialect {
  if (!setup.feeds) throw new Error('This venue has no sequenced feeds');
  return setup.feeds;
}

/** One connection to a feed. It sends nothing unasked. */
export class FeedReader {
  /** What the venue has sent and no step has yet accounted for. */
  readonly unread: Frame[] = [];
  private readonly dialect: FeedDialect;

  private constructor(
    private readonly scene: Scene,
    readonly line: Line,
  ) {
    this.dialect = feedDialect(scene);
    scene.onFrame(
      (frame) =>
        frame.channel === line.channel && frame.from === 'venue' && frame.kind === 'message' && this.unread.push(frame),
    );
  }

  static async open(scene: Scene, endpoint: string): Promise<FeedReader> {
    return new FeedReader(scene, await scene.dial(endpoint));
  }

  sendLogin(login: Partial<FeedLogin>): void {
    const { id: username, password } = this.scene.prop(Parties).loginOf('another firm');
    this.line.connection.write(this.dialect.login({ username, password, sessionId: '', sequence: 1, ...login }));
  }

  async logIn(login: Partial<FeedLogin>): Promise<Accepted> {
    this.sendLogin(login);
    const packet = this.dialect.read(await this.next('A reply to the login'));
    if (packet.kind !== 'accepted')
      throw new Mismatch({ expected: 'The login is accepted', actual: `A packet of the kind "${packet.kind}"` });
    return packet;
  }

  /** The next packet that is not a heartbeat. */
  async next(expected: string): Promise<Frame> {
    const frame = await this.scene.expect(expected, () =>
      this.unread.find((each) => this.dialect.read(each).kind !== 'heartbeat'),
    );
    this.unread.splice(0, this.unread.indexOf(frame) + 1);
    return frame;
  }

  async nextMessage(expected: string): Promise<{ frame: Frame; message: Buffer }> {
    const frame = await this.next(expected);
    const packet = this.dialect.read(frame);
    if (packet.kind !== 'data')
      throw new Mismatch({ expected, actual: `A packet of the kind "${packet.kind}"`, frames: [frame] });
    return { frame, message: packet.message };
  }
}

/** The scenario's latest reader, which its steps call "the reader". */
export class CurrentReader {
  private reader: FeedReader | undefined;

  constructor(private readonly scene: Scene) {}

  async open(endpoint: string): Promise<FeedReader> {
    return (this.reader = await FeedReader.open(this.scene, endpoint));
  }

  get(): FeedReader {
    if (!this.reader) throw new Error('No step has connected a reader');
    return this.reader;
  }
}
