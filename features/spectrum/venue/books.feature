@spectrum
@venue
Feature: Full book and top of book

  @SP-MD-01
  @SP-MD-11
  Rule: A snapshot is followed by updates that belong to their MDReqID, each to its MDEntryID
    Source: Spectrum FIX Rules of Engagement, section 7; Market Data Rules of Engagement 1.4, section E, L1 / L2 Data

    @ruling
    Scenario: An entry keeps its ID through a fill and a new price, until it is deleted
      Given BRK1 has order "A" to buy 100 TURBO1 at 1.20
      When BRK3 on market-data sends a Market Data Request with:
        | MDReqID | SubscriptionRequestType | MarketDepth | NoMDEntryTypes | NoRelatedSym  |
        | R1      | Subscribe               | FullBook    | Bid, Offer     | TURBO1/1001/8 |
      And BRK2 sells 30 TURBO1 at 1.20
      And BRK1 amends order "A" to price 1.21
      And BRK2 offers 50 TURBO1 at 1.25
      And BRK2 offers 50 TURBO2 at 2.25
      And BRK1 cancels order "A"
      Then BRK3 on market-data is sent
        | message                 | MDReqID | Symbol | SecurityID | MarketDepth | MDUpdateAction | MDEntryType | MDEntryID | MDEntryPx | MDEntrySize |
        | Market Data Snapshot    | R1      | TURBO1 | 1001       | 0           | (none)         | Bid         | {bid}     | 1.20      | 100         |
        | Market Data Incremental | R1      | (none) | (none)     |             | Change         | Bid         | {bid}     | 1.20      | 70          |
        | Market Data Incremental | R1      | (none) | (none)     |             | Change         | Bid         | {bid}     | 1.21      | 70          |
        | Market Data Incremental | R1      | (none) | (none)     |             | New            | Offer       | not {bid} | 1.25      | 50          |
        | Market Data Incremental | R1      | (none) | (none)     |             | Delete         | Bid         | {bid}     | (none)    | (none)      |

    Scenario: A request for a snapshot brings no updates
      When BRK3 on market-data sends a Market Data Request with:
        | MDReqID | SubscriptionRequestType | MarketDepth | NoMDEntryTypes | NoRelatedSym  |
        | R1      | Snapshot                | FullBook    | Bid, Offer     | TURBO1/1001/8 |
      And BRK1 bids for 100 TURBO1 at 1.20
      Then BRK3 on market-data is sent
        | message              | NoMDEntries |
        | Market Data Snapshot | 0           |

  @SP-MD-02
  Rule: Full book lists every bid and offer by itself, and nothing else
    Source: Spectrum FIX Rules of Engagement, section 7; Market Data Rules of Engagement 1.4, section E, Market Depth

    Scenario: Two bids at one price stay apart, and a trade is not shown
      Given BRK1 bids for 20 TURBO1 at 10.00
      And BRK2 bids for 7 TURBO1 at 10.00
      And BRK2 sells 5 TURBO1 at 10.00
      And BRK1 bids for 10 TURBO1 at 9.00
      And MM1 sends a mass quote:
        | symbol | offerSize | offerPrice |
        | TURBO1 | 20        | 15.00      |
        | TURBO1 | 15        | 18.00      |
      When BRK3 on market-data sends a Market Data Request with:
        | MDReqID | SubscriptionRequestType | MarketDepth | NoMDEntryTypes | NoRelatedSym  |
        | R1      | Snapshot                | FullBook    | Bid, Offer     | TURBO1/1001/8 |
        | R2      | Snapshot                | FullBook    | Bid, LastTrade | TURBO1/1001/8 |
      Then BRK3 on market-data is sent a Market Data Snapshot with these entries, in any order:
        | MDEntryType | MDEntrySize | MDEntryPx |
        | Bid         | 15          | 10        |
        | Bid         | 7           | 10        |
        | Bid         | 10          | 9         |
        | Offer       | 20          | 15        |
        | Offer       | 15          | 18        |
      And BRK3 on market-data is sent
        | message                    | MDReqID | MDReqRejReason |
        | Market Data Request Reject | R2      | 8              |

  @SP-MD-03
  @SP-MD-05
  Rule: Top of book also gives the session's figures, each with only the values that exist
    Source: Spectrum FIX Rules of Engagement, section 7; Market Data Rules of Engagement 1.4, section E, Supported
    Combinations

    Scenario: A snapshot after four trades, before any close
      Given BRK1 bids for 25 TURBO1 at 13.00
      And BRK2 sells 25 TURBO1 at 13.00
      And BRK1 bids for 20 TURBO1 at 16.00
      And BRK2 sells 20 TURBO1 at 16.00
      And BRK1 bids for 45 TURBO1 at 10.00
      And BRK2 sells 30 TURBO1 at 10.00
      And the market clock moves to "10:05"
      And BRK1 bids for 25 TURBO1 at 12.00
      And BRK2 sells 25 TURBO1 at 12.00
      And MM1 sends a mass quote:
        | symbol | bidSize | bidPrice | offerPrice | offerSize |
        | TURBO1 | 5       | 10.00    | 15.00      | 20        |
        | TURBO1 | 10      | 9.00     | 18.00      | 15        |
      When BRK3 on market-data sends a Market Data Request with:
        | field                   | value                                                                                            |
        | MDReqID                 | R1                                                                                               |
        | SubscriptionRequestType | Snapshot                                                                                         |
        | MarketDepth             | TopOfBook                                                                                        |
        | NoMDEntryTypes          | Bid, Offer, LastTrade, OpeningPrice, ClosingPrice, High, Low, VWAP, Volume, MMLastBid, MMLastAsk |
        | NoRelatedSym            | TURBO1/1001/8                                                                                    |
      Then BRK3 on market-data is sent a Market Data Snapshot with these entries, in any order:
        | MDEntryType | MDEntryPx | MDEntrySize | MDEntryDate | MDEntryTime  |
        | 0           | 10        | 20          | 20250611    | 08:05:00.000 |
        | 1           | 15        | 20          | 20250611    | 08:05:00.000 |
        | 2           | 12        | 25          | 20250611    | 08:05:00.000 |
        | 4           | 13        | (none)      | 20250611    | 08:00:00.000 |
        | 5           | (none)    | (none)      | (none)      | (none)       |
        | 7           | 16        | (none)      | 20250611    | 08:00:00.000 |
        | 8           | 10        | (none)      | 20250611    | 08:00:00.000 |
        | 9           | 12.45     | (none)      | 20250611    | 08:05:00.000 |
        | B           | (none)    | 100         | 20250611    | 08:05:00.000 |
        | b           | 10        | (none)      | 20250611    | 08:05:00.000 |
        | c           | 15        | (none)      | 20250611    | 08:05:00.000 |

    @ruling
    Scenario: The close is set at 23:00, and the next session's figures start anew
      Given BRK1 bids for 25 TURBO1 at 13.00
      And BRK2 sells 25 TURBO1 at 13.00
      And BRK3 on market-data sends a Market Data Request with:
        | MDReqID | SubscriptionRequestType | MarketDepth | NoMDEntryTypes                     | NoRelatedSym  |
        | R1      | Subscribe               | TopOfBook   | OpeningPrice, ClosingPrice, Volume | TURBO1/1001/8 |
      When the market clock moves to "23:02"
      And BRK1 bids for 10 TURBO1 at 14.00
      And BRK2 sells 10 TURBO1 at 14.00
      Then BRK3 on market-data is sent
        | message                 | MDUpdateAction | MDEntryType          | MDEntryPx |
        | Market Data Incremental | Change         | ClosingPrice         | 13        |
        | Market Data Incremental | Delete, Delete | OpeningPrice, Volume | (none)    |
        | Market Data Incremental | New, New       | OpeningPrice, Volume | 14        |

    @ruling
    Scenario: A bust takes its trade out of the figures
      Given BRK1 bids for 25 TURBO1 at 13.00
      And BRK1 bids for 10 TURBO1 at 12.00
      And BRK2 sells 35 TURBO1 at 12.00
      And BRK3 on market-data sends a Market Data Request with:
        | MDReqID | SubscriptionRequestType | MarketDepth | NoMDEntryTypes         | NoRelatedSym  |
        | R1      | Subscribe               | TopOfBook   | LastTrade, Low, Volume | TURBO1/1001/8 |
      When market control cancels the last trade
      Then BRK3 on market-data is sent a Market Data Incremental with these entries, in any order:
        | MDEntryType | MDEntryPx | MDEntrySize |
        | LastTrade   | 13        | 25          |
        | Low         | 13        | (none)      |
        | Volume      | (none)    | 25          |

  @SP-MD-09
  Rule: QuoteEntryID is shown only to the market maker who owns the entry
    Source: Spectrum FIX Rules of Engagement, section 7; Market Data Rules of Engagement 1.4, section E, Market Data
    Snapshot and Incremental

    Scenario Outline: <viewer> reads MM1's quote at <depth>
      Given MM1 sends a mass quote:
        | symbol | bidSize | bidPrice |
        | TURBO1 | 100     | 1.20     |
      When <viewer> on market-data sends a Market Data Request with:
        | MDReqID | SubscriptionRequestType | MarketDepth | NoMDEntryTypes | NoRelatedSym  |
        | R1      | Subscribe               | <depth>     | Bid            | TURBO1/1001/8 |
      And BRK1 sells 40 TURBO1 at 1.20
      And MM1 cancels its quotes in TURBO1
      Then <viewer> on market-data is sent
        | message                 | MDUpdateAction | QuoteEntryID |
        | Market Data Snapshot    |                | <id>         |
        | Market Data Incremental | Change         | <id>         |
        | Market Data Incremental | Delete         | (none)       |

      Examples:
        | viewer | depth     | id     |
        | MM1    | FullBook  | Q1-1   |
        | MM1    | TopOfBook | Q1-1   |
        | MM2    | FullBook  | (none) |
        | BRK1   | TopOfBook | (none) |

  @SP-MD-10
  @ruling
  Rule: An indicative quote carries MDQuoteType 0, and cannot be traded
    Source: Spectrum Market Data Rules of Engagement 1.4, section E, Market Data Snapshot and Incremental

    Scenario: An order passes an indicative offer by
      Given BRK3 on market-data sends a Market Data Request with:
        | MDReqID | SubscriptionRequestType | MarketDepth | NoMDEntryTypes | NoRelatedSym  |
        | R1      | Subscribe               | FullBook    | Bid, Offer     | TURBO1/1001/8 |
      When market control runs "indicate" with:
        | symbol | side | price | quantity |
        | TURBO1 | sell | 1.22  | 500      |
      And BRK1 sends order "A" to buy 100 TURBO1 at 1.22
      And market control runs "indicate" with:
        | symbol | side |
        | TURBO1 | sell |
      Then BRK1 is sent
        | ExecType |
        | New      |
      And BRK3 on market-data is sent
        | message                 | MDUpdateAction | MDEntryType | MDEntryPx | MDQuoteType |
        | Market Data Incremental | New            | Offer       | 1.22      | 0           |
        | Market Data Incremental | New            | Bid         | 1.22      | (none)      |
        | Market Data Incremental | Delete         | Offer       | (none)    | (none)      |

    Scenario: In top of book, it gives way to a price that can be traded
      Given market control runs "indicate" with:
        | symbol | side | price |
        | TURBO1 | buy  | 1.22  |
      When BRK3 on market-data sends a Market Data Request with:
        | MDReqID | SubscriptionRequestType | MarketDepth | NoMDEntryTypes | NoRelatedSym  |
        | R1      | Subscribe               | TopOfBook   | Bid            | TURBO1/1001/8 |
      And BRK1 bids for 100 TURBO1 at 1.20
      Then BRK3 on market-data is sent
        | message                 | MDUpdateAction | MDEntryPx | MDQuoteType |
        | Market Data Snapshot    |                | 1.22      | 0           |
        | Market Data Incremental | Delete, New    | 1.20      | (none)      |
