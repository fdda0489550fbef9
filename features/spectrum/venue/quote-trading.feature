@spectrum
@venue
Feature: Quotes in the book

  @SP-QUO-08
  @ruling
  Rule: TotalBidSize and TotalOfferSize make an entry an iceberg
    Source: Spectrum FIX Rules of Engagement, section 6, Iceberg Quote Entry

    Scenario: Only the peak shows, and it refills behind a later order
      Given MM1 sends a mass quote:
        | symbol | bidSize | bidPrice | offerPrice | offerSize | totalBidSize | totalOfferSize |
        | TURBO1 | 100     | 1.20     | 1.25       | 100       | 5000         | 230            |
      And BRK2 offers 40 TURBO1 at 1.25
      When BRK3 on market-data sends a Market Data Request with:
        | MDReqID | SubscriptionRequestType | MarketDepth | NoMDEntryTypes | NoRelatedSym  |
        | R1      | Snapshot                | FullBook    | Bid            | TURBO1/1001/8 |
      And BRK1 sends order "A" to buy 500 TURBO1 at 1.25
      Then BRK3 on market-data is sent
        | message              | MDEntrySize |
        | Market Data Snapshot | 100         |
      And BRK1 is sent
        | ExecType | LastQty |
        | New      |         |
        | Trade    | 100     |
        | Trade    | 40      |
        | Trade    | 100     |
        | Trade    | 30      |

    Scenario: A total below the displayed size is rejected
      When MM1 sends a mass quote:
        | symbol | bidSize | bidPrice | totalBidSize |
        | TURBO1 | 100     | 1.20     | 99           |
      Then MM1 is sent
        | message                    | QuoteStatus |
        | Mass Quote Acknowledgement | Rejected    |

  @SP-QUO-09
  @ruling
  Rule: A quote's fill has the QuoteEntryID in ClOrdID, and the QuoteID in SecondaryClOrdID
    Source: Spectrum FIX Rules of Engagement, section 6, Mass Quote and Execution Report

    Scenario: An order sweeps two entries
      Given MM1 sends a mass quote:
        | symbol | bidSize | bidPrice | offerPrice | offerSize |
        | TURBO1 | 100     | 1.20     | 1.22       | 100       |
        | TURBO1 | 200     | 1.19     | 1.23       | 200       |
      When BRK1 buys 150 TURBO1 at 1.23
      Then MM1 is sent
        | ExecType | ClOrdID | SecondaryClOrdID | Side | OrdStatus       | LastQty | LastPx | LeavesQty |
        | Trade    | Q1-1    | Q1               | Sell | Filled          | 100     | 1.22   | 0         |
        | Trade    | Q1-2    | Q1               | Sell | PartiallyFilled | 50      | 1.23   | 150       |
      And BRK1 is sent
        | ExecType | SecondaryClOrdID |
        | New      | (none)           |
        | Trade    | (none)           |
        | Trade    | (none)           |

  @SP-QUO-10
  Rule: A Quote Cancel is answered for each instrument: cancelled, not found or rejected
    Source: Spectrum FIX Rules of Engagement, section 6, Quote Cancellation

    Background:
      Given MM1 sends a mass quote:
        | symbol | bidSize | bidPrice |
        | TURBO1 | 100     | 1.20     |

    Scenario: One request names a quoted instrument, an unquoted one and an unknown one
      When MM1 sends a Quote Cancel with:
        | QuoteReqID | QuoteCancelType | Parties  | NoQuoteEntries                            |
        | C1         | 1               | MM1/D/66 | TURBO1/1001/8, TURBO2/1002/8, NOPE/4711/8 |
      And BRK1 sells 100 TURBO1 at 1.20
      Then MM1 is sent
        | message             | QuoteReqID | QuoteCancelType | SecurityID | QuoteStatus | QuoteID |
        | Quote Status Report | C1         | 1               | 1001       | 17          | Q1      |
        | Quote Status Report | C1         | 1               | 1002       | 9           | (none)  |
        | Quote Status Report | C1         | 1               | 4711       | 5           | (none)  |

    Scenario: A rejected request leaves the quote as it was
      When MM1 sends a Quote Cancel with:
        | QuoteReqID | QuoteCancelType | Parties  | NoQuoteEntries |
        | C1         | 1               | MM1/D/66 | TURBO2/1002/8  |
        | C1         | 1               | MM1/D/66 | TURBO1/1001/8  |
      And BRK1 sells 100 TURBO1 at 1.20
      Then MM1 is sent
        | message             | QuoteStatus | LastQty |
        | Quote Status Report | 9           |         |
        | Quote Status Report | 5           |         |
        | Execution Report    |             | 100     |

    Scenario: A market maker cannot cancel another's quote
      When MM2 cancels its quotes in TURBO1
      Then MM2 is sent
        | message             | QuoteStatus |
        | Quote Status Report | 9           |
      And MM1 is sent nothing

  @SP-QUO-11
  @ruling
  Rule: A quote that would lock or cross another market maker's is cancelled
    Source: Spectrum FIX Rules of Engagement, section 6, Quote Status Report

    Scenario Outline: A bid at <bid> meets an offer at 1.22
      Given MM2 sends a mass quote:
        | symbol | offerSize | offerPrice |
        | TURBO1 | 100       | 1.22       |
      When MM1 sends a mass quote:
        | symbol | bidSize | bidPrice | offerPrice | offerSize |
        | TURBO1 | 100     | <bid>    | 1.30       | 100       |
      And BRK1 buys 500 TURBO1 at 1.30
      Then MM1 is sent
        | message                    | QuoteID | QuoteStatus |
        | Mass Quote Acknowledgement | Q2      | 0           |
        | Quote Status Report        | Q2      | 14          |
      And MM2 is sent
        | LastQty | AggressorIndicator |
        | 100     | N                  |

      Examples:
        | bid  |
        | 1.22 |
        | 1.23 |
