@nasdaq-bx
@venue
Feature: Trades and crosses

  @BX-TRD-01
  Rule: A hidden order's execution is a Trade message, and the order never shows in the book
    Source: BX TotalView-ITCH 4.0f, section 4.6.1

    Scenario: The layout of Trade
      Given the market clock moves to "10:00:00.5"
      And the next reference number is 0x0102030405060708
      And the next match number is 0x2122232425262728
      When order "H" arrives to buy 1000 ACME at 25.00 as a hidden order
      Then soupbintcp publishes nothing
      When a seller takes 300 ACME at 24.00 or better
      Then the last Trade on soupbintcp has these bytes:
        | field                  | offset | length | bytes              |
        | Message Type           | 0      | 1      | "P"                |
        | Timestamp              | 1      | 4      | 0x1DCD6500         |
        | Order Reference Number | 5      | 8      | 0x0102030405060708 |
        | Buy/Sell Indicator     | 13     | 1      | "B"                |
        | Shares                 | 14     | 4      | 0x0000012C         |
        | Stock                  | 18     | 6      | "ACME  "           |
        | Price                  | 24     | 4      | 0x0003D090         |
        | Match Number           | 28     | 8      | 0x2122232425262728 |

    @ruling
    Scenario: A hidden order trades after the displayed ones at its price, and leaves without a message
      Given order "H" arrives to sell 500 ACME at 25.00 as a hidden order
      And order "D" arrives to sell 100 ACME at 25.00
      When a buyer takes 300 ACME at 25.00 or better
      And order "H" is reduced by 100
      And order "H" is deleted
      Then soupbintcp publishes
        | message        | reference | shares | side |
        | Order Executed | "D"       | 100    |      |
        | Trade          | "H"       | 200    | S    |

  @BX-TRD-02
  Rule: Each active symbol has a Cross Trade after the opening, closing and emergency crosses, of zero shares if none traded
    Source: BX TotalView-ITCH 4.0f, section 4.6.2

    Scenario: The layout of Cross Trade, for a halt cross
      Given the market clock moves to "10:00:00.5"
      And NEWCO is released for quotation with reason IPOQ
      And order "B" arrives to buy 300 NEWCO at 25.00 as a hidden order
      And order "S" arrives to sell 500 NEWCO at 25.00 as a hidden order
      And the next match number is 0x2122232425262728
      When NEWCO is released for trading
      Then the last Cross Trade on soupbintcp has these bytes:
        | field        | offset | length | bytes              |
        | Message Type | 0      | 1      | "Q"                |
        | Timestamp    | 1      | 4      | 0x1DCD6500         |
        | Shares       | 5      | 8      | 0x000000000000012C |
        | Stock        | 13     | 6      | "NEWCO "           |
        | Cross Price  | 19     | 4      | 0x0003D090         |
        | Match Number | 23     | 8      | 0x2122232425262728 |
        | Cross Type   | 31     | 1      | "H"                |

    Scenario Outline: The <cross> cross
      Given market control runs "new-day" with:
        | at     |
        | <from> |
      And order "B" arrives to buy 700 ACME at the market for the next cross
      And order "S" arrives to sell 500 ACME at 25.10 for the next cross
      When the market clock moves to "<time>"
      Then the Cross Trade messages on soupbintcp are
        | stock  | shares | price | crossType |
        | ACME   | 500    | 25.10 | <type>    |
        | BOLT   | 0      |       | <type>    |
        | DUNE.A | 0      |       | <type>    |
        | HIGH   | 0      |       | <type>    |
      When order "L" arrives to sell 200 ACME at 25.10
      And the market clock moves to "18:00"
      Then the Order Executed With Price messages on soupbintcp are
        | reference |

      Examples:
        | cross   | from  | time  | type |
        | opening | 09:00 | 09:30 | O    |
        | closing | 15:00 | 16:00 | C    |

    Scenario: An intraday cross
      When market control runs "intraday-cross" with:
        | symbol |
        | BOLT   |
      Then the Cross Trade messages on soupbintcp are
        | stock | shares | crossType |
        | BOLT  | 0      | I         |

  @BX-TRD-03
  Rule: An execution whose shares are in a later bulk print is marked non-printable
    Source: BX TotalView-ITCH 4.0f, sections 4.5.2 and 4.6.2

    @ruling
    Scenario: Displayed orders in a cross, even at their own price
      Given ACME is released for quotation
      And these orders arrive in ACME:
        | order | side | quantity | price | kind   |
        | B     | buy  | 500      | 25.10 |        |
        | S     | sell | 100      | 25.00 |        |
        | H     | sell | 200      | 25.05 | hidden |
      When ACME is released for trading
      Then soupbintcp publishes
        | message                   | reference | shares | price | printable | tradingState |
        | Order Executed With Price | "B"       | 300    | 25.10 | N         |              |
        | Order Executed With Price | "S"       | 100    | 25.10 | N         |              |
        | Cross Trade               |           | 300    | 25.10 |           |              |
        | Trading Action            |           |        |       |           | T            |

  @BX-TRD-04
  Rule: Broken Trade names an earlier execution or trade, for good, and leaves the book as it is
    Source: BX TotalView-ITCH 4.0f, section 4.6.3

    Scenario Outline: The layout of Broken Trade, for <message>
      Given the market clock moves to "10:00:00.5"
      And order "A" arrives to buy 300 ACME at <limit>
      And the next match number is 0x2122232425262728
      And order "A" trades 100 at <price> in trade "T"
      When trade "T" is broken
      Then the last Broken Trade on soupbintcp has these bytes:
        | field        | offset | length | bytes              |
        | Message Type | 0      | 1      | "B"                |
        | Timestamp    | 1      | 4      | 0x1DCD6500         |
        | Match Number | 5      | 8      | 0x2122232425262728 |
      And market control refuses "cancel-trade" because "There is no trade today that can be broken"
      When a seller takes 300 ACME at 25.00 or better
      Then soupbintcp publishes
        | reference | shares |
        | "A"       | 200    |

      Examples:
        | message                   | limit                   | price |
        | Order Executed            | 25.00                   | 25.00 |
        | Order Executed With Price | 25.00                   | 25.01 |
        | Trade                     | 25.00 as a hidden order | 25.00 |
