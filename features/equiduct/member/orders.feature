@equiduct
@member
@trader
Feature: Orders and their fills

  @EQ-ORD-02
  Rule: An order that is acknowledged as New is open until the reports say otherwise
    Source: Equiduct FIX Specification 2.8, section 3.2.2

    @EQ-ORD-01
    @EQ-ORD-05
    @EQ-ID-01
    @EQ-ID-02
    @EQ-ID-03
    @EQ-ID-04
    @EQ-ID-10
    @EQ-ID-12
    @EQ-SES-05
    @EQ-SES-06
    @EQ-SES-07
    @EQ-REF-01
    @EQ-TIF-01
    @EQ-RPT-01
    @EQ-RPT-03
    @EQ-RPT-07
    Scenario: A day order rests and is filled three times, and one of the trades is cancelled
      * this part tests EQ-ORD-02, EQ-TIF-01
      When the member sends order "A" to sell 1000 GMBBb at 22.47
      Then the member is sent
        | order | ExecType | TimeInForce |
        | A     | New      | Day         |
      And the member shows order "A" as open with 0 filled
      * this part tests EQ-RPT-01, EQ-RPT-03, EQ-ID-04
      When another firm buys 150 GMBBb at 22.47
      And another firm buys 150 GMBBb at 22.47
      And another firm buys a random part, up to 400, of GMBBb at 22.47
      Then the member has booked each fill that it was sent for order "A", once
      And the member's messages keep to the rules
      * this part tests EQ-RPT-07
      When market control cancels the last trade
      Then the member has booked these fills for order "A":
        | quantity | price |
        | 150      | 22.47 |
        | 150      | 22.47 |
      And the member shows order "A" as open with 300 filled

  @EQ-ORD-03
  Rule: An order that trades on entry gets no New report: the trade is its acknowledgement
    Source: Equiduct FIX Specification 2.8, sections 2.1.2, 3.2.2 and 5.1.1

    @EQ-AMD-14
    Scenario: An order trades on entry, and its last fill crosses with a cancel
      Given another firm offers 300 GMBBb at 22.46
      * this part tests EQ-ORD-03
      When the member sends order "A" to buy 800 GMBBb at 22.47
      Then the member shows order "A" as open with 300 filled
      And the member has booked these fills for order "A":
        | quantity | price |
        | 300      | 22.46 |
      * this part tests EQ-AMD-14
      Given what order-entry sends the member is held back
      And another firm sells 500 GMBBb at 22.47
      And the venue will not know the order in the member's next request
      When the member cancels order "A"
      And what order-entry held back arrives in one piece
      Then the member is sent
        | message             | OrderID | OrdStatus |
        | Order Cancel Reject | NONE    | Rejected  |
      And the member shows order "A" as filled with 800 filled

  @EQ-ORD-04
  Rule: An order that an Execution Report rejects is finished
    Source: Equiduct FIX Specification 2.8, sections 3.2.2 and 4.3.3

    @EQ-REF-01
    Scenario: The venue rejects an order for a penny share
      Given the venue will reject the member's next request
      * this part tests EQ-REF-01
      When the member sends order "A" to buy 100 PENYe at 0.0497
      * this part tests EQ-ORD-04
      Then the member shows order "A" as rejected with 0 filled

  @EQ-SES-09
  Rule: An order that draws a Business Message Reject is finished
    Source: Equiduct FIX Specification 2.8, sections 2.3.3 and 3.2.2

    Scenario: No Execution Report will ever come
      Given the venue will reject the member's next request at business level
      When the member sends order "A" to buy 100 GMBBb at 22.40
      Then the member shows order "A" as rejected with 0 filled

  @EQ-SES-06
  @drill
  Rule: A message that draws a Reject has had no effect
    Source: Equiduct FIX Specification 2.8, section 2.2.1

    Scenario: An order is refused by the session layer
      Given the venue will reject the member's next request at session level
      When the member sends order "A" to buy 100 GMBBb at 22.40
      Then the member shows order "A" as rejected with 0 filled

  @EQ-ORD-06
  @uses:market-orders
  Rule: A market order trades at the next prices for as much as it can
    Source: Equiduct Trading Rules, Art. 6 i

    @ruling
    Scenario: It takes two levels, and the rest is cancelled
      Given another firm offers 100 GMBBb at 22.47
      And another firm offers 200 GMBBb at 22.50
      When the member sends order "A" to buy 500 GMBBb at market
      Then the member has booked these fills for order "A":
        | quantity | price |
        | 100      | 22.47 |
        | 200      | 22.50 |
      And the member shows order "A" as cancelled with 300 filled

  @EQ-RPT-04
  @uses:status-requests
  Rule: The reply to a status request is no new event
    Source: Equiduct FIX Specification 2.8, sections 3.1.1, 4.3.2 and 4.3.3

    Scenario: The member asks twice, and both replies have ExecID 0
      Given the member has order "A" to buy 500 GMBBb at 22.46
      And another firm sells 200 GMBBb at 22.46
      When the member asks for the status of order "A"
      And the member asks for the status of order "A"
      Then the member is sent
        | order | ExecType    | CumQty |
        | A     | OrderStatus | 200    |
        | A     | OrderStatus | 200    |
      And the member shows order "A" as open with 200 filled
      And the member has booked each fill that it was sent for order "A", once

  @EQ-RPT-06
  @uses:status-requests
  Rule: A status reply that arrives after a newer report does not overwrite it
    Source: Equiduct FIX Specification 2.8, section 3.1

    Scenario: A fill overtakes the reply
      Given the member has order "A" to buy 500 GMBBb at 22.46
      And what order-entry sends the member is held back
      When the member asks for the status of order "A"
      And the market clock moves to "+1s"
      And another firm sells 500 GMBBb at 22.46
      And the reports that order-entry held back change places
      Then the member is sent
        | order | ExecType    | OrdStatus |
        | A     | Trade       | Filled    |
        | A     | OrderStatus | New       |
      And the member shows order "A" as filled with 500 filled
