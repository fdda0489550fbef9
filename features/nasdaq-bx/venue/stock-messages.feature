@nasdaq-bx
@venue
Feature: Stock related messages

  @BX-ADM-04
  Rule: Each active symbol has a Stock Directory message at the start of the day
    Source: BX TotalView-ITCH 4.0f, section 4.3.1

    Scenario Outline: The layout of Stock Directory, for category <category> and status "<status>"
      Given the venue has these settings:
        """
        instruments:
          - { symbol: ZETA, lastClose: 5, marketCategory: <category>, financialStatus: '<status>', roundLotSize: 258, roundLotsOnly: true }
        """
      Then the last Stock Directory on soupbintcp has these bytes:
        | field                      | offset | length | bytes        |
        | Message Type               | 0      | 1      | "R"          |
        | Timestamp                  | 1      | 4      | 0x00000000   |
        | Stock                      | 5      | 6      | "ZETA  "     |
        | Market Category            | 11     | 1      | "<category>" |
        | Financial Status Indicator | 12     | 1      | <byte>       |
        | Round Lot Size             | 13     | 4      | 0x00000102   |
        | Round Lots Only            | 17     | 1      | "Y"          |

      Examples:
        | category | status | byte |
        | T        |        | " "  |
        | Q        |        | " "  |
        | Q        | D      | "D"  |
        | Q        | E      | "E"  |
        | G        | Q      | "Q"  |
        | G        | S      | "S"  |
        | G        | G      | "G"  |
        | S        | H      | "H"  |
        | S        | J      | "J"  |
        | S        | K      | "K"  |

    Scenario: One for each symbol, halted or not
      When the next trading day begins
      Then the Stock Directory messages on soupbintcp are
        | stock  | marketCategory | financialStatus | roundLotSize | roundLotsOnly |
        | ACME   | Q              | (empty)         | 100          | N             |
        | BOLT   | G              | D               | 100          | N             |
        | DUNE.A | T              | (empty)         | 10           | Y             |
        | HIGH   | T              | (empty)         | 1            | N             |
        | NEWCO  | S              | (empty)         | 100          | N             |

  @BX-ADM-05
  Rule: A Stock Trading Action tells of a halt, a quote-only period or trading, with its reason
    Source: BX TotalView-ITCH 4.0f, section 4.3.2 and appendix C

    Scenario Outline: <action>, with the reason <reason>
      Given the market clock moves to "10:00:00.5"
      When ACME is <action> with reason <reason>
      Then the last Trading Action on soupbintcp has these bytes:
        | field         | offset | length | bytes      |
        | Message Type  | 0      | 1      | "H"        |
        | Timestamp     | 1      | 4      | 0x1DCD6500 |
        | Stock         | 5      | 6      | "ACME  "   |
        | Trading State | 11     | 1      | "<state>"  |
        | Reserved      | 12     | 1      | " "        |
        | Reason        | 13     | 4      | <bytes>    |

      Examples:
        | action                 | state | reason | bytes  |
        | halted                 | H     | T1     | "T1  " |
        | halted                 | H     | T2     | "T2  " |
        | halted                 | H     | T6     | "T6  " |
        | halted                 | H     | T8     | "T8  " |
        | halted                 | H     | T12    | "T12 " |
        | halted                 | H     | H4     | "H4  " |
        | halted                 | H     | H9     | "H9  " |
        | halted                 | H     | H10    | "H10 " |
        | halted                 | H     | H11    | "H11 " |
        | halted                 | H     | O1     | "O1  " |
        | halted                 | H     | IPO1   | "IPO1" |
        | halted                 | H     | M1     | "M1  " |
        | halted                 | H     | M2     | "M2  " |
        | released for quotation | Q     | T3     | "T3  " |
        | released for quotation | Q     | R4     | "R4  " |
        | released for quotation | Q     | R9     | "R9  " |
        | released for quotation | Q     | IPOQ   | "IPOQ" |
        | released for quotation | Q     | IPOE   | "IPOE" |
        | released for trading   | T     | C3     | "C3  " |
        | released for trading   | T     | C4     | "C4  " |
        | released for trading   | T     | C9     | "C9  " |
        | released for trading   | T     | C11    | "C11 " |
        | released for trading   | T     | R1     | "R1  " |
        | released for trading   | T     | R2     | "R2  " |

    Scenario: A reason that is not available is blank
      When ACME is halted
      Then the Trading Action messages on soupbintcp are
        | stock | tradingState | reason  |
        | ACME  | H            | (empty) |
      And market control refuses "add-order ACME buy 100 24.00" because "ACME is halted"

  @BX-ADM-06
  Rule: A spin before system hours lists the symbols that may trade, and one that is missing from it is halted
    Source: BX TotalView-ITCH 4.0f, section 4.3.2

    Scenario: NEWCO has not been released
      When market control runs "new-day" with:
        | at    |
        | 07:59 |
      Then the Trading Action messages on soupbintcp are
        | stock  | tradingState |
        | ACME   | T            |
        | BOLT   | T            |
        | DUNE.A | T            |
        | HIGH   | T            |
      When the market clock moves to "08:00"
      Then market control refuses "add-order NEWCO buy 100 17.00" because "NEWCO is halted"

  @BX-ADM-07
  Rule: Market Participant Positions come in a spin at the start of the day, and then only when one changes
    Source: BX TotalView-ITCH 4.0f, section 4.3.3

    Scenario Outline: The layout of Market Participant Position, for mode <mode> and state <state>
      Given the market clock moves to "10:00:00.5"
      When market control runs "participant" with:
        | symbol | mpid | primary   | mode   | state   |
        | BOLT   | MMKC | <primary> | <mode> | <state> |
      Then the last Participant Position on soupbintcp has these bytes:
        | field                    | offset | length | bytes      |
        | Message Type             | 0      | 1      | "L"        |
        | Timestamp                | 1      | 4      | 0x1DCD6500 |
        | MPID                     | 5      | 4      | "MMKC"     |
        | Stock                    | 9      | 6      | "BOLT  "   |
        | Primary Market Maker     | 15     | 1      | "<flag>"   |
        | Market Maker Mode        | 16     | 1      | "<mode>"   |
        | Market Participant State | 17     | 1      | "<state>"  |

      Examples:
        | primary | flag | mode | state |
        | yes     | Y    | N    | A     |
        | no      | N    | P    | E     |
        | no      | N    | S    | W     |
        | yes     | Y    | R    | S     |
        | no      | N    | L    | D     |

    Scenario: The spin is all there is on a day without changes
      When the next trading day begins
      And market control runs "participant" with:
        | symbol | mpid | primary |
        | ACME   | MMKA | yes     |
      And the market clock moves to "19:30"
      Then the Participant Position messages on soupbintcp are
        | mpid | stock  | primaryMarketMaker | marketMakerMode | participantState |
        | MMKA | ACME   | Y                  | N               | A                |
        | MMKB | ACME   | N                  | N               | A                |
        | MMKB | BOLT   | Y                  | N               | A                |
        | MMKA | DUNE.A | Y                  | N               | A                |
