@equiduct
@member
@trader
Feature: An order's trading day

  @EQ-DAY-02
  @ruling
  Rule: A cancel that is refused in the freeze leaves the order to take part in the opening
    Source: Equiduct Market Configuration, section 7; Trading Rules, Art. 19(1); FIX Specification 2.8, section 3.2.3

    @EQ-DAY-05
    @EQ-DAY-14
    @EQ-DAY-22
    @EQ-TIF-02
    @EQ-SES-13
    Scenario: An order fills in the opening, after a halt and in the closing, and then expires
      Given market control runs "phase GMBBb opening-call"
      * this part tests EQ-DAY-02
      And the member has order "A" to buy 1000 GMBBb at 22.47
      And the member's messages keep to the rules
      And market control runs "phase GMBBb opening-freeze"
      When the member cancels order "A"
      Then the member shows order "A" as open with 0 filled
      * this part tests EQ-DAY-05
      When the home market opens GMBBb at 22.47, filling 210 at that price
      Then the member shows order "A" as open with 210 filled
      * this part tests EQ-DAY-14
      When the home market's state for GMBBb becomes auction
      And another firm offers 120 GMBBb at 22.47
      And the home market's state for GMBBb becomes open
      And the market clock moves to "+10s"
      Then the member shows order "A" as open with 330 filled
      * this part tests EQ-DAY-22
      When market control runs "phase GMBBb closing-freeze"
      And the home market closes GMBBb at 22.47, filling 45 at that price
      Then the member has booked these fills for order "A":
        | quantity | price |
        | 210      | 22.47 |
        | 120      | 22.47 |
        | 45       | 22.47 |
      * this part tests EQ-TIF-02
      When market control runs "phase GMBBb post-close"
      Then the member shows order "A" as expired with 375 filled

  @EQ-RPT-05
  @uses:mass-status
  Rule: A mass status request has its ID and scope, and its replies are no new events
    Source: Equiduct FIX Specification 2.8, sections 4.3.2 and 4.3.3

    Scenario: Two orders are reported, each with ExecID 0
      Given the member has order "A" to buy 500 GMBBb at 22.46
      And the member has order "B" to sell 300 GMBBb at 22.50
      And another firm sells 200 GMBBb at 22.46
      When the member asks for the status of all its orders
      Then the member's messages keep to the rule
      And the member is sent
        | order | ExecType    |
        | A     | OrderStatus |
        | B     | OrderStatus |
      And the member shows order "A" as open with 200 filled
      And the member shows order "B" as open with 0 filled

  @EQ-SES-15
  @uses:message-quota
  @realtime
  Rule: A request that is slowed by the message quota is neither lost nor rejected
    Source: Equiduct Trading Rules, Art. 10a

    Scenario: With a quota of one message a second, the second order waits, and is entered once
      Given market control runs "quota the member 1"
      When the member sends order "A" to buy 100 GMBBb at 22.46
      And the member sends order "B" to buy 200 GMBBb at 22.45
      Then the member is sent
        | order | ExecType |
        | A     | New      |
        | B     | New      |
      When another firm sells 1000 GMBBb at 22.45
      Then the member shows order "B" as filled with 200 filled
      And market control answers "book GMBBb" with offers [{"quantity":700,"price":"22.45"}]
