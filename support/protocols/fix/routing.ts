import type { Dictionary } from './dictionary.js';
import type { Field, Fields, FixMessage } from './message.js';
import { Tag } from './standard-fields.js';

const PAIRS = [
  [Tag.OnBehalfOfCompID, Tag.DeliverToCompID],
  [Tag.OnBehalfOfSubID, Tag.DeliverToSubID],
  [Tag.OnBehalfOfLocationID, Tag.DeliverToLocationID],
] as const;

/** The header fields that take a reply back to the third party that a message came from. */
export function returnRoute({ header }: Dictionary, message: FixMessage): Fields {
  const turned = (from: number, to: number): Field[] => {
    const value = message.get(from);
    return value && header.positions.has(to) ? [[to, value]] : [];
  };
  return PAIRS.flatMap(([onBehalfOf, deliverTo]) => [
    ...turned(deliverTo, onBehalfOf),
    ...turned(onBehalfOf, deliverTo),
  ]);
}

/** What lies between the header and the trailer. */
export function bodyOf({ header, trailer }: Dictionary, message: FixMessage): Fields {
  return message.fields().filter(([tag]) => !header.allTags.has(tag) && !trailer.allTags.has(tag));
}
