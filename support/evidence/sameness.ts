import type { Introduction, RunHeader, RunRecord } from './record.js';

// Evidence from two sittings or two runs may be joined only if both tested the same thing.

type Traits = Readonly<Record<string, string | undefined>>;

export function declaredTraits({ command, venues, seat, member, target }: RunHeader): Traits {
  if (command !== 'certify')
    return {
      'the kind of run': command,
      'the venue under test': target === undefined ? 'the reference venue' : 'a target',
    };
  return {
    'the kind of run': command,
    'the venue': venues.map(({ name }) => name).join(', '),
    'the member': seat === 'simulated' ? 'simulated' : 'a gateway',
    'the firm': member?.firm,
    'the gateway': member?.gateway,
    'the gateway version': member?.version,
    'the login': member?.login,
    'the scope of roles': member?.roles.toSorted().join(', '),
    'the scope of capabilities': member?.uses.toSorted().join(', '),
  };
}

export function introducedTraits({ gateway, version, simulated }: Introduction): Traits {
  return {
    'the gateway': gateway,
    'the gateway version': version,
    'the member': simulated ? 'simulated' : 'a gateway',
  };
}

/** In words: the first trait that differs. */
export function difference(before: Traits, now: Traits): string | undefined {
  const trait = Object.keys(before).find((name) => before[name] !== now[name]);
  const shown = (value: string | undefined): string => (value === undefined ? 'not stated' : JSON.stringify(value));
  return trait && `${trait} was ${shown(before[trait])}, and is now ${shown(now[trait])}`;
}

export function differenceOfRuns(first: RunRecord, other: RunRecord): string | undefined {
  return (
    difference(declaredTraits(first.header), declaredTraits(other.header)) ??
    difference({ 'the release': first.header.release }, { 'the release': other.header.release }) ??
    (first.introduction &&
      other.introduction &&
      difference(introducedTraits(first.introduction), introducedTraits(other.introduction)))
  );
}
