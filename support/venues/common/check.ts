import type { Frame } from '../../net/frame.js';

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
  /** The function it returns sees every frame, in order. */
  watch(judge: Judge): (frame: Frame) => void;
}

/** One function that shows each frame to all the checks. */
export function watchAll(checks: readonly Check[], judge: Judge): (frame: Frame) => void {
  const watches = checks.map((check) => check.watch(judge));
  return (frame) => {
    for (const watch of watches) watch(frame);
  };
}

/** Reports a shared check's results also under the venue's own rules that say the same. */
export function restated(check: Check, restatements: Readonly<Record<string, string>>): Check {
  return {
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
    watch(judge) {
      const see = check.watch(judge);
      return (frame) => (frame.channel.endpoint === endpoint ? see(frame) : undefined);
    },
  };
}

/** Keeps a check's state apart for each key, such as a connection or a login. */
export function stateBy<Key, State>(create: () => State): (key: Key) => State {
  const states = new Map<Key, State>();
  return (key) => {
    let state = states.get(key);
    if (state === undefined) states.set(key, (state = create()));
    return state;
  };
}
