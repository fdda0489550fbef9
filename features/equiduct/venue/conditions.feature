@equiduct
@venue
Feature: Which conditions an order may have

  @EQ-TIF-13
  @extension
  @ruling
  Rule: An IOC with a minimum acceptable quantity trades at least that, or nothing
    Source: Equiduct Trading Rules, Art. 8 ii

    Scenario Outline: A minimum of <minimum> on <validity>, with 300 on offer
      Given BRK2 offers 300 GMBBb at 22.47
      When BRK1 sends <validity> order "A" to buy 500 GMBBb at 22.47 with:
        | MinQty    |
        | <minimum> |
      Then BRK1 is sent
        | order | OrdStatus | CumQty   |
        | A     | <status>  | <filled> |

      Examples:
        | validity | minimum | status    | filled |
        | IOC      | 300     | Cancelled | 300    |
        | IOC      | 301     | Cancelled | 0      |
        | IOC      | 501     | Rejected  | 0      |
        | Day      | 300     | Rejected  | 0      |

    Scenario Outline: A minimum of <minimum> is at the edge of what an order for 500 may ask
      Given BRK2 offers 500 GMBBb at 22.47
      When BRK1 sends IOC order "A" to buy 500 GMBBb at 22.47 with:
        | MinQty    |
        | <minimum> |
      Then BRK1 is sent
        | order | OrdStatus | Text   |
        | A     | <status>  | <text> |

      Examples:
        | minimum | status   | text     |
        | 0       | Rejected | /MinQty/ |
        | 500     | Filled   | (none)   |

    Scenario: Offers beyond the order's limit do not count towards it
      Given BRK2 offers 200 GMBBb at 22.47
      And BRK2 offers 200 GMBBb at 22.48
      When BRK1 sends IOC order "A" to buy 500 GMBBb at 22.47 with:
        | MinQty |
        | 300    |
      Then BRK1 is sent
        | order | OrdStatus | CumQty |
        | A     | Cancelled | 0      |

  @EQ-TIF-15
  Rule: An At Best order cannot be IOC or FOK, and a stop cannot be ATO, ATC, IOC or FOK
    Source: Equiduct FIX Specification 2.8, section 4.3.2

    Scenario Outline: <validity> at <price>
      Given BRK2 offers 100 GMBBb at 22.47
      When BRK1 sends <validity> order "A" to buy 100 GMBBb at <price>
      Then BRK1 is sent
        | order | ExecType |
        | A     | <answer> |

      Examples:
        | validity | price                  | answer   |
        | IOC      | best                   | Rejected |
        | FOK      | best                   | Rejected |
        | GTC      | best                   | Trade    |
        | ATO      | market with stop 22.50 | Rejected |
        | ATC      | 22.50 with stop 22.50  | Rejected |
        | IOC      | market with stop 22.50 | Rejected |
        | FOK      | 22.50 with stop 22.50  | Rejected |
        | GTC      | market with stop 22.50 | New      |

  @EQ-TIF-16
  Rule: Without a liquidity provider in the opening, an order must be GFS, ATO, ATC, FOK, IOC, MOO or MOC
    Source: Equiduct Trading Rules, Art. 9

    Background:
      Given the venue has these settings:
        """
        instruments:
          - { symbol: LONEb, isin: BE0000000023, currency: EUR, homeMarket: XBRU, turnover: 90000, dailyTrades: 50, lastClose: 20, allDayProviders: none }
        """

    Scenario: Each time in force
      When BRK1 sends order "A" to buy 100 LONEb at 20
      And BRK1 sends GTC order "B" to buy 100 LONEb at 20
      And BRK1 sends GTD order "C" to buy 100 LONEb at 20 until +5m
      And BRK1 sends GFS order "D" to buy 100 LONEb at 20
      And BRK1 sends ATO order "E" to buy 100 LONEb at 20
      And BRK1 sends ATC order "F" to buy 100 LONEb at 20
      And BRK1 sends FOK order "G" to buy 100 LONEb at 20
      And BRK1 sends IOC order "H" to buy 100 LONEb at 20
      Then BRK1 is sent
        | order | ExecType |
        | A     | Rejected |
        | B     | Rejected |
        | C     | Rejected |
        | D     | New      |
        | E     | New      |
        | F     | New      |
        | G     | Trade    |
        | H     | Trade    |

    @EQ-AMD-10
    Scenario: Its time in force cannot be amended
      Given BRK1 has ATC order "A" to buy 100 LONEb at 20
      When BRK1 amends order "A" with:
        | TimeInForce |
        | GFS         |
      Then BRK1 is sent
        | message             | Text                    |
        | Order Cancel Reject | /keeps its TimeInForce/ |

  @EQ-TIF-17
  @ruling
  Rule: Between the closing and the next opening orders are collected, but GFS, FOK and IOC orders are rejected
    Source: Equiduct Trading Rules, Art. 10

    Scenario Outline: In <phase>
      Given market control runs "phase GMBBb <phase>"
      And BRK2 offers 100 GMBBb at 22.40
      When BRK1 sends order "A" to buy 100 GMBBb at 22.50
      And BRK1 sends GFS order "B" to buy 100 GMBBb at 22.50
      And BRK1 sends FOK order "C" to buy 100 GMBBb at 22.50
      And BRK1 sends IOC order "D" to buy 100 GMBBb at 22.50
      Then BRK1 is sent
        | order | ExecType |
        | A     | New      |
        | B     | Rejected |
        | C     | Rejected |
        | D     | Rejected |

      Examples:
        | phase        |
        | post-close   |
        | pre-open     |
        | opening-call |

    Scenario: An evening's Day order is for the next day, and none is taken once the market is closed
      Given the market clock moves to "18:00"
      And BRK1 has order "A" to buy 100 GMBBb at 22.40
      When the market clock moves to "19:00"
      And BRK1 sends order "B" to buy 100 GMBBb at 22.40
      Then BRK1 is sent
        | order | ExecType | Text            |
        | B     | Rejected | GMBBb is closed |
      When the next trading day begins
      And BRK1 logs on again
      Then BRK1 is sent
        | order | ExecType |
        | A     | Restated |

  @EQ-MAT-03
  @extension
  @ruling
  Rule: When two flagged principal orders of one member would meet, the resting one is cancelled and matching goes on
    Source: Equiduct Trading Rules, Art. 4(5) and 22(3)

    Background:
      Given BRK1 sends order "R" to sell 100 GMBBb at 22.47 with:
        | OrderCapacity | SelfMatchPreventionID |
        | P             | DESK                  |
      And BRK2 offers 100 GMBBb at 22.48

    Scenario: Both are flagged
      When BRK1 sends order "A" to buy 100 GMBBb at 22.48 with:
        | OrderCapacity | SelfMatchPreventionID |
        | P             | DESK                  |
      Then BRK1 is sent
        | order | ExecType  | LastPx | Text         |
        | R     | Cancelled | (none) | /self-match/ |
        | A     | Trade     | 22.48  |              |
      And hybridbook-1 publishes
        | message        |
        | Order Cancel   |
        | Order Executed |

    Scenario Outline: <case>
      When <firm> sends order "A" to buy 100 GMBBb at 22.48 with:
        | OrderCapacity | SelfMatchPreventionID |
        | P             | <flag>                |
      Then BRK2 is sent nothing
      And hybridbook-1 publishes
        | message        |
        | Order Executed |

      Examples:
        | case                         | firm | flag   |
        | The new order is not flagged | BRK1 | (none) |
        | It is another member's       | MM1  | DESK   |

    Scenario: An agency order cannot be flagged
      When BRK1 sends order "A" to buy 100 GMBBb at 22.48 with:
        | SelfMatchPreventionID |
        | DESK                  |
      Then BRK1 is sent
        | order | ExecType |
        | A     | Rejected |

    Scenario: A FOK does not count the order that it would cancel
      When BRK1 sends FOK order "A" to buy 200 GMBBb at 22.48 with:
        | OrderCapacity | SelfMatchPreventionID |
        | P             | DESK                  |
      Then BRK1 is sent
        | order | OrdStatus | CumQty |
        | A     | Cancelled | 0      |

  @EQ-ORD-30
  Rule: A member cannot enter a sweep order
    Source: Equiduct FIX Specification 2.8, section 3.2.2

    Scenario: FIX's instruction for a sweep is not among the allowed values
      Given BRK2 offers 100 GMBBb at 22.47
      When BRK1 sends FOK order "A" to buy 100 GMBBb at 22.47 with:
        | ExecInst |
        | f        |
      Then BRK1 is sent
        | message | RefTagID | SessionRejectReason |
        | Reject  | 18       | 5                   |
      And BRK2 is sent nothing

  @EQ-ORD-32
  Rule: An order or an amendment over a pre-trade limit on price, value or volume is refused
    Source: Equiduct Trading Rules, Art. 4(6)

    Background:
      Given the venue has these settings:
        """
        logins:
          BRK1: { limits: { quantity: 5000, value: 110000, priceDeviation: 10 } }
          BRK2: { limits: { priceDeviation: 10 } }
          MM1: { limits: { quantity: 100 } }
        """
      And the home market prints a trade of 100 GMBBb at 22.50

    Scenario Outline: <quantity> at <price>
      When BRK1 sends order "A" to buy <quantity> GMBBb at <price>
      Then BRK1 is sent
        | order | ExecType | Text   |
        | A     | <answer> | <text> |

      Examples:
        | quantity | price  | answer   | text        |
        | 5000     | 22.00  | New      | (none)      |
        | 5001     | 21.00  | Rejected | /^OrderQty/ |
        | 5000     | 22.01  | Rejected | /value/     |
        | 5000     | market | Rejected | /value/     |
        | 100      | 24.75  | New      | (none)      |
        | 100      | 24.76  | Rejected | /^Price/    |
        | 100      | 20.24  | Rejected | /^Price/    |

    Scenario: An amendment
      Given BRK1 has order "A" to buy 100 GMBBb at 21.00
      When BRK1 amends order "A" to quantity 5001
      Then BRK1 is sent
        | message             | Text              |
        | Order Cancel Reject | /pre-trade limit/ |

    Scenario: What has no limit of its own is free
      When BRK2 sends order "A" to buy 9000 GMBBb at 22.40
      And MM1 sends order "B" to buy 100 GMBBb at 10
      Then BRK2 is sent
        | order | ExecType |
        | A     | New      |
      And MM1 is sent
        | order | ExecType |
        | B     | New      |
