@equiduct
@venue
Feature: Execution Reports

  @EQ-RPT-01
  Rule: Reports keep LeavesQty = OrderQty - CumQty, with a correct AvgPx and a unique ExecID
    Source: Equiduct FIX Specification 2.8, section 4.3.3

    Scenario: An order is filled at three prices
      Given BRK2 offers 100 GMBBb at 22.45
      And BRK2 offers 300 GMBBb at 22.47
      When BRK1 sends order "A" to buy 1000 GMBBb at 22.48
      And BRK2 sells 600 GMBBb at 22.46
      Then BRK1 is sent
        | LastQty | LastPx | OrderQty | CumQty | LeavesQty | AvgPx  | ExecID |
        | 100     | 22.45  | 1000     | 100    | 900       | 22.45  | {1}    |
        | 300     | 22.47  | 1000     | 400    | 600       | 22.465 | {2}    |
        | 600     | 22.48  | 1000     | 1000   | 0         | 22.474 | {3}    |
      And no two reports have had the same ExecID

    @ruling
    Scenario: An average that does not end is given to seven decimals
      Given BRK2 offers 100 GMBBb at 22.45
      And BRK2 offers 200 GMBBb at 22.46
      When BRK1 sends order "A" to buy 300 GMBBb at 22.46
      Then BRK1 is sent
        | AvgPx      |
        | 22.45      |
        | 22.4566667 |

  @EQ-RPT-02
  Rule: A fill carries its quantity, price, liquidity indicator, match type and reporting MIC
    Source: Equiduct FIX Specification 2.8, section 4.3.3

    Scenario: The two sides of a trade in the order book
      Given BRK2 offers 300 GMBBb at 22.47
      When BRK1 buys 100 GMBBb at 22.48
      Then BRK1 is sent
        | LastQty | LastPx | LastLiquidityInd | MatchType | SecurityExchange |
        | 100     | 22.47  | 2                | HYB       | EQTB             |
      And BRK2 is sent
        | LastQty | LastPx | LastLiquidityInd | MatchType | SecurityExchange |
        | 100     | 22.47  | 1                | HYB       | EQTB             |

  @EQ-RPT-03
  Rule: Parties holds one entry, two on a book trade, and three on a PartnerEx trade
    Source: Equiduct FIX Specification 2.8, section 4.3.3

    Scenario: A book trade adds the clearing house, and does not name the other firm
      When BRK1 sends order "A" to buy 300 GMBBb at 22.46
      And BRK2 sells 100 GMBBb at 22.46
      And BRK1 cancels order "A"
      Then BRK1 is sent
        | ExecType  | Parties             |
        | New       | BRK1/C/1            |
        | Trade     | BRK1/C/1, EMCF/C/21 |
        | Cancelled | BRK1/C/1            |

  @EQ-RPT-04
  Rule: A status request is answered with ExecType I, ExecID 0 and its own request ID
    Source: Equiduct FIX Specification 2.8, sections 3.1.1, 4.3.2 and 4.3.3

    Background:
      When BRK1 sends order "A" to buy 300 GMBBb at 22.46
      Then BRK1 is sent
        | OrderID |
        | {id}    |

    Scenario Outline: By <way>
      Given BRK2 sells 100 GMBBb at 22.46
      When BRK1 asks for the status of order "A" with:
        | OrderID   | ClOrdID   | OrdStatusReqID |
        | <OrderID> | <ClOrdID> | Q1             |
      Then BRK1 is sent
        | order | ExecType | ExecID | OrdStatusReqID | OrderID | OrdStatus       | CumQty | LeavesQty | LastQty |
        | A     | I        | 0      | Q1             | {id}    | PartiallyFilled | 100    | 200       | (none)  |

      Examples:
        | way     | OrderID | ClOrdID |
        | OrderID | {id}    | (none)  |
        | ClOrdID | (none)  | "A"     |

    @ruling
    Scenario: A finished order is still known, by any ClOrdID of its chain
      Given BRK1 cancels order "A"
      When BRK1 asks for the status of order "A" with:
        | ClOrdID |
        | "A"     |
      Then BRK1 is sent
        | ExecType | OrdStatus | LeavesQty |
        | I        | Cancelled | 0         |

    Scenario: An unknown order
      When BRK1 asks for the status of order "A" with:
        | ClOrdID | OrdStatusReqID |
        | NEVER   | Q2             |
      Then BRK1 is sent
        | ExecType | ExecID | OrdStatusReqID | OrdStatus | OrdRejReason |
        | I        | 0      | Q2             | Rejected  | 5            |

  @EQ-RPT-07
  Rule: Only market control cancels a matched trade; both sides are told, and it is published
    Source: Equiduct FIX Specification 2.8, sections 3.2.4 and 4.3.3; Trading Rules, Art. 41(5) and 43

    Background:
      Given BRK2 offers 100 GMBBb at 22.47
      When BRK1 sends order "A" to buy 100 GMBBb at 22.47
      Then BRK1 is sent
        | ExecID |
        | {buy}  |
      And BRK2 is sent
        | ExecID |
        | {sell} |
      And hybridbook-1 publishes
        | message        | executionId |
        | Order Executed | {trade}     |

    @ruling
    Scenario: Market control cancels a trade
      When market control cancels the last trade
      Then BRK1 is sent
        | ExecType | ExecRefID | ExecID    | LastQty | LastPx | CumQty |
        | H        | {buy}     | not {buy} | 100     | 22.47  | 0      |
      And BRK2 is sent
        | ExecType | ExecRefID |
        | H        | {sell}    |
      And hybridbook-1 publishes
        | message | executionId | tradeType | sharesTraded | price | tradeFlags |
        | Trade   | {trade}     | B         | 100          | 22.47 | /^C/       |

    Scenario: A member cannot undo a trade by cancelling its order
      When BRK1 cancels order "A"
      Then BRK1 is sent an Order Cancel Reject
      And BRK2 is sent nothing
      And hybridbook-1 publishes nothing

    @ruling
    Scenario: An order that is left with nothing is cancelled, and the day's last trade is the one before
      Given BRK2 offers 50 GMBBb at 22.48
      And BRK1 has order "B" to buy 50 GMBBb at 22.48
      When market control cancels the last trade
      Then BRK1 is sent
        | order | ExecType | OrdStatus | OrderQty |
        | B     | H        | Cancelled | 0        |
      And market control answers "book GMBBb" with lastTrade {"quantity":100,"price":"22.47"}

    @ruling
    Scenario: An order that still works has less in total
      Given BRK1 has order "B" to buy 300 GMBBb at 22.46
      And BRK2 sells 100 GMBBb at 22.46
      When market control cancels the last trade
      Then BRK1 is sent
        | order | ExecType | OrdStatus | OrderQty | CumQty | LeavesQty | AvgPx |
        | B     | H        | New       | 200      | 0      | 200       | 0     |
      When market control cancels the last trade
      Then BRK1 is sent
        | order | ExecType |
        | A     | H        |

    @ruling
    Scenario: A quote stays as it is
      Given MM1 opens its GMBBb quote with bid 200 at 22.40, offer 300 at 22.50
      And BRK1 buys 100 GMBBb at 22.50
      When market control cancels the last trade
      Then MM1 is sent
        | ExecType | OrderQty | LeavesQty |
        | H        | 300      | 200       |
