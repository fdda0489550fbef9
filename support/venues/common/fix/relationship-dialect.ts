import type { Fields } from '../../../protocols/fix/message.js';
import type { AskOf } from '../driver/vocabulary.js';
import type { QuoteContext } from './quote-dialect.js';

export type RelationshipAsk = AskOf<'request-relationships'> | AskOf<'update-relationship'>;

/** How a venue's members write requests on their relationships with each other. */
export type RelationshipDialect = (
  ask: RelationshipAsk,
  context: QuoteContext,
) => { readonly msgType: string; readonly fields: Fields };
