@equiduct
@venue
Feature: Updates of FIX market data

  @EQ-MD-14
  Rule: An update carries only what changed, and names the instrument only with its first New
    Source: Equiduct FIX Specification 2.8, sections 1.3.4 and 4.4.3

    Scenario: The size changes, then the size and the number of orders, and then the level goes
      Given BRK1 has order "A" to buy 500 GMBBb at 22.46
      And BRK2 on market-data sends a Market Data Request with:
        | MDReqID | SubscriptionRequestType | MDBookType | NoRelatedSym | Symbol |
        | R1      | Subscribe               | PriceDepth | 1            | GMBBb  |
      When BRK2 sells 100 GMBBb at 22.46
      And BRK1 bids for 50 GMBBb at 22.46
      And BRK2 sells 450 GMBBb at 22.46
      Then BRK2 on market-data is sent
        | message                         | MDUpdateAction | MDEntryID | Symbol | MDEntryPx | MDEntrySize | NumberOfOrders |
        | Market Data Incremental Refresh | Change         | {level}   | (none) | (none)    | 400         | (none)         |
        | Market Data Incremental Refresh | Change         | {level}   | (none) | (none)    | 450         | 2              |
        | Market Data Incremental Refresh | Delete         | {level}   | (none) | (none)    | (none)      | (none)         |

    Scenario: Only the price of the best offer changes
      Given BRK1 has order "A" to sell 100 GMBBb at 22.48
      And BRK2 on market-data sends a Market Data Request with:
        | MDReqID | SubscriptionRequestType | MDBookType | NoRelatedSym | Symbol |
        | R1      | Subscribe               | TopOfBook  | 1            | GMBBb  |
      When BRK1 amends order "A" to price 22.47
      Then BRK2 on market-data is sent a Market Data Incremental Refresh with these entries:
        | MDEntryType | MDEntryPx | MDEntrySize | NumberOfOrders | Symbol |
        | Offer       | 22.47     | (none)      | (none)         | (none) |

    Scenario: Two new levels in one message
      Given BRK2 on market-data sends a Market Data Request with:
        | MDReqID | SubscriptionRequestType | MDBookType | NoRelatedSym | Symbol |
        | R1      | Subscribe               | PriceDepth | 1            | GMBBb  |
      When MM1 opens its GMBBb quote with bid 200 at 22.40, offer 300 at 22.50
      Then BRK2 on market-data is sent a Market Data Incremental Refresh with these entries:
        | MDUpdateAction | MDEntryPx | Symbol |
        | New            | 22.40     | GMBBb  |
        | New            | 22.50     | (none) |

  @EQ-MD-18
  Rule: Each instrument and book type is one ApplID, whose updates chain by 64-bit numbers
    Source: Equiduct FIX Specification 2.8, sections 4.4.1 and 4.4.3

    Scenario: The day's first update is its own predecessor, and two book types chain apart
      When BRK2 on market-data sends a Market Data Request with:
        | MDReqID | SubscriptionRequestType | MDBookType | NoRelatedSym | Symbol |
        | R1      | Subscribe               | PriceDepth | 1            | GMBBb  |
        | R2      | Subscribe               | TopOfBook  | 1            | GMBBb  |
      And BRK1 bids for 100 GMBBb at 22.45
      And BRK1 bids for 100 GMBBb at 22.44
      And BRK1 bids for 100 GMBBb at 22.46
      Then BRK2 on market-data is sent
        | message                         | ApplID      | ApplSeqNum  | ApplLastSeqNum |
        | Market Data Snapshot            | {depth}     | 0           |                |
        | Market Data Snapshot            | not {depth} | {top 0}     |                |
        | Market Data Incremental Refresh | {depth}     | {depth 1}   | {depth 1}      |
        | Market Data Incremental Refresh | {top}       | {top 1}     | {top 0}        |
        | Market Data Incremental Refresh | {depth}     | {depth 2}   | {depth 1}      |
        | Market Data Incremental Refresh | {depth}     | /^\d{19}$/  | {depth 2}      |
        | Market Data Incremental Refresh | {top}       | not {top 1} | {top 1}        |

    Scenario: A later subscriber's chain starts from its snapshot
      Given MM1 on market-data sends a Market Data Request with:
        | MDReqID | SubscriptionRequestType | MDBookType | NoRelatedSym | Symbol |
        | R1      | Subscribe               | PriceDepth | 1            | GMBBb  |
      And BRK1 bids for 100 GMBBb at 22.45
      When BRK2 on market-data sends a Market Data Request with:
        | MDReqID | SubscriptionRequestType | MDBookType | NoRelatedSym | Symbol |
        | R1      | Subscribe               | PriceDepth | 1            | GMBBb  |
      And BRK1 bids for 100 GMBBb at 22.44
      Then BRK2 on market-data is sent
        | message                         | ApplSeqNum     | ApplLastSeqNum |
        | Market Data Snapshot            | {snapshot}     |                |
        | Market Data Incremental Refresh | not {snapshot} | {snapshot}     |

  @EQ-MD-20
  Rule: A conflated connection merges updates, and ends at the same book
    Source: Equiduct FIX Specification 2.8, sections 2.3.5, 4.4.1 and 5.2.1

    Background:
      Given the venue has these settings:
        """
        logins:
          BRK2: { conflation: 1000 }
        """
      And BRK1 has order "A" to sell 100 GMBBb at 22.51

    Scenario: A level moves twice, one grows, and one comes and goes
      Given BRK2 on market-data sends a Market Data Request with:
        | MDReqID | SubscriptionRequestType | MDBookType | NoRelatedSym | Symbol |
        | R1      | Subscribe               | PriceDepth | 1            | GMBBb  |
      When BRK1 amends order "A" to 50 at 22.52
      And BRK1 amends order "A" to 60 at 22.53
      And BRK1 bids for 100 GMBBb at 22.45
      And BRK1 bids for 200 GMBBb at 22.45
      And BRK1 sends order "B" to buy 100 GMBBb at 22.40
      And BRK1 cancels order "B"
      And 1.2 seconds pass
      Then BRK2 on market-data is sent a Market Data Incremental Refresh with these entries:
        | MDUpdateAction | MDEntryType | MDEntryPx | MDEntrySize | NumberOfOrders |
        | Change         | Offer       | 22.53     | 60          | (none)         |
        | New            | Bid         | 22.45     | 300         | 2              |
      And BRK2 on market-data is sent nothing more

    Scenario: No trade is merged away
      Given BRK2 on market-data sends a Market Data Request with:
        | MDReqID | SubscriptionRequestType | MDBookType | NoRelatedSym | Symbol |
        | R1      | Subscribe               | Trade      | 1            | GMBBb  |
      When MM1 buys 30 GMBBb at 22.51
      And MM1 buys 40 GMBBb at 22.51
      And 1.2 seconds pass
      Then BRK2 on market-data is sent
        | message                         | MDEntrySize |
        | Market Data Incremental Refresh | 30, 40      |
