@nasdaq-bx
@venue
Feature: Adding and modifying orders

  Background:
    Given the market clock moves to "10:00:00.5"
    And the next reference number is 0x0102030405060708
    And order "A" arrives to sell 1000 ACME at 25.1234
    And the next reference number is 0x1112131415161718
    And the next match number is 0x2122232425262728

  @BX-BOOK-01
  Rule: An unattributed order is an Add Order, with Display Y or S
    Source: BX TotalView-ITCH 4.0f, section 4.4.1

    Scenario Outline: The layout of Add Order, with Display <display>
      When order "B" arrives to <order>
      Then the last Add Order on soupbintcp has these bytes:
        | field                  | offset | length | bytes              |
        | Message Type           | 0      | 1      | "A"                |
        | Timestamp              | 1      | 4      | 0x1DCD6500         |
        | Order Reference Number | 5      | 8      | 0x1112131415161718 |
        | Buy/Sell Indicator     | 13     | 1      | "<side>"           |
        | Shares                 | 14     | 4      | 0x0000012C         |
        | Stock                  | 18     | 6      | "BOLT  "           |
        | Price                  | 24     | 4      | 0x00014820         |
        | Display                | 28     | 1      | "<display>"        |

      Examples:
        | order                                  | side | display |
        | buy 300 BOLT at 8.40                   | B    | Y       |
        | sell 300 BOLT at 8.40 as a flash order | S    | S       |

    Scenario: Only what rests is added
      When order "B" arrives to buy 1300 ACME at 25.20
      Then soupbintcp publishes
        | message        | reference | shares | price |
        | Order Executed | "A"       | 1000   |       |
        | Add Order      | "B"       | 300    | 25.20 |

  @BX-BOOK-02
  Rule: An attributed order is an Add Order with MPID Attribution, which has no Display
    Source: BX TotalView-ITCH 4.0f, section 4.4.2

    Scenario: The layout of Add Order with MPID Attribution
      When order "B" arrives to buy 300 BOLT at 8.40, attributed to MMKB
      Then the last Add Order With MPID on soupbintcp has these bytes:
        | field                  | offset | length | bytes              |
        | Message Type           | 0      | 1      | "F"                |
        | Timestamp              | 1      | 4      | 0x1DCD6500         |
        | Order Reference Number | 5      | 8      | 0x1112131415161718 |
        | Buy/Sell Indicator     | 13     | 1      | "B"                |
        | Shares                 | 14     | 4      | 0x0000012C         |
        | Stock                  | 18     | 6      | "BOLT  "           |
        | Price                  | 24     | 4      | 0x00014820         |
        | Attribution            | 28     | 4      | "MMKB"             |

  @BX-BOOK-03
  Rule: Order reference numbers are unique for the day, and need not increase
    Source: BX TotalView-ITCH 4.0f, section 4.4 and appendix A

    @ruling
    Scenario: A number is not used again, even when its order has gone
      Given the next reference number is 2
      And order "B" arrives to buy 100 ACME at 24.00
      And order "B" is deleted
      When order "C" arrives to buy 100 BOLT at 8.00
      And order "D" arrives to buy 100 ACME at 24.00
      Then soupbintcp publishes
        | message   | reference |
        | Add Order | 1         |
        | Add Order | 3         |

  @BX-BOOK-04
  Rule: Executions and cancels add up, and an order at zero shares is gone
    Source: BX TotalView-ITCH 4.0f, section 4.5

    Scenario: An order is used up, and no delete follows
      When a buyer takes 100 ACME at 26.00 or better
      And order "A" is reduced by 200
      And order "A" trades 300 at 25.10
      And a buyer takes 1000 ACME at 26.00 or better
      And a buyer takes 1000 ACME at 26.00 or better
      Then soupbintcp publishes
        | message                   | reference | shares |
        | Order Executed            | "A"       | 100    |
        | Order Cancel              | "A"       | 200    |
        | Order Executed With Price | "A"       | 300    |
        | Order Executed            | "A"       | 400    |

  @BX-BOOK-05
  Rule: Order Executed is a trade at the order's own price, under a match number that is unique for the day
    Source: BX TotalView-ITCH 4.0f, section 4.5.1

    Scenario: The layout of Order Executed
      When a buyer takes 300 ACME at 26.00 or better
      Then the last Order Executed on soupbintcp has these bytes:
        | field                  | offset | length | bytes              |
        | Message Type           | 0      | 1      | "E"                |
        | Timestamp              | 1      | 4      | 0x1DCD6500         |
        | Order Reference Number | 5      | 8      | 0x0102030405060708 |
        | Executed Shares        | 13     | 4      | 0x0000012C         |
        | Match Number           | 17     | 8      | 0x2122232425262728 |

    Scenario: Each order in a sweep has its own match number, by price and then time
      The four opening crosses have had the numbers 1 to 4.

      Given order "B" arrives to sell 100 ACME at 25.1234
      And order "C" arrives to sell 100 ACME at 25.10
      When a buyer takes 1150 ACME at 26.00 or better
      Then soupbintcp publishes
        | message        | reference | shares | matchNumber         |
        | Order Executed | "C"       | 100    | 2387509390608836392 |
        | Order Executed | "A"       | 1000   | 5                   |
        | Order Executed | "B"       | 50     | 6                   |

  @BX-BOOK-06
  Rule: Order Executed With Price is a trade at another price, and the order keeps its display price
    Source: BX TotalView-ITCH 4.0f, section 4.5.2

    Scenario: The layout of Order Executed With Price
      When order "A" trades 300 at 25.00
      Then the last Order Executed With Price on soupbintcp has these bytes:
        | field                  | offset | length | bytes              |
        | Message Type           | 0      | 1      | "C"                |
        | Timestamp              | 1      | 4      | 0x1DCD6500         |
        | Order Reference Number | 5      | 8      | 0x0102030405060708 |
        | Executed Shares        | 13     | 4      | 0x0000012C         |
        | Match Number           | 17     | 8      | 0x2122232425262728 |
        | Printable              | 25     | 1      | "Y"                |
        | Execution Price        | 26     | 4      | 0x0003D090         |
      When a buyer takes 100 ACME at 25.10 or better
      And a buyer takes 200 ACME at 25.1234 or better
      Then soupbintcp publishes
        | message        | reference | shares |
        | Order Executed | "A"       | 200    |

  @BX-BOOK-07
  Rule: Order Cancel takes some of an order's shares
    Source: BX TotalView-ITCH 4.0f, section 4.5.3

    Scenario: The layout of Order Cancel, and the order keeps its place
      Given order "B" arrives to sell 100 ACME at 25.1234
      When order "A" is reduced by 300
      Then the last Order Cancel on soupbintcp has these bytes:
        | field                  | offset | length | bytes              |
        | Message Type           | 0      | 1      | "X"                |
        | Timestamp              | 1      | 4      | 0x1DCD6500         |
        | Order Reference Number | 5      | 8      | 0x0102030405060708 |
        | Canceled Shares        | 13     | 4      | 0x0000012C         |
      When a buyer takes 750 ACME at 26.00 or better
      Then soupbintcp publishes
        | message        | reference | shares |
        | Order Executed | "A"       | 700    |
        | Order Executed | "B"       | 50     |

  @BX-BOOK-08
  Rule: Order Delete takes the whole order away
    Source: BX TotalView-ITCH 4.0f, section 4.5.4

    Scenario: The layout of Order Delete
      When order "A" is deleted
      Then the last Order Delete on soupbintcp has these bytes:
        | field                  | offset | length | bytes              |
        | Message Type           | 0      | 1      | "D"                |
        | Timestamp              | 1      | 4      | 0x1DCD6500         |
        | Order Reference Number | 5      | 8      | 0x0102030405060708 |
      When a buyer takes 100 ACME at 26.00 or better
      Then soupbintcp publishes nothing

  @BX-BOOK-09
  Rule: Order Replace gives a new reference number and new priority, and keeps side, symbol and attribution
    Source: BX TotalView-ITCH 4.0f, section 4.5.5

    Scenario Outline: The layout of Order Replace, with Display <display>
      When order "A" is replaced by <order> "B" for 300 at 25.00
      Then the last Order Replace on soupbintcp has these bytes:
        | field                           | offset | length | bytes              |
        | Message Type                    | 0      | 1      | "U"                |
        | Timestamp                       | 1      | 4      | 0x1DCD6500         |
        | Original Order Reference Number | 5      | 8      | 0x0102030405060708 |
        | New Order Reference Number      | 13     | 8      | 0x1112131415161718 |
        | Shares                          | 21     | 4      | 0x0000012C         |
        | Price                           | 25     | 4      | 0x0003D090         |
        | Display                         | 29     | 1      | "<display>"        |

      Examples:
        | order       | display |
        | order       | Y       |
        | flash order | S       |

    Scenario: The new order goes behind the others at its price
      Given order "B" arrives to sell 100 ACME at 25.1234
      And order "A" is replaced by order "C" for 500 at 25.1234
      When a buyer takes 2000 ACME at 26.00 or better
      Then soupbintcp publishes
        | message        | reference | shares |
        | Order Executed | "B"       | 100    |
        | Order Executed | "C"       | 500    |

    @ruling
    Scenario: A replacement that trades at once is a delete and an add
      Given order "B" arrives to buy 100 ACME at 25.00, attributed to MMKA
      When order "B" is replaced by order "C" for 1200 at 25.20
      Then soupbintcp publishes
        | message             | reference | shares | side | attribution |
        | Order Delete        | "B"       |        |      |             |
        | Order Executed      | "A"       | 1000   |      |             |
        | Add Order With MPID | "C"       | 200    | B    | MMKA        |

  @BX-BOOK-10
  Rule: Order Display makes a flash order an ordinary one
    Source: BX TotalView-ITCH 4.0f, sections 4.4.1 and 4.5.6

    @ruling
    Scenario: The layout of Order Display, half a second after the flash
      Given the market clock moves to "10:00:01"
      And order "B" arrives to buy 100 ACME at 25.00 as a flash order
      When the market clock moves to "10:00:01.499999"
      Then soupbintcp publishes nothing
      When the market clock moves to "10:00:01.5"
      Then the last Order Display on soupbintcp has these bytes:
        | field                  | offset | length | bytes              |
        | Message Type           | 0      | 1      | "V"                |
        | Timestamp              | 1      | 4      | 0x1DCD6500         |
        | Order Reference Number | 5      | 8      | 0x1112131415161718 |

    Scenario: A flash order that has traded is never displayed
      Given order "B" arrives to buy 100 ACME at 25.00 as a flash order
      And a seller takes 100 ACME at 25.00 or better
      When the market clock moves to "+5s"
      Then soupbintcp publishes nothing
