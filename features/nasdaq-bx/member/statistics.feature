@nasdaq-bx
@member
@market-data
Feature: Trades, crosses and imbalances

  @BX-TRD-01
  Rule: A Trade message counts in the volume, and leaves the book as it is
    Source: BX TotalView-ITCH 4.0f, section 4.6.1

    Scenario Outline: The displayed orders at its price are untouched, on <feed>
      Given the member follows ACME on <feed>
      And order "H" arrives to buy 900 ACME at 24.99 as a hidden order
      And order "A" arrives to buy 500 ACME at 24.99
      When order "H" trades 200
      And order "B" arrives to sell 100 ACME at 25.01
      Then the member's book for ACME from <feed> is
        | side  | quantity | price |
        | bid   | 500      | 24.99 |
        | offer | 100      | 25.01 |

      @uses:soupbintcp
      Examples:
        | feed       |
        | soupbintcp |

      @uses:moldudp64
      Examples:
        | feed      |
        | moldudp64 |

    @uses:trade-statistics
    Scenario Outline: Each part of a hidden order counts, on <feed>
      Given the member follows ACME on <feed>
      And order "H" arrives to sell 900 ACME at 25.005 as a hidden order
      When a buyer takes 200 ACME at 26.00 or better
      And a buyer takes 350 ACME at 26.00 or better
      Then the member's last trade for ACME from <feed> is 350 at 25.005
      And the member's volume for ACME from <feed> has grown by 550
      When 30 random hidden orders and executions happen in ACME
      Then the member's volume for ACME from <feed> is the venue's
      And the member's last trade for ACME from <feed> is the venue's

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
    Scenario Outline: A halt cross, and then one in which nothing trades, on <feed>
      Given the member follows ACME on <feed>
      And ACME is released for quotation
      And order "B" arrives to buy 1300 ACME at 25.07 as a hidden order
      And order "S" arrives to sell 1300 ACME at 25.07 as a hidden order
      When ACME is released for trading
      Then the member's latest cross for ACME from <feed> is
        | crossType | quantity | price |
        | H         | 1300     | 25.07 |
      When market control runs "intraday-cross" with:
        | symbol |
        | ACME   |
      Then the member's latest cross for ACME from <feed> is
        | crossType | quantity |
        | I         | 0        |
      And the member's volume for ACME from <feed> has grown by 1300

      @uses:soupbintcp
      Examples:
        | feed       |
        | soupbintcp |

      @uses:moldudp64
      Examples:
        | feed      |
        | moldudp64 |

  @BX-TRD-03
  Rule: A non-printable execution changes the book, and not the volume
    Source: BX TotalView-ITCH 4.0f, sections 4.5.2 and 4.6.2

    Scenario Outline: The orders of a cross are reduced, on <feed>
      Given the member follows ACME on <feed>
      And ACME is released for quotation
      And order "B" arrives to buy 500 ACME at 25.10
      And order "S" arrives to sell 300 ACME at 25.00
      When ACME is released for trading
      Then the member's book for ACME from <feed> is
        | side | quantity | price |
        | bid  | 200      | 25.10 |

      @uses:soupbintcp
      Examples:
        | feed       |
        | soupbintcp |

      @uses:moldudp64
      Examples:
        | feed      |
        | moldudp64 |

    @uses:trade-statistics
    Scenario Outline: The shares of a cross count once, on <feed>
      Given the member follows ACME on <feed>
      And ACME is released for quotation
      And order "B" arrives to buy 500 ACME at 25.10
      And order "S" arrives to sell 300 ACME at 25.00
      When ACME is released for trading
      Then the member's latest cross for ACME from <feed> is the venue's
      And the member's volume for ACME from <feed> has grown by 300
      When ACME is released for quotation
      And 40 random adds happen in ACME
      And ACME is released for trading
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

  @BX-TRD-04
  Rule: A Broken Trade takes an earlier trade out of the statistics, and leaves the book as it is
    Source: BX TotalView-ITCH 4.0f, section 4.6.3

    Scenario Outline: The order does not get its shares back, on <feed>
      Given the member follows ACME on <feed>
      And order "A" arrives to buy 500 ACME at 24.99
      And order "A" trades 200 in trade "T"
      When trade "T" is broken
      And order "B" arrives to sell 100 ACME at 25.01
      Then the member's book for ACME from <feed> is
        | side  | quantity | price |
        | bid   | 300      | 24.99 |
        | offer | 100      | 25.01 |

      @uses:soupbintcp
      Examples:
        | feed       |
        | soupbintcp |

      @uses:moldudp64
      Examples:
        | feed      |
        | moldudp64 |

    @uses:trade-statistics
    Scenario Outline: A trade of each kind is broken, on <feed>
      Given the member follows ACME on <feed>
      And order "A" arrives to buy 700 ACME at 24.99
      And order "H" arrives to sell 800 ACME at 25.02 as a hidden order
      And order "A" trades 100 in trade "E"
      And order "A" trades 200
      And order "A" trades 400 at 25.00 in trade "C"
      And order "H" trades 800 in trade "P"
      Then the member's volume for ACME from <feed> has grown by 1500
      When trade "E" is broken
      Then the member's volume for ACME from <feed> has grown by 1400
      When trade "P" is broken
      And trade "C" is broken
      Then the member's last trade for ACME from <feed> is 200 at 24.99
      And the member's volume for ACME from <feed> has grown by 200
      When 60 random adds, executions and breaks happen in ACME
      Then the member's volume for ACME from <feed> is the venue's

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
    Scenario Outline: Each one takes the place of the last, on <feed>
      Given the member follows ACME on <feed>
      And ACME is released for quotation
      When the market clock moves to "+5s"
      Then the member's imbalance for ACME from <feed> is
        | crossType | paired | imbalance | direction | priceVariation |
        | H         | 0      | 0         | O         | (none)         |
      When order "B" arrives to buy 300 ACME at 25.04
      And order "S" arrives to sell 1000 ACME at 25.04
      And the market clock moves to "+5s"
      Then the member's imbalance for ACME from <feed> is
        | crossType | paired | imbalance | direction | referencePrice | priceVariation |
        | H         | 300    | 700       | S         | 25.04          | L              |
      When 30 random adds happen in ACME
      And the market clock moves to "+5s"
      Then the member's imbalance for ACME from <feed> is the venue's

      @uses:soupbintcp
      Examples:
        | feed       |
        | soupbintcp |

      @uses:moldudp64
      Examples:
        | feed      |
        | moldudp64 |
