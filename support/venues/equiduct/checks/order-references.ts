import { MsgType } from '../../../protocols/fix/standard-fields.js';
import { orderChainCheck } from '../../common/fix/checks/order-chain.js';
import { NO_SYMBOL } from '../market/directory.js';
import { ORDER_ENTRY_DICTIONARY, Tag } from '../order-entry/dictionary.js';
import { MAX_CLORDID } from '../order-entry/request-fields.js';

const fields = [Tag.Symbol, Tag.Side];

export const orderReferenceCheck = orderChainCheck({
  dictionary: ORDER_ENTRY_DICTIONARY,
  unique: 'EQ-ID-01',
  resent: 'EQ-ID-02',
  orderId: 'EQ-ID-06',
  secondaryOrderId: 'EQ-ID-07',
  chained: 'EQ-AMD-02',
  matching: {
    [MsgType.OrderCancelReplaceRequest]: { rule: 'EQ-AMD-04', fields },
    [MsgType.OrderCancelRequest]: { rule: 'EQ-AMD-22', fields },
    [MsgType.OrderStatusRequest]: { rule: 'EQ-AMD-22', fields },
  },
  blank: NO_SYMBOL,
  maxLength: MAX_CLORDID,
});
