@spectrum
@member
@trader
Feature: Amendments, cancels, busts and corrections

  @SP-ORD-14
  @uses:replace
  Rule: An amendment changes only price, quantity or expiry date, and chains from the last accepted ClOrdID
    Source: Spectrum FIX Rules of Engagement, section 6, Order Cancel Replace Request

    Scenario: An order is amended twice, and then trades
      Given the member has order "A" to buy 100 TURBO1 at 1.20
      When the member amends order "A" to price 1.21
      Then the member shows order "A" as open for 100 at 1.21 with 0 filled
      When the member amends order "A" to quantity 150
      And another firm sells 120 TURBO1 at 1.21
      Then the member shows order "A" as open for 150 at 1.21 with 120 filled
      And the member's messages keep to the rule

  @SP-ORD-15
  @uses:replace
  Rule: An amendment's OrderQty is the new total, including what has traded
    Source: Spectrum FIX Rules of Engagement, section 6, Leaves Quantity

    Scenario: 25 have traded, and 100 becomes 66
      Given the member has order "A" to buy 100 TURBO1 at 1.20
      And another firm sells 25 TURBO1 at 1.20
      When the member amends order "A" to quantity 66
      Then the member shows order "A" as open for 66 at 1.20 with 25 filled
      When another firm sells 100 TURBO1 at 1.20
      Then the member shows order "A" as filled with 66 filled

  @SP-ORD-17
  Rule: A cancel ends the order, whether the member or the exchange made it
    Source: Spectrum FIX Rules of Engagement, section 6, Order Cancel Request and Execution Reporting

    Scenario: The member cancels one of two orders, and the exchange the other
      Given the member has order "A" to buy 40 TURBO1 at 1.20
      And the member has order "B" to buy 40 TURBO1 at 1.19
      When the member cancels order "A"
      Then the member shows order "A" as cancelled with 0 filled
      And the member shows order "B" as open with 0 filled
      When market control runs "cancel-orders"
      Then the member shows order "B" as cancelled with 0 filled
      And the member's messages keep to the rule

  @SP-ORD-18
  Rule: After an Order Cancel Reject the order is as it was
    Source: Spectrum FIX Rules of Engagement, section 6, Order Cancel Rejection

    Background:
      Given the member has order "A" to buy 100 TURBO1 at 1.20
      And the venue will reject the member's next request

    Scenario: A cancel is refused, and a second one works
      When the member cancels order "A"
      Then the member shows order "A" as open with 0 filled
      When another firm sells 10 TURBO1 at 1.20
      And the member cancels order "A"
      Then the member shows order "A" as cancelled with 10 filled

    @uses:replace
    Scenario: An amendment is refused, and a second one works
      When the member amends order "A" to 200 at 1.21
      Then the member shows order "A" as open for 100 at 1.20 with 0 filled
      When the member amends order "A" to 300 at 1.19
      Then the member shows order "A" as open for 300 at 1.19 with 0 filled

  @SP-ORD-20
  Rule: A bust takes back the fill that its ExecRefID names
    Source: Spectrum FIX Rules of Engagement, section 6, Execution Reporting

    Scenario: The first of two fills of one size is busted
      Given another firm offers 5 TURBO1 at 4.56
      And another firm offers 5 TURBO1 at 4.59
      When the member sends order "A" to buy 20 TURBO1 at 4.60
      Then the member is sent
        | order | ExecType | ExecID  |
        | A     | Trade    | {first} |
      When market control runs "cancel-trade" with:
        | trade   |
        | {first} |
      Then the member has booked these fills for order "A":
        | quantity | price |
        | 5        | 4.59  |

    Scenario: A fill of a finished order is busted
      Given another firm offers 10 TURBO1 at 4.56
      And another firm offers 5 TURBO1 at 4.59
      And the member has order "A" to buy 15 TURBO1 at 4.60
      When market control cancels the last trade
      Then the member has booked these fills for order "A":
        | quantity | price |
        | 10       | 4.56  |

  @SP-ORD-21
  Rule: The restatement after a bust makes the order smaller
    Source: Spectrum FIX Rules of Engagement, section 6, Execution Reporting

    Scenario: 5 of 15 traded are busted from an order of 20
      Given another firm offers 10 TURBO1 at 4.56
      And another firm offers 5 TURBO1 at 4.59
      And the member has order "A" to buy 20 TURBO1 at 4.60
      When market control cancels the last trade
      Then the member shows order "A" as open for 15 at 4.60 with 10 filled
      When another firm sells 100 TURBO1 at 4.60
      Then the member shows order "A" as filled with 15 filled

  @SP-ORD-22
  Rule: A correction takes the place of the fill that it names
    Source: Spectrum FIX Rules of Engagement, section 6, Execution Report

    Scenario: The price of the second fill is corrected
      Given the member has order "A" to buy 100 TURBO1 at 1.20
      And another firm sells 10 TURBO1 at 1.20
      And another firm sells 40 TURBO1 at 1.20
      When market control runs "correct-trade" with:
        | price |
        | 1.18  |
      Then the member has booked these fills for order "A":
        | quantity | price |
        | 10       | 1.20  |
        | 40       | 1.18  |
      And the member shows order "A" as open with 50 filled
