@equiduct
@venue
Feature: Continuous matching

  @EQ-MAT-01
  Rule: An incoming order trades at the resting prices, best first, while its limit allows
    Source: Equiduct Trading Rules, Art. 11, 22(1) and 22(4)

    Scenario: A buyer takes the lowest offers first, whenever they came
      Given BRK2 offers 300 GMBBb at 22.49
      And BRK2 offers 400 GMBBb at 22.51
      And BRK2 offers 100 GMBBb at 22.47
      And BRK2 offers 200 GMBBb at 22.48
      When BRK1 sends order "A" to buy 2000 GMBBb at 22.50
      Then BRK1 is sent
        | LastQty | LastPx |
        | 100     | 22.47  |
        | 200     | 22.48  |
        | 300     | 22.49  |

    Scenario: A seller takes the highest bids first, and stops when it is filled
      Given BRK2 bids for 300 GMBBb at 22.43
      And BRK2 bids for 100 GMBBb at 22.45
      And BRK2 bids for 200 GMBBb at 22.44
      When BRK1 sends order "A" to sell 250 GMBBb at 22.40
      Then BRK1 is sent
        | LastQty | LastPx |
        | 100     | 22.45  |
        | 150     | 22.44  |
      And BRK2 is sent
        | LastQty | LastPx | LeavesQty |
        | 100     | 22.45  | 0         |
        | 150     | 22.44  | 50        |

  @EQ-MAT-02
  Rule: At one price the same member's orders trade first, and then the oldest
    Source: Equiduct Trading Rules, Art. 22(2)

    Scenario: Other firms' orders trade oldest first
      Given BRK2 offers 110 GMBBb at 22.47
      And MM1 offers 120 GMBBb at 22.47
      And BRK2 offers 130 GMBBb at 22.47
      When BRK1 sends order "A" to buy 360 GMBBb at 22.47
      Then BRK1 is sent
        | LastQty |
        | 110     |
        | 120     |
        | 130     |

    Scenario: A member's own orders go before an older one, but not before a better price
      Given BRK2 offers 110 GMBBb at 22.48
      And BRK1 offers 120 GMBBb at 22.48
      And BRK1 offers 130 GMBBb at 22.48
      And BRK2 offers 140 GMBBb at 22.47
      When BRK1 sends order "A" to buy 500 GMBBb at 22.48
      Then hybridbook-1 publishes
        | message        | sharesTraded |
        | Order Executed | 140          |
        | Order Executed | 120          |
        | Order Executed | 130          |
        | Order Executed | 110          |

    Scenario Outline: The others keep their turn when order <gone> is cancelled
      Given BRK2 has order "A" to sell 110 GMBBb at 22.47
      And BRK2 has order "B" to sell 120 GMBBb at 22.47
      And BRK2 has order "C" to sell 130 GMBBb at 22.47
      And BRK2 cancels order "<gone>"
      And BRK2 has order "D" to sell 140 GMBBb at 22.47
      When <buyer> sends IOC order "E" to buy 1000 GMBBb at 22.47
      Then hybridbook-1 publishes
        | message        | sharesTraded |
        | Order Executed | <first>      |
        | Order Executed | <second>     |
        | Order Executed | 140          |

      Examples:
        | gone | buyer | first | second |
        | A    | BRK1  | 120   | 130    |
        | B    | BRK2  | 110   | 130    |
        | C    | BRK1  | 110   | 120    |
