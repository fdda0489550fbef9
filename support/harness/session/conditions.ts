import type { FixEndpoint, VenueSetup } from '../../venues/common/profile.js';

type Condition = readonly [holds: (fix: FixEndpoint, setup: VenueSetup) => boolean, otherwise: string];

/** What a shared session scenario may take for granted, with a tag such as `@needs:sequence-reset`. */
const CONDITIONS: Readonly<Record<string, Condition>> = {
  orders: [(_, { orders }) => orders?.sample !== undefined, 'The dictionary has no orders'],
  'order-session': [
    (_, { settings }) => settings.member.roles.some((role) => role !== 'market-data' && role !== 'drop-copy'),
    'The member has declared no role that uses order entry',
  ],
  'resting-orders': [(_, { orders }) => orders?.sample?.filledBy !== 'venue', 'No order rests on this venue'],
  'any-transact-time': [(_, { orders }) => !orders?.transactTimeDigits, 'This venue fixes the width of TransactTime'],
  'garbled-skipped': [({ policy }) => policy.garbled === 'skip', 'This venue rejects a garbled message'],
  'unknown-fields-rejected': [({ policy }) => policy.unknownFields === 'reject', 'Unknown fields are ignored here'],
  'unknown-fields-ignored': [({ policy }) => policy.unknownFields === 'ignore', 'Unknown fields are rejected here'],
  'unknown-types-rejected': [({ policy }) => policy.unknownMessages === 'reject', 'Unknown messages are ignored here'],
  'one-version': [({ policy }) => policy.otherBeginString === 'leave', 'This venue does not check BeginString'],
  'reset-at-will': [({ policy }) => policy.reset === 'allow', 'This venue decides when numbers are reset'],
  'lasting-numbers': [
    ({ policy }) => policy.reset !== 'require' && !policy.resetOnDisconnect,
    'Sequence numbers start again on every connection here',
  ],
  'recovery-at-logon': [
    ({ policy }) => policy.logonTooHigh === 'recover',
    'This venue refuses a Logon that shows a gap',
  ],
  'sequence-reset': [({ policy }) => policy.sequenceReset === 'accept', 'This venue allows only gap fills'],
  'next-expected': [({ policy }) => policy.nextExpected, 'NextExpectedMsgSeqNum is not agreed here'],
  'no-next-expected': [({ policy }) => !policy.nextExpected, 'NextExpectedMsgSeqNum is agreed here'],
};

/** Why the venue's order entry session does not meet a scenario's `@needs:` tags, if it does not. */
export function unmetCondition(tags: readonly string[], setup: VenueSetup): string | undefined {
  const fix = setup.endpoints.find(({ name }) => name === setup.orders?.endpoint)?.fix;
  for (const tag of tags) {
    const condition = tag.startsWith('needs:') && CONDITIONS[tag.slice('needs:'.length)];
    if (condition && fix && !condition[0](fix, setup)) return condition[1];
  }
  return undefined;
}
