@nasdaq-bx
@venue
Feature: The trading day

  @BX-ADM-01
  Rule: The day's system events are O, S, Q, M, E and C, with O first after the time stamp and C last
    Source: BX TotalView-ITCH 4.0f, section 4.2

    Scenario: The layout of System Event
      When the market clock moves to "16:00"
      Then the last System Event on soupbintcp has these bytes:
        | field        | offset | length | bytes      |
        | Message Type | 0      | 1      | "S"        |
        | Timestamp    | 1      | 4      | 0x00000000 |
        | Event Code   | 5      | 1      | "M"        |

    Scenario: A whole day
      When market control runs "new-day" with:
        | at    |
        | 19:59 |
      Then the System Event messages on soupbintcp are
        | eventCode |
        | O         |
        | S         |
        | Q         |
        | M         |
        | E         |
        | C         |

    @ruling
    Scenario: The day starts with O
      When a reader logs in to soupbintcp with:
        | sequence |
        | 1        |
      Then the reader's login is accepted at sequence number 1
      And the reader is sent
        | message      | second | eventCode |
        | Seconds      | 25200  |           |
        | System Event |        | O         |

    @ruling
    Scenario: Nothing follows C
      Given order "A" arrives to buy 100 ACME at 24.00
      And order "A" trades 50 in trade "T"
      And the market clock moves to "19:04"
      When the market clock moves to "19:59"
      Then soupbintcp publishes
        | message      | second | eventCode |
        | Seconds      | 68700  |           |
        | System Event |        | C         |
      And market control refuses "cancel-trade" because "The day's messages have ended"

  @BX-ADM-02
  Rule: No order is added before S or after E, but broken trades and deletes may follow E
    Source: BX TotalView-ITCH 4.0f, section 4.2

    @ruling
    Scenario: Orders are taken from S
      Given market control runs "new-day" with:
        | at    |
        | 07:59 |
      Then market control refuses "add-order ACME buy 100 24.00" because "BX is closed"
      When the market clock moves to "08:00"
      And order "A" arrives to buy 100 ACME at 24.00
      Then soupbintcp publishes
        | message      | eventCode |
        | Seconds      |           |
        | System Event | S         |
        | Add Order    |           |

    @ruling
    Scenario: After E the book is emptied, and a trade can still be broken
      Given order "A" arrives to buy 100 ACME at 24.00
      And order "A" trades 40 in trade "T"
      And the market clock moves to "18:59"
      When the market clock moves to "19:00"
      And trade "T" is broken
      Then soupbintcp publishes
        | message      | eventCode | reference | matchNumber |
        | Seconds      |           |           |             |
        | System Event | E         |           |             |
        | Order Delete |           | "A"       |             |
        | Broken Trade |           |           | "T"         |
      And market control refuses "add-order ACME buy 100 24.00" because "BX is closed"

  @BX-ADM-03
  Rule: An emergency halt, quote-only period and resumption are A, R and B, and nothing trades before B
    Source: BX TotalView-ITCH 4.0f, sections 4.2 and 4.6.2

    @ruling
    @BX-TRD-02
    Scenario: Orders that overlap in the quote-only period wait for the emergency cross
      Given order "S" arrives to sell 100 ACME at 25.00
      When an emergency market condition halts trading
      Then soupbintcp publishes
        | message      | eventCode |
        | System Event | A         |
      And market control refuses "add-order ACME buy 100 25.00" because "The market is halted"
      When an emergency market condition allows quotes only
      And order "B" arrives to buy 100 ACME at 25.00
      Then soupbintcp publishes
        | message      | eventCode |
        | System Event | R         |
        | Add Order    |           |
      When an emergency market condition ends
      Then soupbintcp publishes
        | message                   | eventCode | reference | stock  | shares | crossType |
        | System Event              | B         |           |        |        |           |
        | Order Executed With Price |           | "B"       |        | 100    |           |
        | Order Executed With Price |           | "S"       |        | 100    |           |
        | Cross Trade               |           |           | ACME   | 100    | H         |
        | Cross Trade               |           |           | BOLT   | 0      | H         |
        | Cross Trade               |           |           | DUNE.A | 0      | H         |
        | Cross Trade               |           |           | HIGH   | 0      | H         |
