@equiduct
@venue
Feature: Immediate orders

  @EQ-TIF-10
  Rule: An IOC's last report is a Trade, and no separate cancel follows
    Source: Equiduct FIX Specification 2.8, sections 3.2.2 and 5.1.1; Trading Rules, Art. 8 ii

    @ruling
    Scenario: A part-filled IOC ends in its last fill
      Given BRK2 offers 600 GMBBb at 22.47
      And BRK2 offers 400 GMBBb at 22.48
      And BRK2 offers 500 GMBBb at 22.49
      When BRK1 sends IOC order "A" to buy 10000 GMBBb at 22.48
      Then BRK1 is sent
        | order | ExecType | OrdStatus       | LastQty | LastPx | CumQty | LeavesQty |
        | A     | Trade    | PartiallyFilled | 600     | 22.47  | 600    | 9400      |
        | A     | Trade    | Cancelled       | 400     | 22.48  | 1000   | 9000      |
      And hybridbook-1 publishes
        | message        | sharesTraded |
        | Order Executed | 600          |
        | Order Executed | 400          |

    Scenario: A filled IOC ends as Filled
      Given BRK2 offers 1000 GMBBb at 22.48
      When BRK1 sends IOC order "A" to buy 1000 GMBBb at 22.48
      Then BRK1 is sent
        | order | ExecType | OrdStatus | CumQty | LeavesQty |
        | A     | Trade    | Filled    | 1000   | 0         |

    @ruling
    Scenario: An IOC that finds nothing ends in a Trade report without a fill
      When BRK1 sends IOC order "A" to buy 1000 GMBBb at 22.48
      Then BRK1 is sent
        | order | ExecType | OrdStatus | LastQty | LastPx | CumQty | LeavesQty |
        | A     | Trade    | Cancelled | 0       | 0      | 0      | 0         |
      And hybridbook-1 publishes nothing

  @EQ-TIF-11
  Rule: A FOK fills whole, or ends in one Trade report without a fill
    Source: Equiduct FIX Specification 2.8, sections 3.2.2 and 5.1.1; Trading Rules, Art. 8 i

    Background:
      Given BRK2 offers 300 GMBBb at 22.47
      And BRK2 offers 400 GMBBb at 22.48
      And BRK2 offers 900 GMBBb at 22.49

    Scenario: A FOK fills over several reports
      When BRK1 sends FOK order "A" to buy 700 GMBBb at 22.48
      Then BRK1 is sent
        | order | ExecType | OrdStatus       | LastQty | CumQty |
        | A     | Trade    | PartiallyFilled | 300     | 300    |
        | A     | Trade    | Filled          | 400     | 700    |

    @ruling
    Scenario: A FOK that is one share short trades nothing
      When BRK1 sends FOK order "A" to buy 701 GMBBb at 22.48
      Then BRK1 is sent
        | order | ExecType | OrdStatus | LastQty | CumQty | LeavesQty |
        | A     | Trade    | Cancelled | 0       | 0      | 0         |
      And BRK2 is sent nothing
      And hybridbook-1 publishes nothing
