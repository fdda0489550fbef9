@equiduct
@venue
Feature: PartnerEx among the venue's other rules
  GMBBb's home market shows 10,000 on each side, at 22.45 and 22.48.

  Background:
    Given the venue has these settings:
      """
      logins: { BRK2: { mechanism: PARTNEREX } }
      relationships:
      - { customer: BRK1, provider: MM1, symbol: GMBBb, quantity: 500 }
      - { customer: BRK2, provider: MM1, symbol: GMBBb, quantity: 500 }
      """
    And MM1 opens its GMBBb quote with bid 200 at 22.30, offer 300 at 22.60

  @EQ-SES-13
  Rule: TargetSubID picks the mechanism, and without it the firm's default does
    Source: Equiduct FIX Specification 2.8, sections 1.3.2 and 4.1.1

    Scenario Outline: <firm>, whose default is <default>, sends TargetSubID <target>
      When <firm> sends order "A" to buy 100 GMBBb at 22.60 with:
        | TargetSubID |
        | <target>    |
      Then <firm> is sent
        | order | MatchType | LastPx  |
        | A     | <match>   | <price> |

      Examples:
        | firm | default   | target    | match | price |
        | BRK1 | HYBRID    | (none)    | HYB   | 22.60 |
        | BRK1 | HYBRID    | PARTNEREX | PEX   | 22.48 |
        | BRK2 | PARTNEREX | (none)    | PEX   | 22.48 |
        | BRK2 | PARTNEREX | HYBRID    | HYB   | 22.60 |

  @EQ-SES-14
  Rule: SenderSubID is read only on PartnerEx orders, and comes back in TargetSubID
    Source: Equiduct FIX Specification 2.8, section 4.1.1

    Scenario: The customer and the provider both see it, but not on a book trade
      When BRK1 sends order "A" to buy 100 GMBBb at 22.60 via PartnerEx with:
        | SenderSubID |
        | DESK7       |
      And BRK1 sends order "B" to buy 100 GMBBb at 22.60 with:
        | SenderSubID |
        | DESK7       |
      Then BRK1 is sent
        | order | TargetSubID |
        | A     | DESK7       |
        | B     | (none)      |
      And MM1 is sent
        | MatchType | TargetSubID |
        | PEX       | DESK7       |
        | HYB       | (none)      |

  @EQ-TIF-01
  Rule: A PartnerEx order without TimeInForce is IOC
    Source: Equiduct FIX Specification 2.8, section 4.3.2; Trading Rules, Art. 7(2)

    Scenario: What the provider does not take is cancelled
      When BRK1 sends order "A" to buy 800 GMBBb at 22.48 via PartnerEx with:
        | TimeInForce |
        | (none)      |
      Then BRK1 is sent
        | order | TimeInForce | OrdStatus | CumQty |
        | A     | IOC         | Cancelled | 500    |

  @EQ-ORD-29
  Rule: A print on Cboe or Turquoise triggers an Apex stop only within five ticks of the consolidated book's top
    Source: Equiduct Market Configuration, section 13

    Background:
      Given BRK1 has order "A" to buy 100 GMBBb at market with stop 22.50 via PartnerEx

    Scenario: Six ticks above the offer is too far, and five is not
      When CEUX prints a trade of 10 GMBBb at 22.54
      Then BRK1 is sent nothing
      When TQEX prints a trade of 10 GMBBb at 22.53
      Then BRK1 is sent
        | order | OrdStatus | LastPx | MatchType |
        | A     | Filled    | 22.48  | PEX       |

    Scenario: The home market's prints count at any distance
      When the home market prints a trade of 10 GMBBb at 22.54
      Then BRK1 is sent
        | order | OrdStatus | Price  |
        | A     | Filled    | (none) |

    Scenario Outline: <market> prints too far away
      Given market control runs "reference-markets GMBBb XBRU,<market>"
      When <market> prints a trade of 10 GMBBb at 22.54
      Then BRK1 is sent nothing

      Examples:
        | market |
        | CHIX   |
        | BATE   |
        | TRQX   |
        | TQEX   |

    Scenario: Six ticks below the bid is too far, and five is not
      Given BRK1 has order "B" to sell 100 GMBBb at market with stop 22.41 via PartnerEx
      When CEUX prints a trade of 10 GMBBb at 22.39
      Then BRK1 is sent nothing
      When CEUX prints a trade of 10 GMBBb at 22.40
      Then BRK1 is sent
        | order | OrdStatus | LastPx |
        | B     | Filled    | 22.45  |

    @ruling
    Scenario: A stop for the hybrid book has no such limit
      Given MM2 has order "B" to buy 100 GMBBb at 22.50 with stop 22.50
      When CEUX prints a trade of 10 GMBBb at 22.54
      Then MM2 is sent
        | order | ExecType |
        | B     | Restated |

    Scenario: A trade here counts at any distance
      Given MM2 offers 100 GMBBb at 22.55
      When MM2 buys 100 GMBBb at 22.55
      Then BRK1 is sent
        | order | OrdStatus |
        | A     | Filled    |

    @ruling
    Scenario: With no top of the book, no print there is near enough
      Given the home market shows no prices for GMBBb
      And market control runs "close-quotes GMBBb"
      When CEUX prints a trade of 10 GMBBb at 22.50
      Then BRK1 is sent nothing

  @EQ-DAY-08
  Rule: A VBBO order may be cancelled in the freeze, which cancels the MOO volume matched with it and redoes the netting
    Source: Equiduct Trading Rules, Art. 19(1) and (3)

    @extension
    @ruling
    Scenario: The MOO order goes with it, and the provider offsets the new balance
      Given the market clock moves overnight to "08:50"
      And MM1 logs on
      And BRK1 has order "A" to buy 300 GMBBb at market via PartnerEx
      And MM2 sends ATO order "B" to sell 200 GMBBb at market with:
        | MatchOnly |
        | Y         |
      And MM2 has order "C" to sell 100 GMBBb at market
      And the market clock moves to "09:00"
      When BRK1 cancels order "A"
      And MM2 cancels order "C"
      Then BRK1 is sent
        | order | ExecType  |
        | A     | Cancelled |
      And MM2 is sent
        | message             | order | ExecType  |
        | Execution Report    | B     | Cancelled |
        | Order Cancel Reject | C     |           |
      When the home market opens GMBBb at 22.46
      Then MM1 is sent
        | Side | LastQty | LastPx |
        | Buy  | 100     | 22.46  |

    @extension
    @ruling
    Scenario: MOO volume that was matched with another order stays, and a limit order takes none with it
      Given the market clock moves overnight to "08:50"
      And BRK1 logs on again
      And BRK1 has order "A" to buy 100 GMBBb at market via PartnerEx
      And BRK1 has order "B" to buy 300 GMBBb at market via PartnerEx
      And BRK1 has order "C" to buy 100 GMBBb at 22.40 via PartnerEx
      And MM2 sends ATO order "M" to sell 250 GMBBb at market with:
        | MatchOnly |
        | Y         |
      And the market clock moves to "09:00"
      When BRK1 cancels order "C"
      Then MM2 is sent nothing
      When BRK1 cancels order "A"
      Then MM2 is sent
        | order | ExecType | OrderQty | LeavesQty | Text               |
        | M     | Restated | 150      | 150       | /^100 not matched/ |
      And hybridbook-1 publishes
        | message      | quantityDecrement |
        | Order Cancel | 100               |
        | Order Cancel | 100               |
