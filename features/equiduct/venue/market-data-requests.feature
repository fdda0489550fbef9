@equiduct
@venue
Feature: The market data gateway's session and requests

  @EQ-MD-01
  Rule: Every market data logon starts a new session at sequence number 1, with ResetSeqNumFlag
    Source: Equiduct FIX Specification 2.8, sections 2.3.5 and 4.2.1

    Scenario: A second logon starts again, and the first one's subscription is gone
      Given BRK2 on market-data sends a Market Data Request with:
        | MDReqID | SubscriptionRequestType | MDBookType | NoRelatedSym | Symbol |
        | R1      | Subscribe               | PriceDepth | 1            | GMBBb  |
      And BRK2 on market-data logs out
      When BRK2 on market-data logs on again
      And BRK1 bids for 100 GMBBb at 22.40
      Then BRK2 on market-data is sent nothing

    Scenario: The gateway's Logon is its message 1
      When BRK2 on market-data sends a Logon
      Then BRK2 on market-data is sent a Logon with:
        | SenderCompID | MsgSeqNum | ResetSeqNumFlag |
        | EQMD         | 1         | Y               |

    Scenario Outline: A Logon whose <field> is <value> is refused
      When BRK2 on market-data sends a Logon with:
        | <field> |
        | <value> |
      Then BRK2 on market-data is sent a Logout
      And BRK2 on market-data is disconnected

      Examples:
        | field           | value  |
        | ResetSeqNumFlag | (none) |
        | MsgSeqNum       | 2      |
        | Password        | wrong  |

  @EQ-MD-02
  Rule: A member's ResendRequest ends the connection, but the gateway sends its own
    Source: Equiduct FIX Specification 2.8, section 2.3.5

    Scenario: The member asks for a resend
      When BRK2 on market-data sends a Resend Request with:
        | BeginSeqNo | EndSeqNo |
        | 1          | 0        |
      Then BRK2 on market-data is sent a Logout
      And BRK2 on market-data is disconnected

    Scenario: The member skips a number, and fills the gap when it is asked
      When BRK2 on market-data sends a Security List Request with:
        | MsgSeqNum | SecurityReqID | SecurityListRequestType | Symbol |
        | 3         | L1            | Symbol                  | GMBBb  |
      Then BRK2 on market-data is sent a Resend Request with:
        | BeginSeqNo |
        | 2          |
      When BRK2 on market-data sends a Sequence Reset with:
        | GapFillFlag | NewSeqNo |
        | Y           | 3        |
      Then BRK2 on market-data is sent a Security List

  @EQ-MD-03
  Rule: A Security List answers for one instrument or for all, in fragments, and says when it cannot
    Source: Equiduct FIX Specification 2.8, sections 4.4.2 and 4.4.3

    Scenario: All instruments
      When BRK2 on market-data sends a Security List Request with:
        | SecurityReqID | SecurityListRequestType |
        | L1            | AllSecurities           |
      Then BRK2 on market-data is sent
        | message       | SecurityReqID | SecurityResponseID | SecurityRequestResult | TotNoRelatedSym | LastFragment | Symbol                            |
        | Security List | L1            | {first}            | 0                     | 6               | N            | GMBBb, HIGHp, PENYe, IVVBb, DREId |
        | Security List | L1            | not {first}        | 0                     | 6               | Y            | VIERa                             |

    Scenario Outline: A request of type <type> for <symbol> <ISIN>
      When BRK2 on market-data sends a Security List Request with:
        | SecurityReqID | SecurityListRequestType | Symbol   | SecurityID | SecurityIDSource | Currency   | SubscriptionRequestType |
        | L1            | <type>                  | <symbol> | <ISIN>     | <source>         | <currency> | <subscription>          |
      Then BRK2 on market-data is sent
        | message       | SecurityRequestResult | Symbol   |
        | Security List | <result>              | <listed> |

      Examples:
        | type | symbol | ISIN         | source | currency | subscription | result | listed |
        | 0    | IVVBb  |              |        |          | 0            | 0      | IVVBb  |
        | 0    | [N/A]  | BE0233793107 | 4      | EUR      |              | 0      | GMBBb  |
        | 0    | [N/A]  | BE0233793107 | 4      |          |              | 1      | (none) |
        | 0    |        |              |        |          |              | 1      | (none) |
        | 2    | GMBBb  |              |        |          |              | 1      | (none) |
        | 4    |        |              |        |          | 1            | 1      | (none) |
        | 0    | NONEb  |              |        |          |              | 2      | (none) |

  @EQ-MD-04
  Rule: A listed instrument has its ISIN, home market, description, currency, tick, minimum quote and market sizes
    Source: Equiduct FIX Specification 2.8, section 4.4.3

    Scenario: EUR 7,500 and 10,000 buy 334 and 445 GMBBb at its last close of 22.46, and PENYe has no standard size
      When BRK2 on market-data sends a Security List Request with:
        | SecurityReqID | SecurityListRequestType | Symbol |
        | L1            | Symbol                  | GMBBb  |
        | L2            | Symbol                  | PENYe  |
      Then BRK2 on market-data is sent
        | message       | SecurityID   | SecurityIDSource | SecurityExchange | SecurityDesc        | Currency | TickSize | RefreshSize | RMSQty | SMSQty |
        | Security List | BE0233793107 | 4                | XBRU             | Example share       | EUR      | 0.01     | 100         | 334    | 445    |
        | Security List | ES0000000012 | 4                | XMCE             | Example penny share | EUR      | 0.0001   | 50000       | 150000 | (none) |

  @EQ-MD-05
  @ruling
  Rule: Trading Session Status answers for a market and segment, and comes unasked on every change
    Source: Equiduct FIX Specification 2.8, sections 4.4.2, 4.4.3 and 5.2.3

    Scenario: A request for each segment
      When BRK2 on market-data sends a Trading Session Status Request with:
        | TradSesReqID | SecurityExchange | MarketSegmentID | SubscriptionRequestType |
        | S1           | XBRU             | HYBRID          | 0                       |
        | S2           | XPAR             | PARTNEREX       | 0                       |
      Then BRK2 on market-data is sent a Trading Session Status with:
        | TradSesReqID | SecurityExchange | MarketSegmentID | TradingSessionID | TradingSessionSubID | TradSesStatus |
        | S1           | XBRU             | HYBRID          | DAY              | TRADING             | 2             |
        | S2           | XPAR             | PARTNEREX       | DAY              | TRADING             | 2             |

    Scenario Outline: Amsterdam's only instrument goes into <phase>
      Given BRK2 on market-data is logged on
      When market control runs "<command>" with:
        | symbol | phase   |
        | VIERa  | <named> |
      Then BRK2 on market-data is sent
        | message                | TradSesReqID | SecurityExchange | MarketSegmentID | TradingSessionSubID | TradSesStatus |
        | Trading Session Status | (none)       | XAMS             | HYBRID          | <session>           | <status>      |
        | Trading Session Status | (none)       | XAMS             | PARTNEREX       |                     | <PartnerEx>   |

      Examples:
        | phase       | command | named        | session          | status | PartnerEx |
        | the opening | phase   | opening-call | OPENING AUCTION  | 4      | 3         |
        | an auction  | auction |              | INTRADAY AUCTION | 2      | 1         |
        | a halt      | halt    |              | TRADING          | 1      | 1         |
        | the closing | phase   | closing-call | CLOSING AUCTION  | 5      | 3         |
        | the night   | phase   | closed       | CLOSED           | 3      | 3         |

    Scenario: One suspension does not halt a market in which another instrument trades
      Given BRK2 on market-data is logged on
      When market control suspends GMBBb
      Then BRK2 on market-data is sent nothing

  @EQ-MD-06
  Rule: A bad status request is rejected with its reason
    Source: Equiduct FIX Specification 2.8, section 4.4.3

    Scenario: A good request, and then four bad ones
      When BRK2 on market-data sends a Trading Session Status Request with:
        | TradSesReqID | SecurityExchange | MarketSegmentID | SubscriptionRequestType |
        | S1           | XBRU             | HYBRID          | 0                       |
        | S1           | XBRU             | HYBRID          | 0                       |
        | S2           | XNYS             | HYBRID          | 0                       |
        | S3           | XBRU             | DARK            | 0                       |
        | S4           | XBRU             | HYBRID          | 1                       |
      Then BRK2 on market-data is sent a Trading Session Status with:
        | TradSesReqID | TradSesStatus | TradSesStatusRejReason |
        | S1           | 2             | (none)                 |
        | S1           | 6             | 100                    |
        | S2           | 6             | 101                    |
        | S3           | 6             | 102                    |
        | S4           | 6             | 103                    |

  @EQ-MD-07
  Rule: A request is for a snapshot, a subscription or its end, by book type and symbols or by ApplID
    Source: Equiduct FIX Specification 2.8, section 4.4.2

    Scenario: A snapshot has no updates after it
      When BRK2 on market-data sends a Market Data Request with:
        | MDReqID | SubscriptionRequestType | MDBookType | NoRelatedSym | Symbol |
        | R1      | Snapshot                | PriceDepth | 1            | GMBBb  |
      And BRK1 bids for 100 GMBBb at 22.40
      Then BRK2 on market-data is sent
        | message              | MDReqID | Symbol | MDBookType |
        | Market Data Snapshot | R1      | GMBBb  | 2          |

    Scenario: One subscription to two instruments, one of them named by ISIN, until it is ended
      When BRK2 on market-data sends a Market Data Request with:
        | MDReqID | SubscriptionRequestType | MDBookType | NoRelatedSym | Symbol | Symbol | SecurityID   | SecurityIDSource | Currency |
        | R1      | Subscribe               | PriceDepth | 2            | GMBBb  | [N/A]  | BE0233793108 | 4                | EUR      |
      And BRK1 bids for 100 IVVBb at 41.20
      And BRK1 bids for 100 GMBBb at 22.40
      Then BRK2 on market-data is sent
        | message                         | MDReqID | Symbol |
        | Market Data Snapshot            | R1      | GMBBb  |
        | Market Data Snapshot            | R1      | IVVBb  |
        | Market Data Incremental Refresh | R1      | IVVBb  |
        | Market Data Incremental Refresh | R1      | GMBBb  |
      When BRK2 on market-data sends a Market Data Request with:
        | MDReqID | SubscriptionRequestType |
        | R1      | Unsubscribe             |
      And BRK1 bids for 100 IVVBb at 41.20
      And BRK1 bids for 100 GMBBb at 22.40
      Then BRK2 on market-data is sent nothing

    Scenario: A subscription by the ApplID that a snapshot gave
      When BRK2 on market-data sends a Market Data Request with:
        | MDReqID | SubscriptionRequestType | MDBookType | NoRelatedSym | Symbol |
        | R1      | Snapshot                | PriceDepth | 1            | GMBBb  |
      Then BRK2 on market-data is sent a Market Data Snapshot with:
        | ApplID  |
        | {depth} |
      When BRK2 on market-data sends a Market Data Request with:
        | MDReqID | SubscriptionRequestType | ApplID  |
        | R2      | Subscribe               | {depth} |
      And BRK1 bids for 100 GMBBb at 22.40
      Then BRK2 on market-data is sent
        | message                         | MDReqID | ApplID  | MDBookType | Symbol |
        | Market Data Snapshot            | R2      | {depth} | 2          | GMBBb  |
        | Market Data Incremental Refresh | R2      | {depth} | 2          | GMBBb  |

  @EQ-MD-08
  Rule: A bad request is rejected with its reason
    Source: Equiduct FIX Specification 2.8, section 4.4.3

    Scenario Outline: <fault>
      Given BRK2 on market-data sends a Market Data Request with:
        | MDReqID | SubscriptionRequestType | MDBookType | NoRelatedSym | Symbol |
        | R1      | Subscribe               | Trade      | 1            | GMBBb  |
      When BRK2 on market-data sends a Market Data Request with:
        | MDReqID | SubscriptionRequestType | MDBookType | ApplID   | NoRelatedSym | Symbol   |
        | <ID>    | <type>                  | <book>     | <ApplID> | <count>      | <symbol> |
      Then BRK2 on market-data is sent
        | message                    | MDReqID | MDReqRejReason |
        | Market Data Request Reject | <ID>    | <reason>       |

      Examples:
        | fault                            | ID | type | book | ApplID | count | symbol | reason |
        | An unknown symbol                | R2 | 1    | 2    |        | 1     | NONEb  | 0      |
        | An MDReqID in use                | R1 | 1    | 2    |        | 1     | GMBBb  | 1      |
        | An unknown type of request       | R2 | 3    | 2    |        | 1     | GMBBb  | 4      |
        | A book type for the whole market | R2 | 1    | 2    |        |       |        | A      |
        | An unknown book type             | R2 | 1    | 3    |        | 1     | GMBBb  | a      |
        | The end of no subscription       | R2 | 2    | 0    |        | 1     | GMBBb  | b      |
        | An unknown ApplID                | R2 | 0    |      | NONE   |       |        | c      |
