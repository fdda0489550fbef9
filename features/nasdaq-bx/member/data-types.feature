@nasdaq-bx
@member
@market-data
Feature: Reading the feed's data types

  @BX-FMT-01
  Rule: Integers are unsigned and big-endian, and those of 8 bytes keep all 64 bits
    Source: BX TotalView-ITCH 4.0f, section 3

    Scenario Outline: Reference numbers that a short or inexact integer cannot tell apart, on <feed>
      Given the member follows ACME on <feed>
      And reference and match numbers differ only in their high 32 bits
      When order "A" arrives to buy 300 ACME at 24.99
      And order "B" arrives to sell 500 ACME at 25.01
      And reference and match numbers lie just below 2^64
      And order "C" arrives to buy 700 ACME at 24.98
      And order "D" arrives to sell 4294967295 ACME at 25.90
      And order "A" trades 100
      And order "C" trades 50
      Then the member's book for ACME from <feed> is
        | side  | quantity   | price |
        | bid   | 200        | 24.99 |
        | bid   | 650        | 24.98 |
        | offer | 500        | 25.01 |
        | offer | 4294967295 | 25.90 |
      When reference and match numbers differ only in their high 32 bits
      And 150 random events happen in ACME
      Then the member's book for ACME from <feed> is the venue's

      @uses:soupbintcp
      Examples:
        | feed       |
        | soupbintcp |

      @uses:moldudp64
      Examples:
        | feed      |
        | moldudp64 |

    @uses:trade-statistics
    Scenario Outline: Match numbers that a short or inexact integer cannot tell apart, on <feed>
      Given the member follows ACME on <feed>
      And order "A" arrives to buy 2000 ACME at 24.99
      And reference and match numbers differ only in their high 32 bits
      When order "A" trades 100 in trade "T"
      And order "A" trades 200
      And reference and match numbers lie just below 2^64
      And order "A" trades 400 in trade "U"
      And order "A" trades 800
      And trade "T" is broken
      And trade "U" is broken
      Then the member's volume for ACME from <feed> has grown by 1000

      @uses:soupbintcp
      Examples:
        | feed       |
        | soupbintcp |

      @uses:moldudp64
      Examples:
        | feed      |
        | moldudp64 |

    @uses:imbalances
    Scenario Outline: More shares than 4 bytes hold, on <feed>
      Given the member follows BOLT on <feed>
      And BOLT is released for quotation
      When these orders arrive in BOLT:
        | side | quantity   | price | kind   |
        | buy  | 4000000000 | 8.40  | hidden |
        | buy  | 4000000000 | 8.40  | hidden |
        | buy  | 4000000000 | 8.40  | hidden |
        | sell | 4000000000 | 8.40  | hidden |
        | sell | 1000000000 | 8.40  | hidden |
      And the market clock moves to "+5s"
      Then the member's imbalance for BOLT from <feed> is
        | paired     | imbalance  |
        | 5000000000 | 7000000000 |
      When BOLT is released for trading
      Then the member's latest cross for BOLT from <feed> is
        | quantity   |
        | 5000000000 |

      @uses:soupbintcp
      Examples:
        | feed       |
        | soupbintcp |

      @uses:moldudp64
      Examples:
        | feed      |
        | moldudp64 |

  @BX-FMT-02
  Rule: Text is left-justified and padded with spaces, and a symbol has 6 bytes
    Source: BX TotalView-ITCH 4.0f, section 3 and appendix B

    Scenario Outline: A symbol that fills its field, and one that does not, on <feed>
      Given the member follows DUNE.A on <feed>
      And the member follows ACME on <feed>
      When order "A" arrives to buy 30 DUNE.A at 412.25
      And 10 random adds happen in ACME
      Then the member's book for DUNE.A from <feed> is
        | side | quantity | price  |
        | bid  | 30       | 412.25 |
      And the member's book for ACME from <feed> is the venue's

      @uses:soupbintcp
      Examples:
        | feed       |
        | soupbintcp |

      @uses:moldudp64
      Examples:
        | feed      |
        | moldudp64 |

  @BX-FMT-03
  Rule: A price has 4 implied decimals, and reaches 200,000.0000
    Source: BX TotalView-ITCH 4.0f, section 3

    Scenario Outline: The highest and lowest prices, on <feed>
      Given the member follows HIGH on <feed>
      When these orders arrive in HIGH:
        | side | quantity | price       |
        | sell | 1        | 200000      |
        | sell | 2        | 199999.9999 |
        | buy  | 3        | 199999.9998 |
        | buy  | 4        | 0.0001      |
      Then the member's book for HIGH from <feed> is
        | side  | quantity | price       |
        | bid   | 3        | 199999.9998 |
        | bid   | 4        | 0.0001      |
        | offer | 2        | 199999.9999 |
        | offer | 1        | 200000      |

      @uses:soupbintcp
      Examples:
        | feed       |
        | soupbintcp |

      @uses:moldudp64
      Examples:
        | feed      |
        | moldudp64 |

  @BX-FMT-04
  Rule: A message's time is the latest Seconds message plus its own nanoseconds
    Source: BX TotalView-ITCH 4.0f, section 4.1

    Scenario Outline: Within one second, across several, and past 65,535 of them, on <feed>
      Given the member follows ACME on <feed>
      When the market clock moves to "+61s"
      And 20 random adds happen in ACME
      Then the member's time for the latest message from <feed> is the venue's
      When 2 random adds happen in ACME
      Then the member's time for the latest message from <feed> is the venue's
      When the market clock moves to "+2500ms"
      And 2 random adds happen in ACME
      Then the member's time for the latest message from <feed> is the venue's
      When the market clock moves to "18:30"
      And 2 random adds happen in ACME
      Then the member's time for the latest message from <feed> is the venue's

      @uses:soupbintcp
      Examples:
        | feed       |
        | soupbintcp |

      @uses:moldudp64
      Examples:
        | feed      |
        | moldudp64 |

  @BX-FMT-05
  Rule: The transport says where each message ends, so one of an unknown type does not stop those after it
    Source: BX TotalView-ITCH 4.0f, section 2

    Scenario Outline: Unknown messages among the orders, on <feed>
      Given the member follows ACME on <feed>
      When order "A" arrives to buy 1000 ACME at 24.99
      And soupbintcp publishes the bytes "z\x00\x00\x00\x00ACME  \x00\x01\x02\x03AEXD"
      And order "A" trades 100
      And soupbintcp publishes the bytes "J\x00\x00\x00\x00"
      And 20 random adds happen in ACME
      Then the member's book for ACME from <feed> is the venue's

      @uses:soupbintcp
      Examples:
        | feed       |
        | soupbintcp |

      @uses:moldudp64
      Examples:
        | feed      |
        | moldudp64 |
