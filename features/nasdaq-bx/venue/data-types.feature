@nasdaq-bx
@venue
Feature: Data types and time stamps
  The venue starts at 10:00 in New York. Its latest message is then from the opening at 09:30.

  @BX-FMT-01
  Rule: Integers are unsigned and big-endian, and those of 8 bytes keep all 64 bits
    Source: BX TotalView-ITCH 4.0f, section 3

    Scenario: The largest numbers go out whole
      Given the next reference number is 0xFFFFFFFFFFFFFFFF
      And order "A" arrives to sell 4294967295 ACME at 25.00
      And the next match number is 0x8000000000000001
      When a buyer takes 4294967294 ACME at 25.00 or better
      Then the last Order Executed on soupbintcp has these bytes:
        | field                  | offset | length | bytes               |
        | Message Type           | 0      | 1      | "E"                 |
        | Timestamp              | 1      | 4      | 0x00000000          |
        | Order Reference Number | 5      | 8      | 0xFFFFFFFF FFFFFFFF |
        | Executed Shares        | 13     | 4      | 0xFFFFFFFE          |
        | Match Number           | 17     | 8      | 0x80000000 00000001 |

    Scenario: A cross can be of more shares than 4 bytes hold
      Given ACME is released for quotation
      And these orders arrive in ACME:
        | side | quantity   | price |
        | buy  | 4000000000 | 25.00 |
        | buy  | 4000000000 | 25.00 |
        | sell | 4000000000 | 25.00 |
        | sell | 4000000000 | 25.00 |
      When ACME is released for trading
      Then the Cross Trade messages on soupbintcp are
        | stock | shares     |
        | ACME  | 8000000000 |

  @BX-FMT-02
  Rule: Text is left-justified and padded with spaces, and a symbol has 6 bytes
    Source: BX TotalView-ITCH 4.0f, section 3 and appendix B

    Scenario Outline: <symbol> with the attribution <mpid>
      When order "A" arrives to buy 100 <symbol> at 1.00, attributed to <mpid>
      Then the last Add Order With MPID on soupbintcp has these bytes:
        | field           | offset | length | bytes         |
        | Up to the stock | 0      | 18     | /^F/          |
        | Stock           | 18     | 6      | <stock>       |
        | Price           | 24     | 4      | 0x00002710    |
        | Attribution     | 28     | 4      | <attribution> |

      Examples:
        | symbol | mpid | stock    | attribution |
        | ACME   | XY   | "ACME  " | "XY  "      |
        | DUNE.A | MMKA | "DUNE.A" | "MMKA"      |

  @BX-FMT-03
  Rule: A price has 4 implied decimals, and reaches 200,000.0000
    Source: BX TotalView-ITCH 4.0f, section 3

    Scenario Outline: The price <price>
      When order "A" arrives to sell 1 HIGH at <price>
      Then the last Add Order on soupbintcp has these bytes:
        | field           | offset | length | bytes   |
        | Up to the price | 0      | 24     | /^A/    |
        | Price           | 24     | 4      | <bytes> |
        | Display         | 28     | 1      | "Y"     |

      Examples:
        | price       | bytes      |
        | 0.0001      | 0x00000001 |
        | 199999.9999 | 0x773593FF |
        | 200000      | 0x77359400 |

  @BX-FMT-04
  Rule: A Seconds message comes before each second that has a message, and nanoseconds count from it
    Source: BX TotalView-ITCH 4.0f, section 4.1

    Scenario: The layout of Seconds
      When order "A" arrives to buy 100 ACME at 24.00
      Then the last Seconds on soupbintcp has these bytes:
        | field        | offset | length | bytes      |
        | Message Type | 0      | 1      | "T"        |
        | Second       | 1      | 4      | 0x00008CA0 |

    Scenario: One for each second with a message, and none for the others
      When the market clock moves to "10:00:01.000001"
      And order "A" arrives to buy 100 ACME at 24.00
      And the market clock moves to "10:00:01.999999"
      And order "B" arrives to buy 100 ACME at 24.00
      And the market clock moves to "10:00:05"
      And order "A" is deleted
      Then soupbintcp publishes
        | message      | second | nanoseconds |
        | Seconds      | 36001  |             |
        | Add Order    |        | 1000        |
        | Add Order    |        | 999999000   |
        | Seconds      | 36005  |             |
        | Order Delete |        | 0           |

    Scenario: Seconds count from midnight in New York in winter too
      Given the market's date is 2025-01-15
      When order "A" arrives to buy 100 ACME at 24.00
      Then the Seconds messages on soupbintcp are
        | second |
        | 36000  |
