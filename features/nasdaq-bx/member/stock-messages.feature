@nasdaq-bx
@member
@market-data
Feature: The state of stocks and of the market

  @BX-ADM-03
  Rule: An emergency halt, quote-only period and resumption are the system events A, R and B
    Source: BX TotalView-ITCH 4.0f, section 4.2

    Scenario Outline: The book lives through an emergency, on <feed>
      Given the member follows ACME on <feed>
      And 10 random adds happen in ACME
      When an emergency market condition halts trading
      Then the member's latest system event from <feed> is A
      When an emergency market condition allows quotes only
      Then the member's latest system event from <feed> is R
      When an emergency market condition ends
      Then the member's latest system event from <feed> is B
      And the member's book for ACME from <feed> is the venue's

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
    Scenario Outline: A deficient Nasdaq issue, and a CQS issue without a status, on <feed>
      Given the member follows ACME on <feed>
      Then the member's directory entry for BOLT from <feed> is
        | marketCategory | financialStatus | roundLotSize | roundLotsOnly |
        | G              | D               | 100          | no            |
      And the member's directory entry for DUNE.A from <feed> is
        | marketCategory | financialStatus | roundLotSize | roundLotsOnly |
        | T              | (none)          | 10           | yes           |

      @uses:soupbintcp
      Examples:
        | feed       |
        | soupbintcp |

      @uses:moldudp64
      Examples:
        | feed      |
        | moldudp64 |

  @BX-ADM-05
  Rule: A Stock Trading Action tells of a halt, a quote-only period or trading, with its reason
    Source: BX TotalView-ITCH 4.0f, section 4.3.2 and appendix C

    Scenario Outline: One stock is halted and released, on <feed>
      Given the member follows ACME on <feed>
      When ACME is halted with reason H10
      Then the member's status for ACME from <feed> is halted with reason H10
      And the member's status for BOLT from <feed> is trading
      When ACME is released for quotation with reason IPOQ
      Then the member's status for ACME from <feed> is auction with reason IPOQ
      When ACME is released for trading with reason T3
      Then the member's status for ACME from <feed> is trading with reason T3
      When ACME is halted
      Then the member's status for ACME from <feed> is halted with reason none

      @uses:soupbintcp
      Examples:
        | feed       |
        | soupbintcp |

      @uses:moldudp64
      Examples:
        | feed      |
        | moldudp64 |

  @BX-ADM-06
  Rule: A symbol that is missing from the spin before system hours is halted
    Source: BX TotalView-ITCH 4.0f, section 4.3.2

    Scenario Outline: NEWCO is in the directory and not in the spin, on <feed>
      Given the member follows ACME on <feed>
      Then the member's status for HIGH from <feed> is trading
      And the member's status for NEWCO from <feed> is halted

      @uses:soupbintcp
      Examples:
        | feed       |
        | soupbintcp |

      @uses:moldudp64
      Examples:
        | feed      |
        | moldudp64 |

  @BX-ADM-07
  Rule: A Market Participant Position holds from the morning's spin until a later one changes it
    Source: BX TotalView-ITCH 4.0f, section 4.3.3

    @uses:participants
    Scenario Outline: One firm's position in one stock changes, on <feed>
      Given the member follows ACME on <feed>
      When market control runs "participant" with:
        | symbol | mpid | primary | mode | state |
        | ACME   | MMKB | no      | P    | E     |
      Then the member's position of MMKB in ACME from <feed> is
        | primary | mode | state |
        | no      | P    | E     |
      And the member's position of MMKB in BOLT from <feed> is
        | primary | mode | state |
        | yes     | N    | A     |
      And the member's position of MMKA in ACME from <feed> is
        | primary | mode | state |
        | yes     | N    | A     |

      @uses:soupbintcp
      Examples:
        | feed       |
        | soupbintcp |

      @uses:moldudp64
      Examples:
        | feed      |
        | moldudp64 |
