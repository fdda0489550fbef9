@equiduct
@venue
Feature: At Best orders
  The reference markets quote GMBBb at 22.45 to 22.48.

  @EQ-ORD-19
  Rule: An At Best order is a limit order at the far side of the EBBO at entry
    Source: Equiduct Trading Rules, Art. 6 vi

    Scenario: It takes the best offer only, and then stays at that price
      Given BRK2 offers 100 GMBBb at 22.47
      And BRK2 offers 100 GMBBb at 22.48
      When BRK1 sends order "A" to buy 300 GMBBb at best
      And the home market quotes GMBBb at 22.50 to 22.52
      Then BRK1 is sent
        | order | OrdType | OrdStatus       | LastPx | Price | LeavesQty |
        | A     | AtBest  | PartiallyFilled | 22.47  | 22.47 | 200       |
      And hybridbook-1 publishes
        | message        | quantity | price |
        | Order Executed |          |       |
        | Add Order      | 200      | 22.47 |

    Scenario Outline: To <side>, a reference price between two ticks does not reach the worse one
      Given the home market quotes GMBBb at 22.455 to 22.475
      And BRK2 <rests> 100 GMBBb at <price>
      When BRK1 sends order "A" to <side> 100 GMBBb at best
      Then BRK1 is sent
        | order | ExecType |
        | A     | Rejected |

      Examples:
        | side | rests    | price |
        | buy  | offers   | 22.48 |
        | sell | bids for | 22.45 |

  @EQ-ORD-20
  Rule: An At Best order that is entered outside trading hours joins the opening as a market order
    Source: Equiduct Trading Rules, Art. 6 vi

    Scenario: It fills at an opening price far above the old offer
      Given the market clock moves overnight to "08:00"
      When BRK1 sends order "A" to buy 300 GMBBb at best
      And the market clock moves to "09:00"
      And the home market opens GMBBb at 23.10
      Then BRK1 is sent
        | order | OrdStatus | Price  | LastPx |
        | A     | New       | (none) |        |
        | A     | Filled    |        | 23.10  |

    Scenario: So does one of the evening before
      Given the market clock moves to "18:00"
      When BRK1 sends order "A" to buy 300 GMBBb at best
      Then BRK1 is sent
        | order | OrdStatus | Price  |
        | A     | New       | (none) |

  @EQ-ORD-21
  Rule: An At Best order is rejected in a suspension or an auction, or when none of it can trade
    Source: Equiduct Trading Rules, Art. 6 vi

    Scenario Outline: After "<command>"
      Given BRK2 offers 100 GMBBb at 22.47
      And market control runs "<command>"
      When BRK1 sends order "A" to buy 100 GMBBb at best
      Then BRK1 is sent
        | order | ExecType | Text   |
        | A     | Rejected | <text> |

      Examples:
        | command                          | text            |
        | suspend GMBBb                    | /suspended/     |
        | auction GMBBb                    | /in an auction/ |
        | phase GMBBb closing-call         | /closing call/  |
        | reference-book GMBBb 22.45 22.46 | /None of this/  |
