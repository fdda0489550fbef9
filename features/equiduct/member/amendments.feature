@equiduct
@member
@trader
Feature: Amending and cancelling

  @EQ-AMD-03
  Rule: A confirmed cancel ends the order, and a refused one leaves it as it was
    Source: Equiduct FIX Specification 2.8, sections 3.2.2, 4.3.2 and 4.3.3

    @EQ-AMD-13
    @EQ-AMD-01
    @EQ-AMD-02
    @EQ-AMD-22
    @EQ-ID-06
    @EQ-ID-07
    Scenario: A part-filled order is cancelled at the second try
      Given the member has order "A" to buy 500 GMBBb at 22.46
      And another firm sells 200 GMBBb at 22.46
      * this part tests EQ-AMD-13
      Given the venue will reject the member's next request
      When the member cancels order "A"
      Then the member shows order "A" as open for 500 at 22.46 with 200 filled
      * this part tests EQ-AMD-03
      When the member cancels order "A"
      Then the member is sent
        | order | ExecType  |
        | A     | Cancelled |
      And the member shows order "A" as cancelled with 200 filled
      And the member's messages keep to the rules

  @EQ-AMD-21
  @uses:replace
  Rule: A replace takes effect when it is confirmed, and its ClOrdID then names the order
    Source: Equiduct FIX Specification 2.8, sections 4.3.3 and 5.1.1

    @EQ-AMD-04
    @EQ-AMD-05
    @EQ-AMD-12
    @ruling
    Scenario: A part-filled order is enlarged, and then repriced to trade
      Given the member has order "A" to buy 500 GMBBb at 22.46
      And another firm sells 200 GMBBb at 22.46
      And another firm offers 100 GMBBb at 22.47
      * this part tests EQ-AMD-05
      When the member amends order "A" to quantity 700
      Then the member is sent
        | order | ExecType | OrderQty | LeavesQty |
        | A     | Replace  | 700      | 500       |
      * this part tests EQ-AMD-21
      And the member shows order "A" as open for 700 at 22.46 with 200 filled
      When another firm sells 50 GMBBb at 22.46
      Then the member shows order "A" as open with 250 filled
      * this part tests EQ-AMD-12
      When the member amends order "A" to price 22.48
      Then the member is sent
        | order | ExecType | LastPx |
        | A     | Trade    | 22.47  |
      And the member shows order "A" as open for 700 at 22.48 with 350 filled
      And the member's messages keep to the rules
