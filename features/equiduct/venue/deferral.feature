@equiduct
@venue
@extension
@ruling
Feature: Deferred publication
  ONEb trades at EUR 1, so a quantity is also a value in euros. Every trade is agreed at 10:00 on Wednesday 11 June
  2025, and the trading day ends at 17:45. Each band is tried at both of its ends, and each size on both of its sides.

  @EQ-TRD-12
  Rule: A share trade may wait 60 minutes, 120 minutes or until the end of the day, by its size and the turnover
    Source: Equiduct Market Configuration, section 15.2

    Scenario Outline: With a turnover of <turnover>
      Given the venue has these settings:
        """
        instruments:
          - { symbol: ONEb, isin: BE0000000099, currency: EUR, homeMarket: XBRU, kind: share, turnover: <turnover>,
              dailyTrades: 100, lastClose: 1, referenceBid: 0.99, referenceOffer: 1.01 }
        """
      When BRK1 reports "A", a sale of <under 60> ONEb at 1 to CLIENT, with:
        | TradePublishIndicator |
        | Deferred              |
      And BRK1 reports "B", a sale of <for 60> ONEb at 1 to CLIENT, with:
        | TradePublishIndicator |
        | Deferred              |
      And BRK1 reports "C", a sale of <under 120> ONEb at 1 to CLIENT, with:
        | TradePublishIndicator |
        | Deferred              |
      And BRK1 reports "D", a sale of <for 120> ONEb at 1 to CLIENT, with:
        | TradePublishIndicator |
        | Deferred              |
      And BRK1 reports "E", a sale of <under longest> ONEb at 1 to CLIENT, with:
        | TradePublishIndicator |
        | Deferred              |
      And BRK1 reports "F", a sale of <for longest> ONEb at 1 to CLIENT, with:
        | TradePublishIndicator |
        | Deferred              |
      Then the Trade (Extended) messages on hybridbook-1 are
        | message          | Shares traded |
        | Trade (Extended) | <under 60>    |
      When the market clock moves to "10:59:59.999"
      Then hybridbook-1 publishes no Trade (Extended)
      When the market clock moves to "+1ms"
      Then the Trade (Extended) messages on hybridbook-1 are
        | message          | Shares traded |
        | Trade (Extended) | <for 60>      |
        | Trade (Extended) | <under 120>   |
      When the market clock moves to "11:59:59.999"
      Then hybridbook-1 publishes no Trade (Extended)
      When the market clock moves to "+1ms"
      Then the Trade (Extended) messages on hybridbook-1 are
        | message          | Shares traded   |
        | Trade (Extended) | <for 120>       |
        | Trade (Extended) | <under longest> |
      When the market clock moves to "<last day> 17:44:59.999"
      Then hybridbook-1 publishes no Trade (Extended)
      When the market clock moves to "+1ms"
      Then the Trade (Extended) messages on hybridbook-1 are
        | message          | Shares traded |
        | Trade (Extended) | <for longest> |

      Examples:
        | turnover  | under 60 | for 60   | under 120 | for 120  | under longest | for longest | last day   |
        | 0         | 7499     | 7500     | 14999     | 15000    | 24999         | 25000       | 2025-06-12 |
        | 49999     | 7499     | 7500     | 14999     | 15000    | 24999         | 25000       | 2025-06-12 |
        | 50000     | 14999    | 15000    | 29999     | 30000    | 49999         | 50000       | 2025-06-11 |
        | 99999     | 14999    | 15000    | 29999     | 30000    | 49999         | 50000       | 2025-06-11 |
        | 100000    | 29999    | 30000    | 79999     | 80000    | 119999        | 120000      | 2025-06-11 |
        | 499999    | 29999    | 30000    | 79999     | 80000    | 119999        | 120000      | 2025-06-11 |
        | 500000    | 74999    | 75000    | 149999    | 150000   | 224999        | 225000      | 2025-06-11 |
        | 999999    | 74999    | 75000    | 149999    | 150000   | 224999        | 225000      | 2025-06-11 |
        | 1000000   | 449999   | 450000   | 749999    | 750000   | 999999        | 1000000     | 2025-06-11 |
        | 4999999   | 449999   | 450000   | 749999    | 750000   | 999999        | 1000000     | 2025-06-11 |
        | 5000000   | 2499999  | 2500000  | 3999999   | 4000000  | 4999999       | 5000000     | 2025-06-11 |
        | 24999999  | 2499999  | 2500000  | 3999999   | 4000000  | 4999999       | 5000000     | 2025-06-11 |
        | 25000000  | 4999999  | 5000000  | 9999999   | 10000000 | 11999999      | 12000000    | 2025-06-11 |
        | 49999999  | 4999999  | 5000000  | 9999999   | 10000000 | 11999999      | 12000000    | 2025-06-11 |
        | 50000000  | 6999999  | 7000000  | 14999999  | 15000000 | 24999999      | 25000000    | 2025-06-11 |
        | 100000000 | 6999999  | 7000000  | 14999999  | 15000000 | 24999999      | 25000000    | 2025-06-11 |
        | 100000001 | 9999999  | 10000000 | 19999999  | 20000000 | 34999999      | 35000000    | 2025-06-11 |
        | 900000000 | 9999999  | 10000000 | 19999999  | 20000000 | 34999999      | 35000000    | 2025-06-11 |

    Scenario: FIX shows a deferred trade no sooner, in its trades or in its volume
      Given BRK2 on market-data sends a Market Data Request with:
        | MDReqID | SubscriptionRequestType | MDBookType | NoRelatedSym | Symbol |
        | R1      | Subscribe               | Trade      | 1            | GMBBb  |
        | R2      | Subscribe               | TopOfBook  | 1            | GMBBb  |
      When BRK1 reports "T", a sale of 120000 GMBBb at 22.46 to CLIENT, with:
        | TradePublishIndicator |
        | Deferred              |
      And the market clock moves to "10:59:59.999"
      Then BRK2 on market-data is sent nothing
      When the market clock moves to "+1ms"
      Then BRK2 on market-data is sent
        | message                         | MDEntryType | MDEntrySize | MDEntryTime  | TransactTime          |
        | Market Data Incremental Refresh | Trade       | 120000      | 09:00:00.000 | 20250611-08:00:00.000 |
        | Market Data Incremental Refresh | Volume      | 120000      |              |                       |

    Scenario: The wait counts from the trade, not from its report
      Given BRK1 reports "T", a sale of 120000 GMBBb at 22.46 to CLIENT, with:
        | TradePublishIndicator | TransactTime      |
        | Deferred              | 20250611-07:15:00 |
      When the market clock moves to "10:30"
      Then hybridbook-1 publishes
        | message          | Timestamp   |
        | Trade (Extended) | 29700000000 |

    Scenario: A large trade is published at once unless its report asks otherwise
      When BRK1 reports "T", a sale of 500000 GMBBb at 22.46 to CLIENT
      Then hybridbook-1 publishes
        | message          | Extended trade flags |
        | Trade (Extended) | 1---P--              |

    Scenario: A trade that is cancelled while it waits is never published
      When BRK1 reports "T", a sale of 120000 GMBBb at 22.46 to CLIENT, with:
        | TradePublishIndicator |
        | Deferred              |
      And BRK1 cancels report "T"
      And the market clock moves to "18:00"
      Then hybridbook-1 publishes no Trade (Extended)

  @EQ-TRD-13
  Rule: An ETF trade may wait 60 minutes from EUR 15,000,000, and until the end of the day from EUR 50,000,000
    Source: Equiduct Market Configuration, section 15.2

    Scenario Outline: With a turnover of <turnover>
      Given the venue has these settings:
        """
        instruments:
          - { symbol: ONEb, isin: BE0000000099, currency: EUR, homeMarket: XBRU, kind: etf, turnover: <turnover>,
              dailyTrades: 100, lastClose: 1, referenceBid: 0.99, referenceOffer: 1.01 }
        """
      When BRK1 reports "A", a sale of <under 60> ONEb at 1 to CLIENT, with:
        | TradePublishIndicator |
        | Deferred              |
      And BRK1 reports "B", a sale of <for 60> ONEb at 1 to CLIENT, with:
        | TradePublishIndicator |
        | Deferred              |
      And BRK1 reports "C", a sale of <under longest> ONEb at 1 to CLIENT, with:
        | TradePublishIndicator |
        | Deferred              |
      And BRK1 reports "D", a sale of <for longest> ONEb at 1 to CLIENT, with:
        | TradePublishIndicator |
        | Deferred              |
      Then the Trade (Extended) messages on hybridbook-1 are
        | message          | Shares traded |
        | Trade (Extended) | <under 60>    |
      When the market clock moves to "10:59:59.999"
      Then hybridbook-1 publishes no Trade (Extended)
      When the market clock moves to "+1ms"
      Then the Trade (Extended) messages on hybridbook-1 are
        | message          | Shares traded   |
        | Trade (Extended) | <for 60>        |
        | Trade (Extended) | <under longest> |
      When the market clock moves to "17:44:59.999"
      Then hybridbook-1 publishes no Trade (Extended)
      When the market clock moves to "+1ms"
      Then the Trade (Extended) messages on hybridbook-1 are
        | message          | Shares traded |
        | Trade (Extended) | <for longest> |

      Examples:
        | turnover  | under 60 | for 60   | under longest | for longest |
        | 0         | 14999999 | 15000000 | 49999999      | 50000000    |
        | 900000000 | 14999999 | 15000000 | 49999999      | 50000000    |
