@nasdaq-bx
@venue
Feature: The net order imbalance indicator

  @BX-TRD-05
  Rule: An imbalance message gives the paired and unpaired shares, their side, three prices and the cross
    Source: BX TotalView-ITCH 4.0f, section 4.7

    @ruling
    Scenario: The layout of the imbalance message
      Given BOLT is halted
      And these orders arrive in ACME:
        | side | quantity | price  | kind  |
        | buy  | 100      | 24.99  |       |
        | sell | 100      | 25.00  |       |
        | sell | 500      | 25.50  |       |
        | buy  | 1000     | market | cross |
        | sell | 400      | 25.75  | cross |
        | sell | 600      | 26.25  | cross |
      When the market clock moves to "15:50"
      Then the last Imbalance on soupbintcp has these bytes:
        | field                     | offset | length | bytes              |
        | Message Type              | 0      | 1      | "I"                |
        | Timestamp                 | 1      | 4      | 0x00000000         |
        | Paired Shares             | 5      | 8      | 0x0000000000000064 |
        | Imbalance Shares          | 13     | 8      | 0x0000000000000384 |
        | Imbalance Direction       | 21     | 1      | "B"                |
        | Stock                     | 22     | 6      | "ACME  "           |
        | Far Price                 | 28     | 4      | 0x00040164         |
        | Near Price                | 32     | 4      | 0x0003EDDC         |
        | Current Reference Price   | 36     | 4      | 0x0003D090         |
        | Cross Type                | 40     | 1      | "C"                |
        | Price Variation Indicator | 41     | 1      | "3"                |

    Scenario Outline: The direction is <direction>
      Given ACME is released for quotation
      And order "B" arrives to buy <bought> ACME at <bid>
      And order "S" arrives to sell 300 ACME at 25.00
      When the market clock moves to "+5s"
      Then the Imbalance messages on soupbintcp are
        | stock | crossType | paired   | imbalance   | direction   | referencePrice | priceVariation |
        | ACME  | H         | <paired> | <imbalance> | <direction> | <price>        | <variation>    |

      Examples:
        | bought | bid   | paired | imbalance | direction | price | variation |
        | 500    | 25.00 | 300    | 200       | B         | 25.00 | L         |
        | 100    | 25.00 | 100    | 200       | S         | 25.00 | L         |
        | 300    | 25.00 | 300    | 0         | N         | 25.00 | L         |
        | 300    | 24.00 | 0      | 0         | O         | 0     | (empty)   |

  @BX-TRD-06
  Rule: Imbalances come every 5 seconds before the open and the close and in a quote-only period, for eligible symbols
    Source: BX TotalView-ITCH 4.0f, section 4.7

    Scenario Outline: They start <minutes> minutes before the <cross>, and end with it
      Given market control runs "new-day" with:
        | at    |
        | 09:00 |
      And the market clock moves to "<early>"
      When the market clock moves to "<first>:09.999"
      Then soupbintcp publishes
        | message   | second | stock | crossType |
        | Seconds   | <one>  |       |           |
        | Imbalance |        | ACME  | <type>    |
        | Imbalance |        | BOLT  | <type>    |
        | Seconds   | <two>  |       |           |
        | Imbalance |        | ACME  | <type>    |
        | Imbalance |        | BOLT  | <type>    |
      Given the market clock moves to "<last>:54"
      When the market clock moves to "+20m"
      Then the Imbalance messages on soupbintcp are
        | stock |
        | ACME  |
        | BOLT  |

      Examples:
        | cross | minutes | early | first | one   | two   | last  | type |
        | open  | 2       | 09:00 | 09:28 | 34080 | 34085 | 09:29 | O    |
        | close | 10      | 09:31 | 15:50 | 57000 | 57005 | 15:59 | C    |

    Scenario: For an IPO they start 5 seconds after the release for quotation, and end with the cross
      Given NEWCO is released for quotation with reason IPOQ
      When the market clock moves to "10:00:14"
      Then soupbintcp publishes
        | message   | second | stock | crossType |
        | Seconds   | 36005  |       |           |
        | Imbalance |        | NEWCO | H         |
        | Seconds   | 36010  |       |           |
        | Imbalance |        | NEWCO | H         |
      Given NEWCO is released for trading
      When the market clock moves to "+1m"
      Then soupbintcp publishes nothing

    Scenario: A symbol that is not eligible has none in its quote-only period
      Given HIGH is released for quotation
      When the market clock moves to "+1m"
      Then soupbintcp publishes nothing

  @BX-TRD-07
  Rule: The price variation code follows the near price's distance from the reference price
    Source: BX TotalView-ITCH 4.0f, section 4.7

    Scenario Outline: A near price of <near> against 10.00 is <code>
      Given BOLT is halted
      And these orders arrive in ACME:
        | side    | quantity | price  | kind  |
        | <side>  | 100      | 10.00  |       |
        | <side>  | 100      | <near> | cross |
        | <other> | 200      | market | cross |
      When the market clock moves to "15:50"
      Then the Imbalance messages on soupbintcp are
        | nearPrice | referencePrice | priceVariation |
        | <near>    | 10.00          | <code>         |

      Examples:
        | side | other | near    | code |
        | sell | buy   | 10.0999 | L    |
        | sell | buy   | 10.10   | 1    |
        | sell | buy   | 10.1999 | 1    |
        | sell | buy   | 10.20   | 2    |
        | sell | buy   | 10.30   | 3    |
        | sell | buy   | 10.40   | 4    |
        | sell | buy   | 10.60   | 6    |
        | sell | buy   | 10.70   | 7    |
        | sell | buy   | 10.80   | 8    |
        | sell | buy   | 10.9999 | 9    |
        | sell | buy   | 11.00   | A    |
        | sell | buy   | 11.9999 | A    |
        | sell | buy   | 12.00   | B    |
        | sell | buy   | 12.9999 | B    |
        | sell | buy   | 13.00   | C    |
        | buy  | sell  | 9.50    | 5    |
