@equiduct
@venue
Feature: What each of the four feeds carries

  @EQ-ITCH-22
  Rule: The HybridBook feed has the full visible depth, trades and status
    Source: Equiduct ITCHMD Specification 1.19, sections 2, 3.6 and 5.2

    Scenario: Orders far from the best, a quote and an iceberg's peak are all shown
      When BRK1 bids for 100 GMBBb at 21.50
      And MM1 opens its GMBBb quote with bid 200 at 22.40, offer 300 at 22.50
      And BRK1 sends order "A" to sell 5000 GMBBb at 22.47 with:
        | MaxFloor |
        | 600      |
      And BRK2 buys 250 GMBBb at 22.47
      Then hybridbook-1 publishes
        | message        | Side | Quantity | Price | Display flag | Shares traded |
        | Add Order      | B    | 100      | 21.50 | Y            |               |
        | Add Order      | B    | 200      | 22.40 | Y            |               |
        | Add Order      | S    | 300      | 22.50 | Y            |               |
        | Add Order      | S    | 600      | 22.47 | Y            |               |
        | Order Executed |      |          |       |              | 250           |

    Scenario Outline: <symbol> is on the ports of trading group <group> alone
      When BRK1 bids for 100 <symbol> at <price>
      And market control suspends <symbol>
      Then hybridbook-<group> publishes
        | message        | Instrument |
        | Add Order      | <symbol>   |
        | Trading Status | <symbol>   |
      And market-by-limit-<group> publishes
        | message   | Instrument |
        | Add Order | <symbol>   |
      And alp-<group> publishes
        | message        | Instrument |
        | Trading Status | <symbol>   |
      And hybridbook-<other> publishes nothing
      And vbbo-<other> publishes nothing
      And market-by-limit-<other> publishes nothing
      And alp-<other> publishes nothing

      Examples:
        | symbol | price | group | other |
        | GMBBb  | 22.40 | 1     | 2     |
        | IVVBb  | 41.20 | 2     | 3     |
        | DREId  | 64.50 | 3     | 4     |
        | VIERa  | 80.00 | 4     | 1     |

  @EQ-ITCH-23
  Rule: The VBBO feed has prices under IDs that start with their size's name, and no trades
    Source: Equiduct ITCHMD Specification 1.19, sections 2, 3.2 and 5

    Scenario: The retail and standard sizes are 182 and 728 shares
      When the home market quotes IVVBb at 200@41.10,1000@41.00 to none
      Then vbbo-2 publishes
        | message   | Order ID | Side | Quantity | Instrument | Price   | Display flag |
        | Add Order | /^RMS/   | B    | 182      | IVVBb      | 41.10   | N            |
        | Add Order | /^SMS/   | B    | 728      | IVVBb      | 41.0275 | N            |

    Scenario: A relationship adds the largest size that PartnerEx would trade, under its own IDs
      Given the venue has these settings:
        """
        relationships:
          - { customer: BRK1, provider: MM1, symbol: GMBBb, quantity: 500 }
        """
      When MM1 opens its GMBBb quote with bid 200 at 22.30, offer 300 at 22.60
      Then vbbo-1 publishes
        | message   | Order ID | Side | Quantity | Price |
        | Add Order | /^PEX/   | B    | 500      | 22.45 |
        | Add Order | /^PEX/   | S    | 500      | 22.48 |

    Scenario: A trade shows only as the price that it moves
      When BRK1 offers 100 HIGHp at 1250000
      Then vbbo-1 publishes
        | message          | Order ID | Quantity |
        | Add Order (Long) | {RMS}    | 1        |
      When BRK1 offers 100 HIGHp at 1251000
      And BRK2 buys 100 HIGHp at 1250000
      Then vbbo-1 publishes
        | message          | Order ID | Quantity decrement | Price   |
        | Order Cancel     | {RMS}    | 1                  |         |
        | Add Order (Long) | {RMS}    |                    | 1251000 |

  @EQ-ITCH-24
  @ruling
  Rule: The Market by Limit feed has the consolidated book, and every market's trades as type T
    Source: Equiduct ITCHMD Specification 1.19, sections 2 and 5.8

    Scenario: Equiduct and two reference markets show prices, and two of them trade
      Given BRK1 offers 300 IVVBb at 41.20
      When the home market quotes IVVBb at 200@41.10 to none
      And market control runs "reference-book" with:
        | symbol | market | bids | offers    |
        | IVVBb  | CEUX   | none | 400@41.30 |
      And BRK1 bids for 50 IVVBb at 41.15
      And CEUX prints a trade of 70 IVVBb at 41.30
      And BRK2 buys 120 IVVBb at 41.20
      Then market-by-limit-2 publishes
        | message      | Side | Quantity | Price | Display flag | Trade type | Shares traded | Quantity decrement |
        | Add Order    | B    | 200      | 41.10 | T            |            |               |                    |
        | Add Order    | S    | 400      | 41.30 | T            |            |               |                    |
        | Add Order    | B    | 50       | 41.15 | T            |            |               |                    |
        | Trade        |      |          | 41.30 |              | T          | 70            |                    |
        | Order Cancel |      |          |       |              |            |               | 120                |
        | Trade        |      |          | 41.20 |              | T          | 120           |                    |
      And hybridbook-2 publishes
        | message        |
        | Add Order      |
        | Order Executed |

  @EQ-ITCH-25
  @EQ-ITCH-22
  @extension
  @ruling
  Rule: ALP orders are on the ALP feed alone, which has no trades
    Source: Equiduct ITCHMD Specification 1.19, sections 2 and 5

    Scenario: An ALP order rests, is hit by a PartnerEx order and is cancelled
      Given the venue has these settings:
        """
        relationships:
          - { customer: BRK1, provider: MM1, symbol: GMBBb, quantity: 500 }
        """
      And MM1 opens its GMBBb quote with bid 200 at 22.30, offer 300 at 22.60
      When MM2 sends order "A" to sell 900 GMBBb at 22.47 via ALP
      And BRK1 sends order "B" to buy 400 GMBBb at 22.48 via PartnerEx
      And MM2 cancels order "A"
      Then alp-1 publishes
        | message      | Order ID | Side | Quantity | Price | Display flag | Quantity decrement |
        | Add Order    | {A}      | S    | 900      | 22.47 | A            |                    |
        | Order Cancel | {A}      |      |          |       |              | 400                |
        | Order Cancel | {A}      |      |          |       |              | 500                |
      And hybridbook-1 publishes
        | message | Shares traded | Price |
        | Trade   | 400           | 22.47 |
