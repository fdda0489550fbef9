import { Presence } from '../member/presence.js';
import type { Scene } from '../scene.js';
import { holds, startNewDay } from './fresh-start.js';
import { expectBook, expectVolume, venueView, type Subject } from './market-beliefs.js';

/** What market control's `feed` command gives. */
export interface FeedView {
  /** The latest of the day's system events. */
  readonly hours: string;
  /** Of the latest message. */
  readonly time: string;
}

const MARKET_HOURS = 'Q';
const TOO_LATE = '15:00';

export async function feedView(scene: Scene): Promise<FeedView> {
  return (await scene.control('feed')) as FeedView;
}

/** The start of a scenario for a handler that builds on the whole day's messages. */
export class Following {
  private readonly volumes = new Map<string, number>();

  constructor(private readonly scene: Scene) {}

  async start(subject: Subject): Promise<void> {
    const { scene } = this;
    const { hours, time } = await feedView(scene);
    const doubted = scene.member.takeDoubt(subject.endpoint);
    if (doubted || hours !== MARKET_HOURS || time >= TOO_LATE || !(await this.isInStep(subject)))
      await startNewDay(scene, subject.endpoint);
    await scene.prop(Presence).ready(subject.endpoint);
    this.volumes.set(subject.symbol, (await venueView(scene, subject.symbol)).volume);
  }

  volumeAtStart(symbol: string): number {
    const volume = this.volumes.get(symbol);
    if (volume === undefined) throw new Error(`No step has the member follow ${symbol}`);
    return volume;
  }

  private async isInStep(subject: Subject): Promise<boolean> {
    const { scene } = this;
    await scene.prop(Presence).ready(subject.endpoint);
    const view = await venueView(scene, subject.symbol);
    return holds(scene, async () => {
      await expectBook(scene, subject, view);
      if (scene.setup.settings.member.uses.includes('trade-statistics'))
        await expectVolume(scene, subject, view.volume);
    });
  }
}
