import type { Fields, FieldView } from '../../../protocols/fix/message.js';
import type { InstrumentName } from '../market/instrument.js';
import { EXCHANGE_SYMBOL, Tag } from './fields.js';

export function instrumentFields({ symbol, securityId }: InstrumentName): Fields {
  return [
    [Tag.Symbol, symbol],
    [Tag.SecurityID, securityId],
    [Tag.SecurityIDSource, EXCHANGE_SYMBOL],
  ];
}

export function instrumentNameOf(fields: FieldView): InstrumentName {
  return { symbol: fields.get(Tag.Symbol) ?? '', securityId: fields.get(Tag.SecurityID) ?? '' };
}
