@nasdaq-bx
@member
@market-data
Feature: The trading day, from end to end
  These scenarios use up the day, so the member is asked to start a new one between them.

  @BX-ADM-01
  Rule: The day's system events are O, S, Q, M, E and C
    Source: BX TotalView-ITCH 4.0f, section 4.2

    Scenario Outline: The member follows a whole day, on <feed>
      When the member joins <feed> at 07:30 on the next trading day
      Then the member's latest system event from <feed> is O
      When the market clock moves to "08:00"
      Then the member's latest system event from <feed> is S
      When 10 random adds happen in ACME
      And the market clock moves to "09:30"
      Then the member's latest system event from <feed> is Q
      When the market clock moves to "16:00"
      Then the member's latest system event from <feed> is M
      And the member's book for ACME from <feed> is the venue's
      When the market clock moves to "19:00"
      Then the member's latest system event from <feed> is E
      When the market clock moves to "19:30"
      Then the member's latest system event from <feed> is C

      @uses:soupbintcp
      Examples:
        | feed       |
        | soupbintcp |

      @uses:moldudp64
      Examples:
        | feed      |
        | moldudp64 |

  @BX-ADM-02
  Rule: Broken trades and deletes may follow the end of system hours
    Source: BX TotalView-ITCH 4.0f, section 4.2

    Scenario Outline: The book is emptied after E, on <feed>
      Given the member follows ACME on <feed>
      And 10 random adds happen in ACME
      And the member's book for ACME from <feed> is the venue's
      When the market clock moves to "19:00"
      Then the member's book for ACME from <feed> is empty

      @uses:soupbintcp
      Examples:
        | feed       |
        | soupbintcp |

      @uses:moldudp64
      Examples:
        | feed      |
        | moldudp64 |

    @uses:trade-statistics
    Scenario Outline: A trade is broken after E, on <feed>
      Given the member follows ACME on <feed>
      And order "A" arrives to buy 900 ACME at 24.99
      And order "A" trades 200 in trade "T"
      And order "A" trades 300
      And the member's volume for ACME from <feed> has grown by 500
      When the market clock moves to "19:01"
      And trade "T" is broken
      Then the member's volume for ACME from <feed> has grown by 300

      @uses:soupbintcp
      Examples:
        | feed       |
        | soupbintcp |

      @uses:moldudp64
      Examples:
        | feed      |
        | moldudp64 |

  @BX-ADM-04
  Rule: A Stock Directory message gives a symbol's market category, financial status and round lot
    Source: BX TotalView-ITCH 4.0f, section 4.3.1

    @uses:directory
    Scenario Outline: A stock that was listed overnight, on <feed>
      Given market control runs "list" with:
        | symbol | lastClose | marketCategory | financialStatus | roundLotSize | roundLotsOnly |
        | ZETAW  | 0.75      | S              | K               | 70000        | yes           |
      When the member joins <feed> at 10:00 on the next trading day
      Then the member's directory entry for ZETAW from <feed> is
        | marketCategory | financialStatus | roundLotSize | roundLotsOnly |
        | S              | K               | 70000        | yes           |

      @uses:soupbintcp
      Examples:
        | feed       |
        | soupbintcp |

      @uses:moldudp64
      Examples:
        | feed      |
        | moldudp64 |

  @BX-TRD-02
  Rule: A Cross Trade gives a cross's shares, price and type, and may be of zero shares
    Source: BX TotalView-ITCH 4.0f, section 4.6.2

    @uses:trade-statistics
    Scenario Outline: The opening and closing crosses, on <feed>
      Given the member joins <feed> at 09:20 on the next trading day
      And order "B" arrives to buy 700 ACME at the market for the next cross
      And order "S" arrives to sell 500 ACME at 25.10 for the next cross
      When the market clock moves to "09:30"
      Then the member's latest cross for ACME from <feed> is
        | crossType | quantity | price |
        | O         | 500      | 25.10 |
      When 30 random cross orders happen in ACME
      And the market clock moves to "16:00"
      Then the member's latest cross for ACME from <feed> is the venue's
      And the member's volume for ACME from <feed> is the venue's

      @uses:soupbintcp
      Examples:
        | feed       |
        | soupbintcp |

      @uses:moldudp64
      Examples:
        | feed      |
        | moldudp64 |

  @BX-TRD-05
  Rule: An imbalance message gives the paired and unpaired shares, their side, three prices and the cross
    Source: BX TotalView-ITCH 4.0f, section 4.7

    @uses:imbalances
    Scenario Outline: Before the opening, on <feed>
      Given the member joins <feed> at 09:20 on the next trading day
      And order "B" arrives to buy 700 ACME at the market for the next cross
      And order "S" arrives to sell 500 ACME at 25.10 for the next cross
      When the market clock moves to "09:29"
      Then the member's imbalance for ACME from <feed> is the venue's

      @uses:soupbintcp
      Examples:
        | feed       |
        | soupbintcp |

      @uses:moldudp64
      Examples:
        | feed      |
        | moldudp64 |

    @uses:imbalances
    Scenario Outline: Before the close the three prices differ, on <feed>
      Given the member follows ACME on <feed>
      And these orders arrive in ACME:
        | side | quantity | price  | kind  |
        | buy  | 100      | 24.99  |       |
        | sell | 100      | 25.00  |       |
        | sell | 500      | 25.50  |       |
        | buy  | 1000     | market | cross |
        | sell | 400      | 25.75  | cross |
        | sell | 600      | 26.25  | cross |
      When the market clock moves to "15:50"
      Then the member's imbalance for ACME from <feed> is
        | crossType | paired | imbalance | direction | farPrice | nearPrice | referencePrice | priceVariation |
        | C         | 100    | 900       | B         | 26.25    | 25.75     | 25.00          | 3              |

      @uses:soupbintcp
      Examples:
        | feed       |
        | soupbintcp |

      @uses:moldudp64
      Examples:
        | feed      |
        | moldudp64 |
