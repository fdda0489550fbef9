@spectrum
@venue
Feature: Execution reports

  @SP-ORD-11
  Rule: OrderQty is CumQty plus LeavesQty plus CxlQty, unless the order expired or was rejected
    Source: Spectrum FIX Rules of Engagement, section 6, Order Lifecycle and Execution Report

    Scenario: An order is part-filled, amended and cancelled
      When BRK1 sends order "A" to buy 40 TURBO1 at 1.20
      And BRK2 sells 15 TURBO1 at 1.20
      And BRK1 amends order "A" to quantity 60
      And BRK1 cancels order "A"
      Then BRK1 is sent
        | ExecType  | OrderQty | CumQty | LeavesQty | CxlQty |
        | New       | 40       | 0      | 40        | (none) |
        | Trade     | 40       | 15     | 25        | (none) |
        | Replaced  | 60       | 15     | 45        | (none) |
        | Cancelled | 60       | 15     | 0         | 45     |

  @SP-ORD-12
  Rule: A fill carries the trade's terms, and a TrdMatchID that both sides share
    Source: Spectrum FIX Rules of Engagement, section 6, Execution Report

    Scenario: Two brokers trade
      Given BRK2 offers 100 TURBO1 at 1.20
      When BRK1 sends order "A" to buy 40 TURBO1 at 1.21
      Then BRK1 is sent
        | ExecType | TrdMatchID | LastQty | LastPx | LastMkt | TradeDate | SettlDate | StrikePrice | AggressorIndicator | LastLiquidityInd |
        | New      | (none)     |         |        |         |           |           |             |                    |                  |
        | Trade    | {trade}    | 40      | 1.20   | SPEX    | 20250611  | 20250613  | 17500       | Y                  | 2                |
      And BRK2 is sent
        | TrdMatchID | LastQty | LastPx | LastMkt | TradeDate | SettlDate | StrikePrice | AggressorIndicator | LastLiquidityInd |
        | {trade}    | 40      | 1.20   | SPEX    | 20250611  | 20250613  | 17500       | N                  | 1                |
      When BRK1 buys 10 TURBO1 at 1.20
      Then BRK2 is sent
        | TrdMatchID  |
        | not {trade} |
      And no two reports have had the same ExecID

    @ruling
    Scenario: A trade after the break belongs to the next business date, and has the strike of its time
      Given the market clock moves to "23:02"
      And market control runs "strike" with:
        | symbol | strike  |
        | TURBO1 | 17502.5 |
      And BRK2 offers 100 TURBO1 at 1.20
      When BRK1 buys 100 TURBO1 at 1.20
      Then BRK2 is sent
        | TradeDate | SettlDate | StrikePrice |
        | 20250612  | 20250616  | 17502.5     |

  @SP-ORD-13
  Rule: Reports go only to the member who sent the order
    Source: Spectrum FIX Rules of Engagement, section 6, Execution Reporting

    Scenario: A third broker and a market maker hear nothing of a trade
      Given BRK3 is logged on
      And MM1 is logged on
      And BRK1 on market-data is logged on
      When BRK2 sends order "B" to sell 100 TURBO1 at 1.20
      And BRK1 sends order "A" to buy 100 TURBO1 at 1.20
      Then BRK2 is sent
        | order | ExecType |
        | B     | New      |
        | B     | Trade    |
      And BRK3 is sent nothing
      And MM1 is sent nothing
      And BRK1 on market-data is sent nothing

  @SP-ORD-19
  Rule: A status request is answered with ExecType I, and a mass status request with one report for each order
    Source: Spectrum FIX Rules of Engagement, section 6, Order Status and Order Mass Status

    Scenario: The status of a part-filled order
      Given BRK1 has order "A" to buy 40 TURBO1 at 1.20
      And BRK2 sells 15 TURBO1 at 1.20
      When BRK1 asks for the status of order "A"
      Then BRK1 is sent
        | order | ExecType | OrdStatus       | CumQty | LeavesQty | LastQty |
        | A     | I        | PartiallyFilled | 15     | 25        | (none)  |

    @ruling
    Scenario: Another member's order is unknown
      Given BRK1 has order "A" to buy 40 TURBO1 at 1.20
      When BRK2 asks for the status of order "A"
      Then BRK2 is sent
        | ExecType | OrdStatus | OrdRejReason | OrderID |
        | I        | 8         | 5            | NONE    |

    Scenario: Mass status covers the member's orders of this trading session, live or finished
      Given BRK1 has order "Y" to buy 10 TURBO1 at 1.20
      And BRK1 has GTC order "A" to buy 10 TURBO1 at 1.19
      And the next trading day begins
      And BRK1 has IOC order "B" to buy 10 TURBO2 at 1.20
      And BRK2 bids for 10 TURBO1 at 1.20
      When BRK1 sends an Order Mass Status Request with:
        | MassStatusReqID | MassStatusReqType | Parties   |
        | M1              | 7                 | BRK1/D/29 |
      Then BRK1 is sent
        | order | ExecType | OrdStatus |
        | A     | I        | New       |
        | B     | I        | Cancelled |

    Scenario: Only the status of all orders can be asked for
      When BRK1 sends an Order Mass Status Request with:
        | MassStatusReqID | MassStatusReqType | Parties   |
        | M1              | 1                 | BRK1/D/29 |
      Then BRK1 is sent
        | message | RefTagID |
        | Reject  | 585      |

  @SP-ORD-20
  @SP-ORD-21
  Rule: A bust is reported with the order's new totals, and a working order is then restated to that much less
    Source: Spectrum FIX Rules of Engagement, section 6, Execution Reporting

    Background:
      Given BRK2 offers 10 TURBO1 at 4.56
      And BRK3 has order "S" to sell 5 TURBO1 at 4.59

    @ruling
    Scenario: The specification's example: 5 of 15 traded are busted from an order of 20
      When BRK1 sends order "A" to buy 20 TURBO1 at 4.60
      Then BRK1 is sent
        | ExecType | ExecID | AvgPx |
        | New      |        |       |
        | Trade    |        | 4.56  |
        | Trade    | {fill} | 4.57  |
      When market control cancels the last trade
      Then BRK1 is sent
        | order | ExecType | OrdStatus | ExecID     | ExecRefID | LastQty | OrderQty | CumQty | LeavesQty | AvgPx | CxlQty | ExecRestatementReason |
        | A     | H        | 1         | not {fill} | {fill}    | 5       | 20       | 10     | 10        | 4.56  | 0      | (none)                |
        | A     | D        | 1         |            | (none)    | (none)  | 15       | 10     | 5         | 4.56  |        | 5                     |
      When BRK2 sells 100 TURBO1 at 4.60
      Then BRK1 is sent
        | LastQty | OrdStatus |
        | 5       | Filled    |

    @ruling
    Scenario: A finished order is not reopened, and so not restated
      Given BRK1 buys 15 TURBO1 at 4.60
      When market control cancels the last trade
      And BRK1 bids for 5 TURBO1 at 4.60
      Then BRK3 is sent
        | order | ExecType | OrdStatus | OrderQty | CumQty | LeavesQty | CxlQty |
        | S     | H        | Filled    | 5        | 0      | 0         | 5      |

    Scenario: A bust goes out under the order's latest ClOrdID
      Given BRK1 has order "A" to buy 30 TURBO1 at 4.56
      And BRK1 amends order "A" to quantity 25
      When market control cancels the last trade
      Then BRK1 is sent
        | ExecType | ClOrdID | OrdStatus | OrderQty | CumQty |
        | H        | "A2"    | New       | 25       | 0      |
        | D        | "A2"    | New       | 15       | 0      |

  @SP-ORD-22
  @ruling
  Rule: A trade correction is reported with ExecType G
    Source: Spectrum FIX Rules of Engagement, section 6, Execution Report

    Scenario: The price is corrected, and then the quantity
      Given BRK1 has order "A" to buy 100 TURBO1 at 1.20
      When BRK2 sells 40 TURBO1 at 1.20
      Then BRK1 is sent
        | ExecID | TrdMatchID |
        | {fill} | {trade}    |
      When market control runs "correct-trade" with:
        | price | quantity |
        | 1.18  |          |
        |       | 30       |
      Then BRK1 is sent
        | ExecType | ExecID      | ExecRefID   | TrdMatchID | LastQty | LastPx | CumQty | AvgPx | OrderQty |
        | G        | {corrected} | {fill}      | {trade}    | 40      | 1.18   | 40     | 1.18  | 100      |
        | G        |             | {corrected} | {trade}    | 30      | 1.18   | 30     | 1.18  | 100      |
        | D        |             |             |            |         |        | 30     | 1.18  | 90       |
      And BRK2 is sent
        | ExecType | LastQty | LastPx |
        | G        | 40      | 1.18   |
        | G        | 30      | 1.18   |
