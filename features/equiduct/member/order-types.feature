@equiduct
@member
@trader
Feature: Icebergs, pegs, At Best orders and stops
  The reference markets quote GMBBb at 22.45 to 22.48.

  @EQ-ORD-08
  @uses:icebergs
  Rule: An iceberg is a limit order with MaxFloor, and it outlives its peak
    Source: Equiduct Trading Rules, Art. 6 iii; FIX Specification 2.8, section 5.1.2

    Scenario: Two peaks are used up, and part of a third
      Given the member has order "A" to sell 1000 GMBBb at 22.47 showing 200
      When another firm buys 400 GMBBb at 22.47
      Then the member shows order "A" as open for 1000 at 22.47 with 400 filled
      When another firm buys a random part, up to 199, of GMBBb at 22.47
      Then the member has booked each fill that it was sent for order "A", once
      And the member's messages keep to the rule

  @EQ-ORD-11
  @uses:pegs
  Rule: ExecInst says which side a peg follows
    Source: Equiduct FIX Specification 2.8, section 4.3.2; Trading Rules, Art. 6 iv

    Scenario: A market peg, and a primary peg with an offset
      When the member sends order "A" to buy 100 GMBBb at the market peg
      And the member sends order "B" to buy 100 GMBBb at the primary peg with offset -0.02
      Then the member is sent
        | order | ExecType | Price |
        | A     | New      | 22.48 |
        | B     | New      | 22.43 |
      And the member shows order "B" as open with 0 filled

  @EQ-ORD-13
  Rule: Pegged and At Best orders carry no price
    Source: Equiduct FIX Specification 2.8, section 4.3.2

    @uses:pegs
    @uses:replace
    @EQ-AMD-21
    Scenario: A peg is amended after the venue has reported its price
      Given the member has order "A" to buy 100 GMBBb at the primary peg
      When the member amends order "A" to quantity 200
      Then the member's messages keep to the rule
      * this part tests EQ-AMD-21
      And the member shows order "A" as open for 200 at 22.45 with 0 filled

    @uses:pegs
    Scenario: A peg is entered
      When the member sends order "A" to sell 100 GMBBb at the primary peg
      Then the member's messages keep to the rule

  @EQ-ORD-14
  @uses:pegs
  Rule: A peg that is Restated for a peg refresh is the same order at a new price
    Source: Equiduct FIX Specification 2.8, section 4.3.3; Trading Rules, Art. 12(4)

    Scenario: A peg moves, is part-filled, moves and fills again
      Given the member has order "A" to buy 500 GMBBb at the primary peg
      When the home market quotes GMBBb at 22.44 to 22.48
      Then the member shows order "A" as open for 500 at 22.44 with 0 filled
      When another firm sells 100 GMBBb at 22.44
      And the home market quotes GMBBb at 22.41 to 22.48
      Then the member is sent
        | order | ExecType | ExecRestatementReason |
        | A     | Restated | 11                    |
      And the member shows order "A" as open for 500 at 22.41 with 100 filled
      When another firm sells 400 GMBBb at 22.41
      Then the member has booked these fills for order "A":
        | quantity | price |
        | 100      | 22.44 |
        | 400      | 22.41 |

  @EQ-ORD-19
  @uses:at-best
  Rule: An At Best order has OrdType K, and what it does not take stays in the book
    Source: Equiduct Trading Rules, Art. 6 vi; FIX Specification 2.8, section 4.3.2

    @EQ-ORD-13
    @EQ-TIF-15
    Scenario: It takes the best offer, and rests at that price
      Given another firm offers 100 GMBBb at 22.47
      * this part tests EQ-ORD-19
      When the member sends order "A" to buy 300 GMBBb at best
      Then the member's messages keep to the rules
      And the member shows order "A" as open for 300 at 22.47 with 100 filled

  @EQ-TIF-15
  @uses:stops
  Rule: An At Best order is never IOC or FOK, and a stop is never ATO, ATC, IOC or FOK
    Source: Equiduct FIX Specification 2.8, section 4.3.2

    Scenario: A stop is entered
      When the member sends order "A" to sell 100 GMBBb at market with stop 22.00
      Then the member's messages keep to the rule

  @EQ-ORD-22
  @uses:stops
  Rule: A stop carries its StopPx
    Source: Equiduct FIX Specification 2.8, section 4.3.2

    Scenario: A stop loss is entered
      When the member sends order "A" to buy 100 GMBBb at market with stop 23.00
      Then the member's messages keep to the rule

  @EQ-ORD-23
  @uses:stops
  Rule: A stop limit carries a price: at or above its StopPx for a buy, at or below it for a sell
    Source: Equiduct FIX Specification 2.8, section 4.3.2

    Scenario: A stop limit is entered
      When the member sends order "A" to sell 100 GMBBb at 21.90 with stop 22.00
      Then the member's messages keep to the rule

  @EQ-ORD-24
  @uses:stops
  Rule: A stop that is Pending New is a live order
    Source: Equiduct FIX Specification 2.8, section 4.3.3

    Scenario: It is cancelled before its trigger
      When the member sends order "A" to buy 100 GMBBb at market with stop 23.00
      Then the member is sent
        | order | ExecType | OrdStatus  |
        | A     | New      | PendingNew |
      And the member shows order "A" as waiting
      When the member cancels order "A"
      Then the member shows order "A" as cancelled with 0 filled

  @EQ-ORD-25
  @uses:stops
  Rule: A triggered stop is Restated, or trades at once
    Source: Equiduct FIX Specification 2.8, section 4.3.3; Trading Rules, Art. 5

    Scenario: One print triggers two stops
      Given the home market prints a trade of 100 GMBBb at 22.46
      And another firm offers 100 GMBBb at 22.54
      And the member has order "A" to buy 100 GMBBb at 22.52 with stop 22.50
      And the member has order "B" to buy 300 GMBBb at 22.55 with stop 22.50
      When the home market prints a trade of 100 GMBBb at 22.50
      Then the member is sent
        | order | ExecType | OrdStatus       |
        | A     | Restated | New             |
        | B     | Trade    | PartiallyFilled |
      And the member shows order "A" as open with 0 filled
      And the member shows order "B" as open with 100 filled
