export const FEEDS = ['hybridbook', 'vbbo', 'market-by-limit', 'alp'] as const;
export const TRADING_GROUPS = [1, 2, 3, 4] as const;

export type Feed = (typeof FEEDS)[number];

export function feedEndpoint(feed: Feed, tradingGroup: number): string {
  return `${feed}-${tradingGroup}`;
}

export const FEED_ENDPOINTS: readonly string[] = FEEDS.flatMap((feed) =>
  TRADING_GROUPS.map((group) => feedEndpoint(feed, group)),
);
