// What the console's server and its page say to each other. It is private to the two, and may change with a release.

export interface ShownMessage {
  readonly number: number;
  readonly time: string;
  readonly endpoint: string;
  readonly login?: string;
  readonly from: 'member' | 'venue';
  readonly kind: string;
  readonly title: string;
  readonly raw: string;
  readonly fields?: readonly { name: string; value: string; tag?: number; meaning?: string }[];
}

export interface TrafficFilter {
  readonly text: string;
  readonly endpoint: string;
  readonly login: string;
  readonly from: string;
  readonly heartbeats: boolean;
  /** The number of a message, to see the whole life of its order. 0 for none. */
  readonly lifeOf: number;
}

export interface TrafficView {
  /** Newest first, apart from an order's life. */
  readonly messages: readonly ShownMessage[];
  readonly total: number;
  /** Messages that came too fast to be searched. */
  readonly skipped: number;
}

export interface ShownSession {
  readonly endpoint: string;
  readonly protocol: string;
  readonly login: string;
  readonly state: string;
  readonly live: boolean;
  readonly nextIn?: number;
  readonly nextOut?: number;
  readonly detail: string;
}

export interface ShownFinding {
  readonly rule: string;
  readonly title: string;
  readonly source: string;
  readonly severity: string;
  readonly count: number;
  readonly expected?: string;
  readonly actual: string;
  readonly field?: number | string;
  readonly messages: readonly ShownMessage[];
}

export interface Level {
  readonly quantity: number;
  readonly price: string;
}

export interface ShownMarket {
  readonly symbol: string;
  readonly status: { readonly words: string; readonly trading: boolean };
  readonly bids: readonly Level[];
  readonly offers: readonly Level[];
  /** Oldest first. */
  readonly trades: readonly (Level & { readonly time: string; readonly cancelled: boolean })[];
}

export interface FormField {
  readonly name: string;
  readonly label: string;
  readonly required: boolean;
  readonly choices?: readonly string[];
  /** What is typed is JSON, such as a number, and not text. */
  readonly json?: boolean;
}

export interface ControlForm {
  readonly name: string;
  readonly summary: string;
  readonly fields: readonly FormField[];
}

export interface Prompt {
  readonly id: number;
  readonly kind: 'question' | 'retry';
  readonly fields: readonly FormField[];
  readonly problem?: string;
}

export interface ShownRun {
  readonly attended: boolean;
  readonly scenarios: readonly { rule: string; name: string; feature: string; status: string; reason?: string }[];
  readonly current: number;
  readonly instruction?: string;
  readonly prompt?: Prompt;
  readonly arrived: readonly ShownMessage[];
}

export interface Ending {
  readonly verdict: string;
  readonly demonstration: boolean;
  readonly stopped?: string;
  readonly counts: Readonly<Record<string, number>>;
  readonly folder: string;
  /** The server ends with the run, so the page gets the files themselves. */
  readonly certificate: string;
  readonly report: string;
}

export interface About {
  readonly title: string;
  readonly mode: 'serve' | 'certify';
  readonly endpoints: readonly { name: string; address: string; protocol: string; compId?: string }[];
  readonly logins: readonly string[];
  readonly symbols: readonly string[];
  readonly controls: readonly ControlForm[];
}

/** An update holds the parts that have changed. */
export interface ConsoleState {
  readonly about?: About;
  readonly marketTime?: string;
  readonly sessions?: readonly ShownSession[];
  readonly traffic?: TrafficView;
  readonly findings?: readonly ShownFinding[];
  readonly market?: ShownMarket;
  readonly run?: ShownRun;
  readonly ending?: Ending;
}

export type PageRequest =
  /** A part that the page does not ask for is not worked out. */
  | { readonly type: 'watch'; readonly symbol?: string; readonly filter?: TrafficFilter }
  | { readonly type: 'answer'; readonly prompt: number; readonly values: Readonly<Record<string, string>> }
  | { readonly type: 'retry' | 'skip' | 'quit' };
