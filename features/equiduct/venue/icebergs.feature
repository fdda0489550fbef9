@equiduct
@venue
Feature: Iceberg orders

  @EQ-ORD-08
  Rule: MaxFloor makes a limit order an iceberg: only its peak shows, and a part-traded peak is not topped up
    Source: Equiduct Trading Rules, Art. 6 iii; FIX Specification 2.8, section 5.1.2

    Scenario: The specification's example
      When BRK1 sends order "A" to buy 10000 GMBBb at 22.46 showing 200
      Then BRK1 is sent
        | order | ExecType | OrderQty | LeavesQty | MaxFloor |
        | A     | New      | 10000    | 10000     | 200      |
      And hybridbook-1 publishes
        | message   | quantity |
        | Add Order | 200      |
      When BRK2 sells 100 GMBBb at 22.46
      Then BRK1 is sent
        | order | OrdStatus       | CumQty | LeavesQty | MaxFloor |
        | A     | PartiallyFilled | 100    | 9900      | 200      |
      And hybridbook-1 publishes
        | message        | sharesTraded |
        | Order Executed | 100          |
      When BRK1 cancels order "A"
      Then hybridbook-1 publishes
        | message      | quantityDecrement |
        | Order Cancel | 100               |

    Scenario: Only a limit order can be an iceberg
      When BRK1 sends order "A" to buy 10000 GMBBb at market showing 200
      Then BRK1 is sent
        | order | ExecType | Text             |
        | A     | Rejected | /only for limit/ |

  @EQ-ORD-09
  @ruling
  Rule: A peak that is used up is refilled from the hidden quantity, until the order is done
    Source: Equiduct Trading Rules, Art. 6 iii

    Scenario: The new peak goes behind an order that was waiting, and the last peak is what is left
      Given BRK1 has order "A" to buy 500 GMBBb at 22.46 showing 200
      And BRK1 has order "B" to buy 50 GMBBb at 22.46
      When BRK2 sells 550 GMBBb at 22.46
      Then BRK1 is sent
        | order | LastQty | OrdStatus       |
        | A     | 200     | PartiallyFilled |
        | B     | 50      | Filled          |
        | A     | 200     | PartiallyFilled |
        | A     | 100     | Filled          |
      And hybridbook-1 publishes
        | message        | orderId | sharesTraded | quantity |
        | Order Executed | {A}     | 200          |          |
        | Add Order      | {A}     |              | 200      |
        | Order Executed | not {A} | 50           |          |
        | Order Executed | {A}     | 200          |          |
        | Add Order      | {A}     |              | 100      |
        | Order Executed | {A}     | 100          |          |

    Scenario Outline: An auction takes <quantity> of an order for 500 that shows 200
      Given BRK1 has order "A" to buy 500 GMBBb at 22.46 showing 200
      And market control runs "auction GMBBb"
      And BRK2 offers <quantity> GMBBb at 22.46
      And the market clock moves to "+35s"
      When BRK1 cancels order "A"
      Then hybridbook-1 publishes
        | message      | quantityDecrement |
        | Order Cancel | <shown>           |

      Examples:
        | quantity | shown |
        | 50       | 150   |
        | 200      | 200   |
        | 400      | 100   |

  @EQ-ORD-10
  @ruling
  Rule: An iceberg meets the instrument's minimum peak, and is worth at least EUR 10,000
    Source: Equiduct Trading Rules, Art. 6 iii

    Scenario Outline: <quantity> <symbol> at <price>, showing <peak>
      Given the venue has these settings:
        """
        instruments:
          - { symbol: PEAKb, isin: BE0000000021, currency: EUR, homeMarket: XBRU, turnover: 8000000, dailyTrades: 3000, lastClose: 20, minimumPeak: 50 }
          - { symbol: PEAKs, isin: SE0000000022, currency: SEK, homeMarket: XSTO, turnover: 8000000, dailyTrades: 3000, lastClose: 110 }
        """
      When BRK1 sends order "A" to buy <quantity> <symbol> at <price> showing <peak>
      Then BRK1 is sent
        | order | ExecType |
        | A     | <answer> |

      Examples: A euro buys 11 kronor
        | symbol | quantity | price | peak | answer   |
        | PEAKb  | 500      | 20    | 50   | New      |
        | PEAKb  | 500      | 20    | 49   | Rejected |
        | PEAKb  | 499      | 20    | 50   | Rejected |
        | PEAKb  | 500      | 20    | 501  | Rejected |
        | PEAKs  | 1000     | 110   | 50   | New      |
        | PEAKs  | 999      | 110   | 50   | Rejected |

    Scenario Outline: In lots of 50, an order for 500 shows <peak>
      Given the venue has these settings:
        """
        instruments:
        - { symbol: LOTSb, isin: BE0000000050, currency: EUR, homeMarket: XBRU, lotSize: 50, turnover: 8000000, dailyTrades: 3000, lastClose: 20 }
        """
      When BRK1 sends order "A" to buy 500 LOTSb at 20 showing <peak>
      Then BRK1 is sent
        | order | ExecType | Text   |
        | A     | <answer> | <text> |

      Examples:
        | peak | answer   | text                  |
        | 500  | New      | (none)                |
        | 550  | Rejected | /^MaxFloor.*OrderQty/ |
        | 75   | Rejected | /^MaxFloor.*lot size/ |

  @EQ-TIF-12
  Rule: Hidden quantity counts towards a FOK
    Source: Equiduct Trading Rules, Art. 8 i

    Scenario: A FOK for more than is shown is filled
      Given BRK2 has order "I" to sell 500 GMBBb at 22.47 showing 300
      When BRK1 sends FOK order "A" to buy 501 GMBBb at 22.47
      And BRK1 sends FOK order "B" to buy 500 GMBBb at 22.47
      Then BRK1 is sent
        | order | OrdStatus       | CumQty |
        | A     | Cancelled       | 0      |
        | B     | PartiallyFilled | 300    |
        | B     | Filled          | 500    |
