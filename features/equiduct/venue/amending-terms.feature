@equiduct
@venue
Feature: Amending an order's type and time in force

  @EQ-AMD-07
  Rule: No order becomes a peg, an At Best order or a stop; stops may swap; icebergs, pegs and At Best orders keep their type
    Source: Equiduct FIX Specification 2.8, section 4.3.2; Trading Rules, Art. 12(2)

    Scenario Outline: From <from> to <type>
      Given BRK2 offers 100 GMBBb at 22.48
      And BRK1 has order "A" to buy 1000 GMBBb at <from>
      When BRK1 amends order "A" with:
        | OrdType | Price   | StopPx |
        | <type>  | <price> | 22.50  |
      Then BRK1 is sent
        | message  | OrdType    |
        | <answer> | <reported> |

      Examples:
        | from                   | type      | price  | answer              | reported  |
        | 22.40                  | Pegged    | (none) | Order Cancel Reject |           |
        | 22.40                  | AtBest    | (none) | Order Cancel Reject |           |
        | 22.40                  | StopLoss  | (none) | Order Cancel Reject |           |
        | 22.40                  | StopLimit | 22.55  | Order Cancel Reject |           |
        | market with stop 22.50 | StopLimit | 22.55  | Execution Report    | StopLimit |
        | 22.55 with stop 22.50  | StopLoss  | (none) | Execution Report    | StopLoss  |
        | 22.55 with stop 22.50  | Limit     | 22.40  | Execution Report    | Limit     |
        | 22.40 showing 100      | Market    | (none) | Order Cancel Reject |           |
        | the primary peg        | Limit     | 22.40  | Order Cancel Reject |           |
        | the primary peg        | Pegged    | (none) | Execution Report    | Pegged    |
        | best                   | Limit     | 22.40  | Order Cancel Reject |           |

    @EQ-AMD-04
    Scenario Outline: The <field> cannot change
      Given BRK1 has order "A" to buy 1000 GMBBb at <price>
      When BRK1 amends order "A" with:
        | <field> |
        | <value> |
      Then BRK1 is sent
        | message             | Text                             |
        | Order Cancel Reject | <field> does not match the order |

      Examples:
        | price                             | field          | value |
        | 22.40 showing 100                 | MaxFloor       | 200   |
        | the primary peg with offset -0.01 | PegOffsetValue | -0.02 |
        | the primary peg                   | ExecInst       | P     |

    Scenario Outline: A stop that has not triggered goes from <from> to <type>
      Given BRK1 has order "A" to buy 100 GMBBb at <from> with stop 22.50
      When BRK1 amends order "A" with:
        | OrdType | Price   |
        | <type>  | <price> |
      Then BRK1 is sent
        | order | ExecType | OrdStatus | Price   |
        | A     | Replace  | <status>  | <price> |

      Examples:
        | from   | type      | price  | status     |
        | market | StopLimit | 22.55  | PendingNew |
        | 22.55  | StopLoss  | (none) | PendingNew |
        | market | Limit     | 22.40  | New        |

    Scenario Outline: A triggered stop goes from <from> to <type>, and the offer then moves
      Given BRK1 has order "A" to buy 100 GMBBb at <from> with stop 22.50
      And the home market prints a trade of 100 GMBBb at 22.50
      And BRK1 amends order "A" with:
        | OrdType | Price   |
        | <type>  | <price> |
      And the home market quotes GMBBb at 22.45 to 22.52
      When BRK1 asks for the status of order "A"
      Then BRK1 is sent
        | order | OrdType | OrdStatus | Price     |
        | A     | <type>  | New       | <working> |

      Examples:
        | from   | type      | price  | working |
        | market | StopLimit | 22.55  | 22.55   |
        | 22.55  | StopLoss  | (none) | 22.52   |

    @extension
    Scenario Outline: An MOC order keeps its <field>
      Given market control runs "phase GMBBb closing-call"
      And BRK1 sends ATC order "A" to buy 100 GMBBb at market with:
        | MatchOnly |
        | Y         |
      When BRK1 amends order "A" with:
        | <field> | Price   |
        | <value> | <price> |
      Then BRK1 is sent
        | message             | Text                |
        | Order Cancel Reject | /keeps its <field>/ |

      Examples:
        | field       | value | price  |
        | OrdType     | Limit | 22.40  |
        | TimeInForce | Day   | (none) |

    Scenario: A triggered stop loss that becomes a limit order is no longer a Safe order
      Given BRK1 has order "A" to buy 100 GMBBb at market with stop 22.50
      And the home market prints a trade of 100 GMBBb at 22.50
      And BRK1 amends order "A" with:
        | OrdType | Price |
        | Limit   | 22.40 |
      When the home market quotes GMBBb at 22.45 to 22.52
      Then BRK1 is sent nothing

  @EQ-AMD-08
  Rule: A limit order may become a market order at any time, and a market order a limit order only outside continuous trading
    Source: Equiduct Trading Rules, Art. 12(2)

    Scenario: A limit order becomes a market order, and trades
      Given BRK2 offers 100 GMBBb at 22.50
      And BRK1 has order "A" to buy 100 GMBBb at 22.40
      When BRK1 amends order "A" with:
        | OrdType | Price  |
        | Market  | (none) |
      Then BRK1 is sent
        | order | OrdType | OrdStatus | LastPx |
        | A     | Market  | Filled    | 22.50  |

    Scenario Outline: A market order gets a limit in the phase <phase>
      Given BRK1 has ATC order "A" to buy 100 GMBBb at market
      And market control runs "phase GMBBb <phase>"
      When BRK1 amends order "A" with:
        | OrdType | Price |
        | Limit   | 22.40 |
      Then BRK1 is sent
        | message  |
        | <answer> |

      Examples:
        | phase          | answer              |
        | continuous     | Order Cancel Reject |
        | closing-call   | Execution Report    |
        | closing-freeze | Order Cancel Reject |

  @EQ-AMD-10
  @ruling
  Rule: The time in force can be amended, but GFS only to IOC or FOK
    Source: Equiduct FIX Specification 2.8, section 4.3.2; Trading Rules, Art. 12(3)

    Scenario Outline: From <from> to <to>
      Given BRK1 has <from> order "A" to buy 100 GMBBb at 22.40
      When BRK1 amends order "A" with:
        | TimeInForce |
        | <to>        |
      Then BRK1 is sent
        | message  | TimeInForce | OrdStatus |
        | <answer> | <reported>  | <status>  |

      Examples:
        | from | to  | answer              | reported | status    |
        | Day  | GTC | Execution Report    | GTC      | New       |
        | GTC  | ATC | Execution Report    | ATC      | New       |
        | Day  | IOC | Execution Report    | IOC      | Cancelled |
        | GFS  | FOK | Execution Report    | FOK      | Cancelled |
        | GFS  | Day | Order Cancel Reject |          | New       |
        | IOC  | Day | Order Cancel Reject |          | Cancelled |

    Scenario: A later ExpireTime replaces the first
      Given BRK1 has GTD order "A" to buy 100 GMBBb at 22.40 until 2025-06-11T09:00:00Z
      And BRK1 amends order "A" with:
        | ExpireTime        |
        | 20250611-10:00:00 |
      When the market clock moves to "13:00"
      Then BRK1 is sent
        | order | ExecType | TransactTime          |
        | A     | Expired  | 20250611-10:00:00.000 |

    Scenario: An ExpireTime cannot be amended into the past
      Given BRK1 has GTD order "A" to buy 100 GMBBb at 22.40 until 2025-06-11T09:00:00Z
      When BRK1 amends order "A" with:
        | ExpireTime        |
        | 20250611-07:00:00 |
      Then BRK1 is sent
        | message             | Text         |
        | Order Cancel Reject | /ExpireTime/ |

    Scenario: A GFS order that keeps its time in force can be amended in a halt
      Given BRK1 has GFS order "A" to buy 100 GMBBb at 22.40
      And market control runs "halt GMBBb"
      When BRK1 amends order "A" to quantity 200
      Then BRK1 is sent
        | order | ExecType | TimeInForce |
        | A     | Replace  | GFS         |

  @EQ-AMD-15
  @ruling
  Rule: Nothing is amended or cancelled in a freeze or a suspension
    Source: Equiduct Trading Rules, Art. 12(1)

    Scenario Outline: After "<command>"
      Given BRK1 has order "A" to buy 100 GMBBb at 22.40
      And market control runs "<command>"
      When BRK1 amends order "A" to quantity 200
      And BRK1 cancels order "A"
      Then BRK1 is sent
        | message             | CxlRejResponseTo | OrdStatus |
        | Order Cancel Reject | Replace          | New       |
        | Order Cancel Reject | Cancel           | New       |

      Examples:
        | command                    |
        | phase GMBBb opening-freeze |
        | phase GMBBb closing-freeze |
        | suspend GMBBb              |

    Scenario: A halt is neither
      Given BRK1 has order "A" to buy 100 GMBBb at 22.40
      And market control runs "halt GMBBb"
      When BRK1 amends order "A" to quantity 200
      And BRK1 cancels order "A"
      Then BRK1 is sent
        | order | ExecType  |
        | A     | Replace   |
        | A     | Cancelled |

    @extension
    Scenario Outline: An ALP order in the <phase>
      Given market control runs "phase GMBBb <phase>"
      When BRK1 sends order "A" to buy 100 GMBBb at 22.40 with:
        | TargetSubID |
        | ALP         |
      Then BRK1 is sent
        | order | ExecType |
        | A     | <answer> |

      Examples:
        | phase          | answer   |
        | opening-freeze | New      |
        | closing-freeze | Rejected |
