@equiduct
@member
@trader
Feature: How long an order is valid

  @EQ-TIF-03
  @uses:gtc
  Rule: A GTC order survives the night, and its Restated report is no new order
    Source: Equiduct FIX Specification 2.8, sections 2.3.4 and 4.3.3; Trading Rules, Art. 7(1) iv

    Scenario: A part-filled order fills further next day
      Given the member has GTC order "A" to buy 500 GMBBb at 22.46
      And another firm sells 200 GMBBb at 22.46
      When the next trading day begins
      And the member logs on again
      Then the member shows order "A" as open for 500 at 22.46 with 200 filled
      When a third firm sells 100 GMBBb at 22.46
      Then the member shows order "A" as open with 300 filled

  @EQ-ID-08
  @uses:gtc
  Rule: A surviving order has a new feed ID each morning, and is still the same order
    Source: Equiduct FIX Specification 2.8, section 4.3.1

    Scenario: It is filled under its new ID, and then cancelled
      Given the member has GTC order "A" to sell 500 GMBBb at 22.47
      When the next trading day begins
      And the member logs on again
      And another firm buys 100 GMBBb at 22.47
      And the member cancels order "A"
      Then the member shows order "A" as cancelled with 100 filled

  @EQ-AMD-17
  @uses:gtc
  @ruling
  Rule: An order that a corporate action cancels overnight is finished
    Source: Equiduct Trading Rules, Art. 13(1) and (2); Market Configuration, section 9; FIX Specification 2.8, section
    4.3.3

    Scenario: GMBBb goes ex-dividend
      Given the member has GTC order "A" to buy 100 GMBBb at 22.40
      And market control runs "corporate-action GMBBb dividend"
      When the next trading day begins
      And the member logs on again
      Then the member shows order "A" as cancelled with 0 filled

  @EQ-TIF-04
  @uses:gtd
  Rule: A GTD order carries its ExpireTime in UTC, and is finished when it is reported Expired
    Source: Equiduct FIX Specification 2.8, section 4.3.2; Trading Rules, Art. 7(1) ii and iii

    Scenario: It expires part-filled
      When the member sends GTD order "A" to buy 500 GMBBb at 22.46 until +10m
      Then the member's messages keep to the rule
      When another firm sells 200 GMBBb at 22.46
      And the market clock moves to "+10m"
      Then the member shows order "A" as expired with 200 filled

  @EQ-TIF-06
  @uses:ato
  @ruling
  Rule: An ATO order is live from its acknowledgement, through its Restated report, until the opening is over
    Source: Equiduct Trading Rules, Art. 7(1) v and 19(8); FIX Specification 2.8, section 4.3.3

    Scenario: It is part-filled in the opening
      Given market control runs "phase GMBBb pre-open"
      And the member has ATO order "A" to buy 500 GMBBb at 22.46
      When market control runs "phase GMBBb opening-freeze"
      Then the member is sent
        | order | ExecType |
        | A     | Restated |
      And the member shows order "A" as open with 0 filled
      When the home market opens GMBBb at 22.46, filling 120 at that price
      Then the member shows order "A" as expired with 120 filled

  @EQ-TIF-07
  @uses:atc
  @ruling
  Rule: An ATC order is live from its acknowledgement, through its Restated report, until trading is over
    Source: Equiduct Trading Rules, Art. 7(1) vi and 36(2); FIX Specification 2.8, section 4.3.3

    Scenario: It is part-filled in the closing
      When the member sends ATC order "A" to sell 500 GMBBb at 22.46
      Then the member shows order "A" as waiting
      When market control runs "phase GMBBb closing-freeze"
      Then the member shows order "A" as open with 0 filled
      When the home market closes GMBBb at 22.46, filling 130 at that price
      And market control runs "phase GMBBb post-close"
      Then the member shows order "A" as expired with 130 filled

  @EQ-TIF-09
  @uses:gfs
  Rule: A GFS order has TimeInForce 5, and is finished when continuous trading ends
    Source: Equiduct FIX Specification 2.8, section 3.2.2; Trading Rules, Art. 7(1) vii

    Scenario: The closing call begins
      Given the member has GFS order "A" to buy 100 GMBBb at 22.40
      When market control runs "phase GMBBb closing-call"
      Then the member shows order "A" as expired with 0 filled
