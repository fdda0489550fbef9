@equiduct
@venue
Feature: The closing and trading at last

  @EQ-DAY-22
  Rule: The closing cross fills like the opening, within 30 seconds of the home market's closing price
    Source: Equiduct Market Configuration, section 7

    Scenario: The home market fills 50 at its price
      Given BRK1 has order "A" to sell 100 GMBBb at 22.49
      And BRK1 has order "B" to sell 100 GMBBb at 22.50
      And BRK1 has order "C" to sell 100 GMBBb at 22.51
      And the market clock moves to "17:35:20"
      When the home market closes GMBBb at 22.50, filling 50 at that price
      And the market clock moves to "+30s"
      Then BRK1 is sent
        | order | LastQty | LastPx |
        | A     | 100     | 22.50  |
        | B     | 50      | 22.50  |
      And market control answers "status GMBBb" with closingPrice 22.5

    @ruling
    Scenario: The price comes early, and waits for 17:35
      Given BRK1 has ATC order "A" to sell 100 GMBBb at market
      And MM1 is logged on
      And the market clock moves to "17:32"
      When the home market closes GMBBb at 22.50
      And the market clock moves to "17:34:59"
      Then BRK1 is sent nothing
      When the market clock moves to "17:35:30"
      Then BRK1 is sent
        | order | LastPx |
        | A     | 22.50  |
      And MM1 is sent
        | Side | LastQty | OrdType | Price | TimeInForce | ClOrdID |
        | Buy  | 100     | Limit   | 22.50 | ATC         | (none)  |

  @EQ-DAY-23
  Rule: With no closing price from the home market, an auction uncrosses the book at 17:40:01
    Source: Equiduct Market Configuration, section 7

    Scenario: Two orders cross in the closing call
      Given the market clock moves to "17:31"
      And BRK2 offers 100 GMBBb at 22.50
      And BRK1 has order "A" to buy 100 GMBBb at 22.50
      When the market clock moves to "17:40"
      Then BRK1 is sent nothing
      When the market clock moves to "17:41"
      Then BRK1 is sent
        | order | LastPx | TransactTime          |
        | A     | 22.50  | 20250611-15:40:01.000 |

  @EQ-DAY-24
  Rule: The closing rejects IOC and FOK orders for the VBBO, and if it makes no trade it removes what has expired
    Source: Equiduct Trading Rules, Art. 36(3) and (4)

    Scenario Outline: <validity> for PartnerEx
      Given the market clock moves to "17:31"
      When BRK1 sends <validity> order "A" to buy 100 GMBBb at 22.50 with:
        | TargetSubID |
        | PARTNEREX   |
      Then BRK1 is sent
        | order | ExecType | Text           |
        | A     | Rejected | /closing call/ |

      Examples:
        | validity |
        | IOC      |
        | FOK      |

    @ruling
    Scenario: Nothing trades, and only the GTC order stays
      Given the market clock moves to "17:31"
      And BRK1 has order "A" to buy 100 GMBBb at market
      And BRK1 has ATC order "B" to buy 100 GMBBb at 22.40
      And BRK1 has order "C" to buy 100 GMBBb at 22.40
      And BRK1 has GTC order "D" to buy 100 GMBBb at 22.40
      When the market clock moves to "17:40:01"
      Then BRK1 is sent
        | order | ExecType |
        | A     | Expired  |
        | B     | Expired  |
        | C     | Expired  |
      And GMBBb's phase is post-close

    Scenario Outline: In trading at last, an IOC for <mechanism>
      Given BRK2 has ATC order "B" to buy 100 GMBBb at market
      And the market clock moves to "17:35"
      And the home market closes GMBBb at 22.46
      When BRK1 sends IOC order "A" to buy 100 GMBBb at 22.50 with:
        | TargetSubID |
        | <mechanism> |
      Then BRK1 is sent
        | order | OrdStatus | Text   |
        | A     | <status>  | <text> |

      Examples:
        | mechanism | status    | text              |
        | PARTNEREX | Rejected  | /trading at last/ |
        | HYBRID    | Cancelled |                   |

      @extension
      Examples:
        | mechanism | status   | text              |
        | ZENITH    | Rejected | /trading at last/ |

  @EQ-DAY-25
  Rule: After a closing trade, orders trade at the closing price only, and then those that have expired are removed
    Source: Equiduct Trading Rules, Art. 36a

    Background:
      Given BRK2 has order "X" to sell 100 GMBBb at 22.49
      And BRK2 has order "Y" to sell 300 GMBBb at 22.50
      And BRK2 has order "Z" to sell 100 GMBBb at 22.51
      And the market clock moves to "17:31"

    Scenario: A new order takes what is offered at the closing price, but nothing dearer
      Given the market clock moves to "17:35"
      And the home market closes GMBBb at 22.50, filling 0 at that price
      When BRK1 sends order "A" to buy 500 GMBBb at 22.60
      Then BRK1 is sent
        | order | LastQty | LastPx | LeavesQty |
        | A     | 300     | 22.50  | 200       |
      When MM1 sells 50 GMBBb at 22.40
      Then BRK1 is sent
        | order | LastQty | LastPx |
        | A     | 50      | 22.50  |
      When the market clock moves to "17:45"
      Then BRK1 is sent
        | order | ExecType | CumQty |
        | A     | Expired  | 350    |

    @ruling
    Scenario: A limit that the closing price does not suit is kept, and a FOK counts only what it suits
      Given the market clock moves to "17:35"
      And the home market closes GMBBb at 22.50, filling 0 at that price
      When BRK1 sends order "A" to buy 100 GMBBb at 22.49
      And BRK1 sends FOK order "B" to buy 301 GMBBb at 22.60
      Then BRK1 is sent
        | order | OrdStatus | CumQty |
        | A     | New       | 0      |
        | B     | Cancelled | 0      |

    Scenario: Old orders meet, and the closing price triggers a stop
      Given BRK1 has order "A" to buy 100 GMBBb at 22.50
      And BRK1 has order "B" to buy 100 GMBBb at market with stop 22.50
      And the market clock moves to "17:35"
      When the home market closes GMBBb at 22.50, filling 0 at that price
      Then BRK1 is sent
        | order | OrdStatus | LastPx |
        | A     | Filled    | 22.50  |
        | B     | Filled    | 22.50  |

    Scenario: As in continuous trading the member's own order goes first, and the feed shows what is left
      Given BRK1 has order "OWN" to sell 100 GMBBb at 22.50
      And BRK1 has order "LATE" to sell 100 GMBBb at 22.50
      And the market clock moves to "17:35"
      And the home market closes GMBBb at 22.50, filling 0 at that price
      When BRK1 sends FOK order "A" to buy 250 GMBBb at 22.50
      Then BRK2 is sent
        | order | LastQty | LastLiquidityInd |
        | Y     | 50      | AddedLiquidity   |
      And the Order Cancel messages on hybridbook-1 are
        | message      | quantityDecrement |
        | Order Cancel | 100               |
        | Order Cancel | 100               |
        | Order Cancel | 50                |
      When BRK1 sends FOK order "B" to buy 250 GMBBb at market
      Then BRK2 is sent
        | order | LastQty | OrdStatus |
        | Y     | 250     | Filled    |

    Scenario: An order that one offer fills leaves the next alone, and a member's own order counts once
      Given BRK1 has order "OWN" to sell 100 GMBBb at 22.50
      And the market clock moves to "17:35"
      And the home market closes GMBBb at 22.50, filling 0 at that price
      When BRK1 sends FOK order "A" to buy 401 GMBBb at 22.50
      And BRK1 sends order "B" to buy 100 GMBBb at 22.50
      Then BRK1 is sent
        | order | OrdStatus |
        | A     | Cancelled |
        | B     | Filled    |
        | OWN   | Filled    |
      And BRK2 is sent nothing

    Scenario: A market order waits for a seller
      Given the market clock moves to "17:35"
      And the home market closes GMBBb at 22.50, filling 0 at that price
      And BRK1 sends ATC order "A" to buy 400 GMBBb at market
      When MM1 sells 100 GMBBb at 22.45
      Then BRK1 is sent
        | order | LastQty | LastPx | OrdStatus |
        | A     | 100     | 22.50  | Filled    |

    @extension
    Scenario: A self-match is still prevented
      Given the market clock moves to "17:35"
      And the home market closes GMBBb at 22.50, filling 0 at that price
      And BRK1 sends order "R" to sell 100 GMBBb at 22.50 with:
        | OrderCapacity | SelfMatchPreventionID |
        | P             | DESK                  |
      When BRK1 sends order "A" to buy 100 GMBBb at 22.50 with:
        | OrderCapacity | SelfMatchPreventionID |
        | P             | DESK                  |
      Then BRK1 is sent
        | order | OrdStatus |
        | R     | Cancelled |
        | A     | Filled    |

    Scenario: Yesterday's closing price gives no trading at last today
      Given the market clock moves to "17:35"
      And the home market closes GMBBb at 22.50, filling 0 at that price
      And the market clock moves overnight to "17:34"
      And BRK1 logs on again
      And BRK1 has order "A" to buy 100 GMBBb at 22.40
      When the market clock moves to "17:40:01"
      Then GMBBb's phase is post-close

    Scenario: A new ATC order trades at once
      Given the market clock moves to "17:35"
      And the home market closes GMBBb at 22.50, filling 0 at that price
      When BRK1 sends ATC order "A" to buy 100 GMBBb at 22.50
      Then BRK1 is sent
        | order | OrdStatus | LastLiquidityInd |
        | A     | Filled    | RemovedLiquidity |
