import type { Channel, Frame, Sender } from '../../net/frame.js';

export interface Breach {
  readonly expected: string;
  readonly actual: string;
  readonly frame: Frame;
  /** The offending field: a FIX tag, or a name. */
  readonly field?: number | string;
  readonly severity?: 'failure' | 'advisory';
}

export interface Judge {
  /** The traffic put this rule to the test. Without that, silence about a rule is no evidence. */
  tested(rule: string): void;
  broken(rule: string, breach: Breach): void;
}

/** Watches a member's traffic, and the venue's replies, for breaches of a few rules. */
export interface Check {
  readonly rules: readonly string[];
  /** Whether it is shown frames like these. Without this, it is shown all. */
  wants?(endpoint: string, from: Sender, msgType: string | undefined): boolean;
  /** The function it returns sees those frames, in order. */
  watch(judge: Judge): (frame: Frame) => void;
}

type Watch = (frame: Frame) => void;
type Routes = Map<string | undefined, readonly Watch[]>;

/** Made-up MsgTypes must not fill the memory. */
const MAX_ROUTES = 256;

/** One function that shows each frame to the checks that want it. A venue has dozens, and a frame concerns few. */
export function watchAll(checks: readonly Check[], judge: Judge): Watch {
  const watches = checks.map((check) => check.watch(judge));
  const routesOn = stateBy<string, Record<Sender, Routes>>(() => ({ member: new Map(), venue: new Map() }));
  return (frame) => {
    const { channel, from, fix } = frame;
    const { member, venue } = routesOn(channel.endpoint);
    const routes = from === 'member' ? member : venue;
    let wanting = routes.get(fix?.msgType);
    if (!wanting) {
      wanting = watches.filter((_, index) => checks[index]!.wants?.(channel.endpoint, from, fix?.msgType) ?? true);
      if (routes.size < MAX_ROUTES) routes.set(fix?.msgType, wanting);
    }
    for (const watch of wanting) watch(frame);
  };
}

/** Reports a shared check's results also under the venue's own rules that say the same. */
export function restated(check: Check, restatements: Readonly<Record<string, string>>): Check {
  if (!check.rules.some((rule) => restatements[rule])) return check;
  return {
    ...check,
    rules: check.rules.flatMap((rule) => [rule, restatements[rule] ?? []].flat()),
    watch: (judge) =>
      check.watch({
        tested(rule) {
          judge.tested(rule);
          if (restatements[rule]) judge.tested(restatements[rule]);
        },
        broken(rule, breach) {
          judge.broken(rule, breach);
          if (restatements[rule]) judge.broken(restatements[rule], breach);
        },
      }),
  };
}

/** Shows a check the traffic of one endpoint alone. */
export function onEndpoint(endpoint: string, check: Check): Check {
  return {
    rules: check.rules,
    wants: (name, from, msgType) => name === endpoint && (check.wants?.(name, from, msgType) ?? true),
    watch: (judge) => check.watch(judge),
  };
}

/** Several checks behind one quick question, for those that most frames do not concern. */
export function onlyWhen(concerns: (frame: Frame) => boolean, checks: readonly Check[]): Check {
  return {
    rules: checks.flatMap(({ rules }) => rules),
    wants: (...frames) => checks.some((check) => check.wants?.(...frames) ?? true),
    watch(judge) {
      const see = watchAll(checks, judge);
      return (frame) => void (concerns(frame) && see(frame));
    },
  };
}

/** Keeps a check's state apart for each key, such as a login. */
export function stateBy<Key, State>(
  create: () => State,
  states: { get(key: Key): State | undefined; set(key: Key, state: State): unknown } = new Map<Key, State>(),
): (key: Key) => State {
  // Frames come in long runs from one member.
  let latest: { readonly key: Key; readonly state: State } | undefined;
  return (key) => {
    if (latest && latest.key === key) return latest.state;
    let state = states.get(key);
    if (state === undefined) states.set(key, (state = create()));
    latest = { key, state };
    return state;
  };
}

/** The same for each connection, whose state goes when it does. */
export function stateByChannel<State>(create: () => State): (channel: Channel) => State {
  return stateBy(create, new WeakMap<Channel, State>());
}
