@equiduct
@venue
Feature: Pegged and Safe orders
  The reference markets quote GMBBb at 22.45 to 22.48, and its tick is 0.01.

  @EQ-ORD-11
  Rule: A market peg follows the far side of the EBBO without the hybrid book, and a primary peg the near side
    Source: Equiduct FIX Specification 2.8, section 4.3.2; Trading Rules, Art. 6 iv

    Scenario Outline: A <side> order with ExecInst <ExecInst>
      When BRK1 sends order "A" to <side> 100 GMBBb at the market peg with:
        | ExecInst   |
        | <ExecInst> |
      Then BRK1 is sent
        | order | ExecType | OrdType | ExecInst   | Price   |
        | A     | New      | Pegged  | <reported> | <price> |
      And hybridbook-1 publishes
        | message   | price   |
        | Add Order | <price> |

      Examples:
        | side | ExecInst | reported | price |
        | buy  | P        | P        | 22.48 |
        | sell | P        | P        | 22.45 |
        | buy  | (none)   | P        | 22.48 |
        | buy  | R        | R        | 22.45 |
        | sell | R        | R        | 22.48 |

    Scenario: A better bid in the hybrid book does not move a peg
      Given BRK2 bids for 100 GMBBb at 22.47
      When BRK1 sends order "A" to buy 100 GMBBb at the primary peg
      Then BRK1 is sent
        | order | Price |
        | A     | 22.45 |

  @EQ-ORD-12
  Rule: PegOffsetValue has up to 4 decimals, and the result is rounded to the tick: down for a buy, up for a sell
    Source: Equiduct FIX Specification 2.8, section 4.3.2

    Scenario Outline: A <side> order with an offset of <offset>
      When BRK1 sends order "A" to <side> 100 GMBBb at the primary peg with offset <offset>
      Then BRK1 is sent
        | order | ExecType | Price   |
        | A     | <answer> | <price> |

      Examples:
        | side | offset  | answer   | price  |
        | buy  | 0.02    | New      | 22.47  |
        | buy  | 0.0199  | New      | 22.46  |
        | buy  | -0.0001 | New      | 22.44  |
        | sell | -0.0199 | New      | 22.47  |
        | sell | 0.0001  | New      | 22.49  |
        | buy  | 0.00001 | Rejected | (none) |

    Scenario Outline: An offset of <offset> leaves a <side> order no price
      When BRK1 sends order "A" to <side> 100 GMBBb at the primary peg with offset <offset>
      Then BRK1 is sent
        | order | ExecType | Text    |
        | A     | Rejected | /price/ |

      Examples:
        | side | offset |
        | buy  | -22.45 |
        | sell | -22.49 |

  @EQ-ORD-13
  Rule: Pegged and At Best orders carry no price
    Source: Equiduct FIX Specification 2.8, section 4.3.2

    Scenario Outline: An order at <price> with a Price is rejected
      Given BRK2 offers 100 GMBBb at 22.48
      When BRK1 sends order "A" to buy 100 GMBBb at <price> with:
        | Price |
        | 22.48 |
      Then BRK1 is sent
        | order | ExecType | Text    |
        | A     | Rejected | /Price/ |

      Examples:
        | price          |
        | the market peg |
        | best           |

  @EQ-ORD-14
  Rule: A repriced peg is reported as Restated for a peg refresh, and takes a new time stamp
    Source: Equiduct FIX Specification 2.8, section 4.3.3; Trading Rules, Art. 12(4)

    Scenario: The peg moves behind a later order
      Given BRK1 has order "A" to buy 100 GMBBb at the primary peg
      And BRK1 has order "B" to buy 100 GMBBb at 22.46
      When the home market quotes GMBBb at 22.46 to 22.48
      Then BRK1 is sent
        | order | ExecType | ExecRestatementReason | OrdStatus | Price |
        | A     | Restated | 11                    | New       | 22.46 |
      And hybridbook-1 publishes
        | message      | price |
        | Order Cancel |       |
        | Add Order    | 22.46 |
      When BRK2 sells 200 GMBBb at 22.46
      Then BRK1 is sent
        | order | OrdStatus |
        | B     | Filled    |
        | A     | Filled    |

    Scenario: A move of the other side changes nothing
      Given BRK1 has order "A" to buy 100 GMBBb at the primary peg
      When the home market quotes GMBBb at 22.45 to 22.50
      Then BRK1 is sent nothing

    Scenario: A peg that is repriced into the book trades
      Given BRK2 offers 100 GMBBb at 22.49
      And BRK1 has order "A" to buy 100 GMBBb at the market peg
      When the home market quotes GMBBb at 22.45 to 22.50
      Then BRK1 is sent
        | order | OrdStatus | LastPx |
        | A     | Filled    | 22.49  |

    Scenario: Pegs that move together keep their turn, and a cancelled one stays away
      Given BRK1 has order "A" to buy 100 GMBBb at the primary peg
      And BRK1 has order "B" to buy 100 GMBBb at the primary peg
      And BRK1 has order "C" to buy 100 GMBBb at the primary peg
      And BRK1 amends order "A" to quantity 200
      And BRK1 cancels order "B"
      When the home market quotes GMBBb at 22.46 to 22.48
      Then BRK1 is sent
        | order | Price |
        | C     | 22.46 |
        | A     | 22.46 |

    Scenario: Pegs on both sides do not meet at a price that one of them is leaving
      Given BRK1 has order "A" to buy 100 GMBBb at the primary peg
      And BRK1 has order "B" to sell 100 GMBBb at the primary peg
      When the home market quotes GMBBb at 22.50 to 22.53
      Then BRK1 is sent
        | order | ExecType | Price |
        | A     | Restated | 22.50 |
        | B     | Restated | 22.53 |

    @ruling
    Scenario Outline: A peg follows its reference after "<command>"
      Given BRK1 has order "A" to buy 100 GMBBb at the primary peg
      When market control runs "<command>"
      And the home market quotes GMBBb at 22.46 to 22.48
      Then BRK1 is sent
        | order | ExecRestatementReason | Price |
        | A     | 11                    | 22.46 |

      Examples:
        | command                 |
        | halt GMBBb              |
        | home-state GMBBb halted |

    @ruling
    Scenario: In a suspension it stays, and it catches up afterwards
      Given BRK1 has order "A" to buy 100 GMBBb at the primary peg
      When market control suspends GMBBb
      And the home market quotes GMBBb at 22.46 to 22.48
      Then BRK1 is sent nothing
      When market control resumes GMBBb
      Then BRK1 is sent
        | order | ExecRestatementReason | Price |
        | A     | 11                    | 22.46 |

  @EQ-ORD-15
  Rule: A peg keeps its last price while its reference is missing
    Source: Equiduct Trading Rules, Art. 6 iv

    Scenario: The reference markets fall silent
      Given BRK1 has order "A" to buy 200 GMBBb at the primary peg
      When the home market shows no prices for GMBBb
      And BRK2 sells 100 GMBBb at 22.40
      And the home market quotes GMBBb at 22.43 to 22.48
      Then BRK1 is sent
        | order | ExecType | LastPx | Price |
        | A     | Trade    | 22.45  | 22.45 |
        | A     | Restated |        | 22.43 |

    @ruling
    Scenario: A new peg has no last price to keep
      Given the home market shows no prices for GMBBb
      When BRK1 sends order "A" to buy 200 GMBBb at the primary peg
      Then BRK1 is sent
        | order | ExecType |
        | A     | Rejected |

  @EQ-ORD-16
  Rule: A peg joins the next auction or the closing as a market order, with a new time stamp
    Source: Equiduct Trading Rules, Art. 6 iv and 12(4)

    Scenario: In the closing it fills above its old price
      Given BRK1 has order "A" to buy 100 GMBBb at the primary peg
      When the market clock moves to "17:35"
      And the home market closes GMBBb at 22.60
      Then BRK1 is sent
        | order | ExecType | Price  | LastPx |
        | A     | Restated | (none) |        |
        | A     | Trade    |        | 22.60  |

    Scenario: In an auction it goes behind a market order that came later, and afterwards it is pegged again
      Given BRK1 has order "A" to buy 100 GMBBb at the primary peg
      And market control runs "halt GMBBb"
      And BRK1 has order "B" to buy 100 GMBBb at market
      And BRK2 offers 150 GMBBb at 22.50
      When market control runs "auction GMBBb"
      And the market clock moves to "+70s"
      Then BRK1 is sent
        | order | ExecType | Price  | LastQty | LastPx |
        | A     | Restated | (none) |         |        |
        | B     | Trade    |        | 100     | 22.50  |
        | A     | Trade    |        | 50      | 22.50  |
        | A     | Restated | 22.45  |         |        |

    Scenario: A peg that is entered in an auction needs no reference, and is a market order until the end
      Given the home market shows no prices for GMBBb
      And market control runs "auction GMBBb"
      When BRK1 sends order "A" to buy 100 GMBBb at the primary peg
      And the home market quotes GMBBb at 22.46 to 22.48
      And the market clock moves to "+70s"
      Then BRK1 is sent
        | order | ExecType | ExecRestatementReason | Price  |
        | A     | New      |                       | (none) |
        | A     | Restated | 11                    | 22.46  |

  @EQ-ORD-17
  @extension
  @ruling
  Rule: A peg may follow the primary market's best bid and offer in place of the EBBO
    Source: Equiduct Trading Rules, Art. 6 iv

    Scenario: Another market has the best bid
      Given market control runs "reference-book GMBBb 22.47 22.49 CEUX"
      When BRK1 sends order "A" to buy 100 GMBBb at the primary peg
      And BRK1 sends order "B" to buy 100 GMBBb at the primary peg with:
        | PrimaryMarketPeg |
        | Y                |
      Then BRK1 is sent
        | order | Price |
        | A     | 22.47 |
        | B     | 22.45 |

    Scenario: The home market has no bid, though another market has
      Given market control runs "reference-book GMBBb 22.47 22.49 CEUX"
      And market control runs "reference-book GMBBb none 22.48"
      When BRK1 sends order "A" to buy 100 GMBBb at the primary peg with:
        | PrimaryMarketPeg |
        | Y                |
      Then BRK1 is sent
        | order | ExecType | Text                 |
        | A     | Rejected | /no reference price/ |

  @EQ-ORD-18
  @extension
  @ruling
  Rule: A Safe order is pegged to the far side of the EBBO, and takes no offset
    Source: Equiduct Trading Rules, Art. 6 v

    Scenario Outline: A Safe order with ExecInst <ExecInst> and offset <offset>
      When BRK1 sends order "A" to buy 100 GMBBb at the market peg with:
        | SafeOrder | ExecInst   | PegOffsetValue |
        | Y         | <ExecInst> | <offset>       |
      Then BRK1 is sent
        | order | ExecType | Price   |
        | A     | <answer> | <price> |

      Examples:
        | ExecInst | offset | answer   | price  |
        | (none)   | (none) | New      | 22.48  |
        | (none)   | 0.01   | Rejected | (none) |
        | R        | (none) | Rejected | (none) |
