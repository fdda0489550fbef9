// The trading gateway's dictionary takes these in. FIX Specification 2.8, section 4.3.4.

export const RELATIONSHIP_FIELDS = {
  PartnerExReqID: [10002, 'STRING'],
  PartnerExUpdateAction: [10003, 'CHAR'],
  PartnerExStatus: [10004, 'CHAR'],
  PartnerExPriority: [10005, 'INT'],
  PartnerExFeeSplit: [10006, 'INT'],
  PartnerExID: [10011, 'STRING'],
  PartnerExHaltStatus: [10012, 'CHAR'],
  PartnerExProviderSide: [10013, 'CHAR'],
} as const;

export const RelationshipMsgType = { Request: 'U1', Update: 'U2', Status: 'U3' } as const;
export const PartnerExUpdateAction = { Amend: '1', Halt: '2', Resume: '3' } as const;
export const PartnerExStatus = { OK: '0', Suspended: '1', Deleted: '2', Halted: '3', Unknown: '4' } as const;
export const PartnerExHaltStatus = { NotHalted: '0', ByCustomer: '1', ByProvider: '2', ByBoth: '3' } as const;
export const PROVIDER_SIDE_CODES = { both: '0', buy: '1', sell: '2' } as const;
export const SettlType = {
  Regular: '0',
  NextDay: '2',
  TPlus2: '3',
  TPlus3: '4',
  TPlus4: '5',
  WhenIssued: '7',
  TPlus5: '9',
} as const;

export const RELATIONSHIP_CODES = {
  PartnerExUpdateAction,
  PartnerExStatus,
  PartnerExHaltStatus,
  PartnerExProviderSide: { Both: '0', Buy: '1', Sell: '2' },
};

const NAMES = 'PartnerExReqID PartnerExID';
const ENTRY = '(PartyID! PartyIDSource! PartyRole!)';
const ISIN = 'SecurityID SecurityIDSource Currency';
const TERMS = 'OrderQty TickMultiplier PartnerExPriority PartnerExFeeSplit PartnerExProviderSide';

export const RELATIONSHIP_MESSAGES = {
  PartnerExRelationshipRequest: [
    RelationshipMsgType.Request,
    `${NAMES} NoPartyIDs!${ENTRY} Symbol ${ISIN} TransactTime!`,
  ],
  UpdatePartnerExRelationship: [
    RelationshipMsgType.Update,
    `${NAMES} PartnerExUpdateAction! NoPartyIDs!${ENTRY} Symbol! ${ISIN} ${TERMS} TransactTime!`,
  ],
  PartnerExRelationshipStatus: [
    RelationshipMsgType.Status,
    `${NAMES} PartnerExStatus! PartnerExHaltStatus LastRptRequested NoPartyIDs${ENTRY} Symbol ${ISIN} SecurityExchange
    ${TERMS} SettlType Text TransactTime`,
  ],
} as const;
