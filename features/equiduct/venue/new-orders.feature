@equiduct
@venue
Feature: Limit and market orders

  @EQ-ORD-01
  Rule: A new order has ClOrdID, Parties, Symbol, Side, TransactTime, OrderQty, OrdType and OrderCapacity
    Source: Equiduct FIX Specification 2.8, section 4.3.2

    Scenario Outline: An order without <field> is rejected
      When BRK1 sends order "A" to buy 100 GMBBb at 22.40 with:
        | <field> |
        | (none)  |
      Then BRK1 is sent
        | message | SessionRejectReason | RefTagID |
        | Reject  | 1                   | <tag>    |

      Examples:
        | field         | tag |
        | ClOrdID       | 11  |
        | Parties       | 453 |
        | Symbol        | 55  |
        | Side          | 54  |
        | TransactTime  | 60  |
        | OrderQty      | 38  |
        | OrdType       | 40  |
        | OrderCapacity | 528 |

    Scenario Outline: An order in capacity <capacity> is accepted
      When BRK1 sends order "A" to buy 100 GMBBb at 22.40 with:
        | OrderCapacity |
        | <capacity>    |
      Then BRK1 is sent
        | ExecType | OrderCapacity |
        | New      | <capacity>    |

      Examples:
        | capacity |
        | A        |
        | P        |

  @EQ-ORD-02
  Rule: An order that rests without trading is acknowledged as New
    Source: Equiduct FIX Specification 2.8, section 3.2.2

    Scenario: A bid one tick below the offer
      Given BRK2 offers 100 GMBBb at 22.47
      When BRK1 sends order "A" to buy 300 GMBBb at 22.46
      Then BRK1 is sent
        | order | ExecType | OrdStatus | Side | OrdType | Price | OrderQty | LeavesQty | CumQty | AvgPx |
        | A     | New      | New       | Buy  | Limit   | 22.46 | 300      | 300       | 0      | 0     |
      And BRK2 is sent nothing

  @EQ-ORD-03
  Rule: An order that trades on entry gets no New report
    Source: Equiduct FIX Specification 2.8, sections 2.1.2, 3.2.2 and 5.1.1

    Scenario Outline: Its only report is the trade that leaves it <status>
      Given BRK2 offers 100 GMBBb at 22.47
      When BRK1 sends order "A" to buy <quantity> GMBBb at 22.47
      Then BRK1 is sent
        | order | ExecType | OrdStatus | LeavesQty |
        | A     | Trade    | <status>  | <left>    |

      Examples:
        | quantity | status          | left |
        | 100      | Filled          | 0    |
        | 101      | PartiallyFilled | 1    |

  @EQ-ORD-04
  Rule: An order that fails a business check is rejected by an Execution Report, with reason and text
    Source: Equiduct FIX Specification 2.8, sections 3.2.2 and 4.3.3

    Scenario Outline: An order whose <field> is <value>
      When BRK1 sends order "A" to buy 100 GMBBb at 22.40 with:
        | <field> |
        | <value> |
      Then BRK1 is sent
        | order | ExecType | OrdStatus | OrdRejReason | LeavesQty | CumQty | Text   |
        | A     | Rejected | Rejected  | Other        | 0         | 0      | <text> |
      And hybridbook-1 publishes nothing

      Examples:
        | field    | value       | text       |
        | Symbol   | NONEx       | /NONEx/    |
        | OrderQty | 0           | /OrderQty/ |
        | OrderQty | -100        | /OrderQty/ |
        | OrderQty | 10000000000 | /OrderQty/ |
        | Price    | 0           | /Price/    |
        | Price    | -22.40      | /Price/    |
        | Price    | 22.405      | /tick/     |

    Scenario: The largest quantity and price are those that the feed can carry
      When BRK1 sends order "A" to buy 9999999999 GMBBb at 22.40
      And BRK1 sends order "B" to sell 100 GMBBb at 1000000000000
      Then BRK1 is sent
        | order | ExecType | Text        |
        | A     | New      |             |
        | B     | Rejected | /12 digits/ |

  @EQ-ORD-05
  Rule: A limit order needs a price, trades at it or better, and rests with what is left
    Source: Equiduct FIX Specification 2.8, section 4.3.2; Trading Rules, Art. 6 ii

    Scenario Outline: An order to <side> takes two levels, and rests before the third
      Given BRK2 <other> 100 GMBBb at <better>
      And BRK2 <other> 200 GMBBb at 22.46
      And BRK2 <other> 400 GMBBb at <worse>
      When BRK1 sends order "A" to <side> 1000 GMBBb at 22.46
      Then BRK1 is sent
        | LastQty | LastPx   | LeavesQty |
        | 100     | <better> | 900       |
        | 200     | 22.46    | 700       |
      And hybridbook-1 publishes
        | message        | side   | quantity | price |
        | Order Executed |        |          |       |
        | Order Executed |        |          |       |
        | Add Order      | <flag> | 700      | 22.46 |

      Examples:
        | side | other    | better | worse | flag |
        | buy  | offers   | 22.45  | 22.47 | B    |
        | sell | bids for | 22.47  | 22.45 | S    |

    Scenario: A limit order without a price does not enter the book
      When BRK1 sends order "A" to buy 100 GMBBb at 22.40 with:
        | Price  |
        | (none) |
      Then BRK1 is sent a Business Message Reject
      And hybridbook-1 publishes nothing

  @EQ-ORD-06
  Rule: A market order trades at the next prices for as much as it can
    Source: Equiduct Trading Rules, Art. 6 i

    Background:
      Given BRK2 offers 100 GMBBb at 22.47
      And BRK2 offers 200 GMBBb at 22.50

    Scenario: It is filled over two levels
      When BRK1 sends order "A" to buy 250 GMBBb at market
      Then BRK1 is sent
        | OrdType | OrdStatus       | LastQty | LastPx |
        | Market  | PartiallyFilled | 100     | 22.47  |
        | Market  | Filled          | 150     | 22.50  |

    @ruling
    Scenario: What the book cannot fill is cancelled
      When BRK1 sends order "A" to buy 500 GMBBb at market
      Then BRK1 is sent
        | ExecType | OrdStatus       | LastQty | CumQty |
        | Trade    | PartiallyFilled | 100     | 100    |
        | Trade    | Cancelled       | 200     | 300    |
      And hybridbook-1 publishes
        | message        |
        | Order Executed |
        | Order Executed |

    @ruling
    Scenario: With nothing on the other side, it is cancelled whole
      When BRK1 sends order "A" to sell 500 GMBBb at market
      Then BRK1 is sent
        | ExecType | OrdStatus | LastQty | CumQty |
        | Trade    | Cancelled | 0       | 0      |

  @EQ-ORD-31
  Rule: Quantities are whole multiples of the lot size
    Source: Equiduct Trading Rules, Art. 4(4); Market Configuration, section 5

    Scenario Outline: An order for <quantity> <symbol> is <reply>
      Given the venue has these settings:
        """
        instruments:
          - { symbol: LOTSb, isin: BE0000000050, currency: EUR, homeMarket: XBRU, lotSize: 50,
              turnover: 8000000, dailyTrades: 3000, lastClose: 22.46 }
        """
      When BRK1 sends order "A" to buy 1 <symbol> at 22.40 with:
        | OrderQty   |
        | <quantity> |
      Then BRK1 is sent
        | ExecType |
        | <reply>  |

      Examples: The lot size is 1 unless configured
        | symbol | quantity | reply    |
        | GMBBb  | 1        | New      |
        | GMBBb  | 1.5      | Rejected |

      Examples: Lots of 50
        | symbol | quantity | reply    |
        | LOTSb  | 49       | Rejected |
        | LOTSb  | 50       | New      |
        | LOTSb  | 75       | Rejected |
        | LOTSb  | 100      | New      |

    @ruling
    Scenario: A cross shares out the home market's fill in whole lots
      Given the venue has these settings:
        """
        instruments:
        - { symbol: LOTSb, isin: BE0000000050, currency: EUR, homeMarket: XBRU, lotSize: 50,
            turnover: 8000000, dailyTrades: 3000, lastClose: 22.46 }
        """
      And BRK1 has GTC order "A" to buy 200 LOTSb at 22.50
      And market control runs "phase LOTSb closing-freeze"
      When the home market closes LOTSb at 22.50, filling 120 at that price
      Then BRK1 is sent
        | order | LastQty |
        | A     | 100     |

  @EQ-ORD-33
  Rule: Account, AcctIDSource and ClearingHandlingType are checked and echoed
    Source: Equiduct FIX Specification 2.8, sections 4.3.2 and 4.3.3

    Scenario Outline: Handling type <type> comes back on the acknowledgement and the fill
      When BRK1 sends order "A" to buy 100 GMBBb at 22.46 with:
        | Account | AcctIDSource | ClearingHandlingType |
        | HOUSE-7 | 99           | <type>               |
      And BRK2 sells 100 GMBBb at 22.46
      Then BRK1 is sent
        | ExecType | Account | AcctIDSource | ClearingHandlingType |
        | New      | HOUSE-7 | 99           | <type>               |
        | Trade    | HOUSE-7 | 99           | <type>               |

      Examples:
        | type |
        | 0    |
        | 1    |
        | 2    |

    Scenario Outline: <field> <value> is not allowed
      When BRK1 sends order "A" to buy 100 GMBBb at 22.40 with:
        | Account | <field> |
        | HOUSE-7 | <value> |
      Then BRK1 is sent
        | message | SessionRejectReason | RefTagID |
        | Reject  | 5                   | <tag>    |

      Examples:
        | field                | value | tag  |
        | AcctIDSource         | 1     | 660  |
        | ClearingHandlingType | 3     | 9938 |

  @EQ-TIF-01
  Rule: With no TimeInForce, an order is Day in the order book and IOC in PartnerEx
    Source: Equiduct FIX Specification 2.8, section 4.3.2; Trading Rules, Art. 7(2)

    Scenario: In the order book it rests as a Day order
      When BRK1 sends order "A" to buy 100 GMBBb at 22.40 with:
        | TimeInForce |
        | (none)      |
      Then BRK1 is sent
        | ExecType | TimeInForce | LeavesQty |
        | New      | Day         | 100       |
