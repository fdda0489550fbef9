import type { Cause, SeatKind, Status } from './record.js';

// The words that every report uses for the same thing.

export const STATUS_WORDS: Readonly<Record<Status, string>> = {
  fail: 'Failed',
  'not-run': 'Not run',
  waived: 'Waived',
  advisory: 'Advisory',
  pass: 'Passed',
  'not-applicable': 'Not applicable',
};

export const STATUS_MEANINGS: Readonly<Record<Status, string>> = {
  fail: 'The rule was broken.',
  'not-run': 'The rule was not put to the test. Nothing is known about it.',
  waived: 'A named person set the rule aside. It does not count toward the verdict.',
  advisory: 'Allowed, but not what is recommended. It does not count toward the verdict.',
  pass: 'The rule was put to the test, and was kept.',
  'not-applicable': 'The rule lies outside the declared scope, or does not hold on this venue.',
};

export const CAUSE_WORDS: Readonly<Record<Cause, string>> = {
  message: 'A message was wrong',
  silence: 'A message that was due never came',
  belief: 'The gateway misunderstood what it was sent',
  driver: 'The gateway did not respond to the test',
  scenario: 'The scenario could not be played',
};

export const SEAT_WORDS: Readonly<Record<SeatKind, string>> = {
  simulated: 'The built-in simulator: no real gateway took part',
  driver: 'A gateway, worked by a program',
  attended: 'A gateway, worked by a person who followed prompts',
};

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function utc(iso: string): string {
  return `${iso.slice(0, 10)} ${iso.slice(11, 19)} UTC`;
}
