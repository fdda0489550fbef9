@equiduct
@venue
Feature: How long an order is valid
  Times on the market clock are Central European. Those on the wire are UTC, two hours earlier in June.

  @EQ-TIF-02
  Rule: A Day order is reported Expired at the end of trading
    Source: Equiduct Trading Rules, Art. 7(1) i; FIX Specification 2.8, section 3.2.2

    Scenario: It lasts through the closing, and no longer
      Given BRK1 has order "A" to buy 100 GMBBb at 22.40
      When the market clock moves to "17:35"
      Then BRK1 is sent nothing
      When the home market closes GMBBb at 22.46
      Then BRK1 is sent
        | order | ExecType | OrdStatus | LeavesQty |
        | A     | Expired  | Expired   | 0         |

    Scenario: It expires in a suspension too
      Given BRK1 has order "A" to buy 100 GMBBb at 22.40
      And market control suspends GMBBb
      When the market clock moves to "18:00"
      Then BRK1 is sent
        | order | ExecType |
        | A     | Expired  |

  @EQ-TIF-03
  Rule: A GTC order survives the night, and is Restated next day
    Source: Equiduct FIX Specification 2.8, sections 2.3.4 and 4.3.3; Trading Rules, Art. 7(1) iv

    Scenario: A part-filled order goes on where it stopped
      Given BRK1 has GTC order "A" to buy 500 GMBBb at 22.46
      And BRK2 sells 200 GMBBb at 22.46
      When the next trading day begins
      And BRK1 logs on again
      And MM1 sells 300 GMBBb at 22.46
      Then BRK1 is sent
        | order | ExecType | ExecRestatementReason | OrdStatus       | CumQty |
        | A     | Restated | 99                    | PartiallyFilled | 200    |
        | A     | Trade    |                       | Filled          | 500    |

    Scenario: Orders are Restated oldest first, and a stop stays off the feed
      Given BRK1 has GTC order "A" to sell 100 GMBBb at 22.50
      And BRK1 has GTC order "B" to buy 200 GMBBb at market with stop 22.60
      And BRK1 has GTC order "C" to buy 300 GMBBb at 22.40
      When the market clock moves overnight to "07:00"
      And BRK1 logs on again
      Then BRK1 is sent
        | order | ExecType |
        | A     | Restated |
        | B     | Restated |
        | C     | Restated |
      And the Add Order messages on hybridbook-1 are
        | message   | quantity |
        | Add Order | 100      |
        | Add Order | 300      |

  @EQ-ID-08
  Rule: Each morning a surviving order gets a new feed ID, which its owner is told on connecting
    Source: Equiduct FIX Specification 2.8, section 4.3.1

    Scenario: The new ID is the one on the feed
      When BRK1 sends GTC order "A" to buy 500 GMBBb at 22.46
      Then BRK1 is sent
        | order | OrderID | SecondaryOrderID |
        | A     | {order} | {old}            |
      When the next trading day begins
      And BRK1 logs on again
      Then BRK1 is sent
        | order | OrderID | SecondaryOrderID | SecondaryOrderID |
        | A     | {order} | not {old}        | {new}            |
      When BRK1 cancels order "A"
      Then hybridbook-1 publishes
        | message      | orderId |
        | Order Cancel | {new}   |

    @ruling
    Scenario: The report follows the Logon, even one that resets the sequence numbers
      Given BRK1 has GTC order "A" to buy 500 GMBBb at 22.46
      When the next trading day begins
      And BRK1 sends a Logon with:
        | ResetSeqNumFlag |
        | Y               |
      Then BRK1 is sent
        | order | MsgSeqNum | ExecType | PossDupFlag |
        | A     | 2         | Restated | (none)      |

  @EQ-TIF-04
  @ruling
  Rule: A GTD order has an ExpireTime and expires then, today or on a later day
    Source: Equiduct FIX Specification 2.8, section 4.3.2; Trading Rules, Art. 7(1) ii and iii

    Scenario: Today
      Given BRK1 has GTD order "A" to buy 100 GMBBb at 22.40 until 2025-06-11T10:30:00Z
      When the market clock moves to "12:29:59"
      Then BRK1 is sent nothing
      When the market clock moves to "13:00"
      Then BRK1 is sent
        | order | ExecType | OrdStatus | TransactTime          |
        | A     | Expired  | Expired   | 20250611-10:30:00.000 |

    Scenario: Tomorrow
      Given BRK1 has GTD order "A" to buy 100 GMBBb at 22.40 until 2025-06-12T10:30:00Z
      When the next trading day begins
      And BRK1 logs on again
      And the market clock moves to "13:00"
      Then BRK1 is sent
        | order | ExecType | TransactTime          |
        | A     | Restated |                       |
        | A     | Expired  | 20250612-10:30:00.000 |

    Scenario: An ExpireTime that is missing, or has passed
      When BRK1 sends GTD order "A" to buy 100 GMBBb at 22.40
      And BRK1 sends GTD order "B" to buy 100 GMBBb at 22.40 until 2025-06-11T08:00:00Z
      Then BRK1 is sent
        | message                 | BusinessRejectReason | ExecType | Text         |
        | Business Message Reject | 5                    |          | /ExpireTime/ |
        | Execution Report        |                      | Rejected | /ExpireTime/ |

    Scenario: An order that has ended does not expire as well
      Given BRK1 has GTD order "A" to buy 100 GMBBb at 22.40 until 2025-06-11T10:30:00Z
      And BRK1 cancels order "A"
      When the market clock moves to "13:00"
      Then BRK1 is sent nothing

  @EQ-TIF-05
  Rule: An ExpireTime outside trading hours takes effect before the next trading day, and midnight starts its day
    Source: Equiduct FIX Specification 2.8, section 4.3.2

    Scenario: Only the order that lasts to 23:59 tomorrow sees tomorrow
      Given BRK1 has GTD order "A" to buy 100 GMBBb at 22.40 until 2025-06-11T19:00:00Z
      And BRK1 has GTD order "B" to buy 100 GMBBb at 22.40 until 2025-06-12T00:00:00Z
      And BRK1 has GTD order "C" to buy 100 GMBBb at 22.40 until 2025-06-12T23:59:00Z
      When the market clock moves overnight to "07:00"
      And BRK1 logs on again
      Then BRK1 is sent
        | order | ExecType |
        | A     | Expired  |
        | B     | Expired  |
        | C     | Restated |

  @EQ-TIF-06
  @ruling
  Rule: An ATO order is acknowledged, Restated when the opening starts, and removed unfilled after it
    Source: Equiduct Trading Rules, Art. 7(1) v and 19(8); FIX Specification 2.8, section 4.3.3

    Scenario: One fills and one expires
      Given the market clock moves overnight to "08:00"
      When BRK1 sends ATO order "A" to buy 100 GMBBb at 22.50
      And BRK1 sends ATO order "B" to buy 100 GMBBb at 22.40
      Then BRK1 is sent
        | order | ExecType | OrdStatus |
        | A     | New      | New       |
        | B     | New      | New       |
      And hybridbook-1 publishes nothing
      When the market clock moves to "09:00"
      And the home market opens GMBBb at 22.46
      Then BRK1 is sent
        | order | ExecType | ExecRestatementReason |
        | A     | Restated | 99                    |
        | B     | Restated | 99                    |
        | A     | Trade    |                       |
        | B     | Expired  |                       |

    Scenario: One that is entered in the day waits through an auction and the closing for tomorrow's opening
      Given BRK1 has ATO order "A" to buy 100 GMBBb at 22.50
      When market control runs "auction GMBBb"
      And the market clock moves to "18:00"
      Then BRK1 is sent nothing

  @EQ-TIF-07
  @ruling
  Rule: An ATC order is acknowledged, held out of the book, Restated when the closing starts, and removed unfilled after it
    Source: Equiduct Trading Rules, Art. 7(1) vi and 36(2); FIX Specification 2.8, section 4.3.3

    Scenario: One fills, and one expires after trading at last
      Given BRK2 offers 100 GMBBb at 22.49
      When BRK1 sends ATC order "A" to buy 100 GMBBb at 22.50
      And BRK1 sends ATC order "B" to buy 100 GMBBb at 22.40
      Then BRK1 is sent
        | order | ExecType | OrdStatus |
        | A     | New      | New       |
        | B     | New      | New       |
      And hybridbook-1 publishes nothing
      When the market clock moves to "17:35"
      And the home market closes GMBBb at 22.46
      Then BRK1 is sent
        | order | ExecType | ExecRestatementReason |
        | A     | Restated | 99                    |
        | B     | Restated | 99                    |
        | A     | Trade    |                       |
      When the market clock moves to "17:45"
      Then BRK1 is sent
        | order | ExecType |
        | B     | Expired  |

    Scenario: It stays out of the opening
      Given the market clock moves overnight to "08:00"
      And BRK1 has ATC order "A" to buy 100 GMBBb at market
      When the market clock moves to "09:00"
      And the home market opens GMBBb at 22.46
      Then BRK1 is sent nothing

  @EQ-TIF-08
  Rule: An ATO or ATC order that is entered during its own auction is still Restated
    Source: Equiduct FIX Specification 2.8, section 4.3.3

    Scenario Outline: <validity> in the <phase>
      Given market control runs "phase GMBBb <phase>"
      When BRK1 sends <validity> order "A" to buy 100 GMBBb at 22.40
      Then BRK1 is sent
        | order | ExecType | ExecRestatementReason |
        | A     | New      | (none)                |
        | A     | Restated | 99                    |

      Examples:
        | validity | phase        |
        | ATO      | opening-call |
        | ATC      | closing-call |

    Scenario: An amendment is not Restated again
      Given market control runs "phase GMBBb closing-call"
      And BRK1 has ATC order "A" to buy 100 GMBBb at 22.40
      When BRK1 amends order "A" to quantity 200
      Then BRK1 is sent
        | order | ExecType |
        | A     | Replace  |

  @EQ-TIF-09
  Rule: A GFS order is accepted only in continuous trading, and expires when that ends
    Source: Equiduct FIX Specification 2.8, section 3.2.2; Trading Rules, Art. 7(1) vii

    Scenario: The closing call begins
      Given BRK1 has GFS order "A" to buy 100 GMBBb at 22.40
      When the market clock moves to "17:29:59"
      Then BRK1 is sent nothing
      When the market clock moves to "17:30"
      And BRK1 sends GFS order "B" to buy 100 GMBBb at 22.40
      Then BRK1 is sent
        | order | ExecType |
        | A     | Expired  |
        | B     | Rejected |

    @ruling
    Scenario: An intraday auction spares the order, but accepts no new one
      Given BRK1 has GFS order "A" to buy 100 GMBBb at 22.40
      When market control runs "auction GMBBb"
      And BRK1 sends GFS order "B" to buy 100 GMBBb at 22.40
      Then BRK1 is sent
        | order | ExecType |
        | B     | Rejected |

    Scenario Outline: The rejection after "<command>" says why
      Given market control runs "<command>"
      When BRK1 sends GFS order "A" to buy 100 GMBBb at 22.40
      Then BRK1 is sent
        | order | ExecType | Text               |
        | A     | Rejected | /GMBBb is <state>/ |

      Examples:
        | command                    | state                       |
        | halt GMBBb                 | halted                      |
        | home-state GMBBb halted    | halted with its home market |
        | phase GMBBb pre-open       | in pre-opening              |
        | phase GMBBb opening-call   | in the opening call         |
        | phase GMBBb closing-freeze | frozen for the closing      |
        | phase GMBBb post-close     | in post-closing             |

    Scenario: The rejection in an auction after a halt, or for price monitoring, says why
      Given the home market's state for IVVBb becomes halted
      And the home market's state for IVVBb becomes open
      And BRK2 offers 100 GMBBb at 24
      And MM1 bids for 100 GMBBb at 24
      When BRK1 sends GFS order "A" to buy 100 IVVBb at 41
      And BRK1 sends GFS order "B" to buy 100 GMBBb at 22.40
      Then BRK1 is sent
        | order | ExecType | Text                            |
        | A     | Rejected | /in an auction/                 |
        | B     | Rejected | /in a price monitoring auction/ |
