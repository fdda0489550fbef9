@equiduct
@member
@trader
Feature: Immediate orders

  @EQ-TIF-10
  @uses:ioc
  Rule: An IOC's last fill also ends the order
    Source: Equiduct FIX Specification 2.8, sections 3.2.2 and 5.1.1; Trading Rules, Art. 8 ii

    Scenario: A part-filled IOC is finished
      Given another firm offers 1000 GMBBb at 22.48
      When the member sends IOC order "A" to buy 10000 GMBBb at 22.48
      Then the member is sent
        | order | ExecType | OrdStatus | CumQty |
        | A     | Trade    | Cancelled | 1000   |
      And the member shows order "A" as cancelled with 1000 filled

    Scenario: An IOC that finds nothing is finished, and nothing is booked
      When the member sends IOC order "A" to buy 500 GMBBb at 22.46
      Then the member is sent
        | order | ExecType | OrdStatus | LastQty |
        | A     | Trade    | Cancelled | 0       |
      And the member shows order "A" as cancelled with 0 filled
      And the member has booked each fill that it was sent for order "A", once

  @EQ-TIF-11
  @uses:fok
  Rule: A FOK fills whole, or ends in one Trade report without a fill
    Source: Equiduct FIX Specification 2.8, sections 3.2.2 and 5.1.1; Trading Rules, Art. 8 i

    Scenario: One FOK is killed, and another is filled in two parts
      Given another firm offers 300 GMBBb at 22.47
      And another firm offers 400 GMBBb at 22.48
      When the member sends FOK order "A" to buy 701 GMBBb at 22.48
      Then the member shows order "A" as cancelled with 0 filled
      When the member sends FOK order "B" to buy 700 GMBBb at 22.48
      Then the member shows order "B" as filled with 700 filled
