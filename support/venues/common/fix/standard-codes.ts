// Codes that standard FIX gives, and that venues take as they are or add to.

export const SubscriptionRequestType = { Snapshot: '0', Subscribe: '1', Unsubscribe: '2' } as const;
export const MDUpdateAction = { New: '0', Change: '1', Delete: '2' } as const;
export const CxlRejResponseTo = { Cancel: '1', Replace: '2' } as const;
export const OrdStatus = {
  New: '0',
  PartiallyFilled: '1',
  Filled: '2',
  Cancelled: '4',
  Rejected: '8',
  PendingNew: 'A',
  Expired: 'C',
} as const;
