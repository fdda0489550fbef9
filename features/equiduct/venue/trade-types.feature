@equiduct
@venue
Feature: Trade types and conditions
  The feeds carry no MMT codes for a matched trade: a reader looks them up by its message and type. So each way of
  trading must be published under the type whose MMT values describe it. On FIX, the same trade has one condition.

  Background:
    Given the venue has these settings:
      """
      relationships:
        - { customer: BRK1, provider: MM1, symbol: GMBBb, quantity: 500 }
      """
    And BRK2 on market-data sends a Market Data Request with:
      | MDReqID | SubscriptionRequestType | MDBookType | NoRelatedSym | Symbol |
      | R1      | Subscribe               | Trade      | 1            | GMBBb  |

  @EQ-ITCH-19
  @EQ-ITCH-14
  @EQ-MD-16
  Rule: Each way of trading has the trade type that maps to its MMT values, and the first condition that applies
    Source: Equiduct ITCHMD Specification 1.19, sections 5.8 and 5.8.1 and Appendix A; FIX Specification 2.8, section
    4.4.3

    Scenario: Continuous trading is mechanism 1 in mode 2
      Given BRK1 offers 200 GMBBb at 22.47
      When BRK2 buys 200 GMBBb at 22.47
      And market control cancels the last trade
      Then hybridbook-1 publishes
        | message        | Trade flags |
        | Order Executed | --          |
        | Trade          | C-          |
      And the Trade messages on market-by-limit-1 are
        | message | Trade type | Trade flags |
        | Trade   | T          | --          |
        | Trade   | T          | C-          |
      And BRK2 on market-data is sent
        | message                         | TradeCondition |
        | Market Data Incremental Refresh | AT             |
        | Market Data Incremental Refresh | CT             |

    Scenario Outline: A PartnerEx order to <side> trades at the VBBO, which is mechanism 7 in mode 2
      Given MM1 opens its GMBBb quote with bid 200 at 22.30, offer 300 at 22.60
      When BRK1 sends order "A" to <side> 400 GMBBb at <price> via PartnerEx
      Then hybridbook-1 publishes
        | message | Trade type | Shares traded | Price   |
        | Trade   | <type>     | 400           | <price> |
      And BRK2 on market-data is sent
        | message                         | TradeCondition |
        | Market Data Incremental Refresh | BE             |

      Examples:
        | side | price | type |
        | buy  | 22.48 | B    |
        | sell | 22.45 | S    |

    @extension
    Scenario Outline: A PartnerEx order to <side> trades with an ALP order, which is mechanism 1 in mode 2
      Given MM1 opens its GMBBb quote with bid 200 at 22.30, offer 300 at 22.60
      And MM2 has order "L" to <other side> 900 GMBBb at 22.47 via ALP
      When BRK1 sends order "A" to <side> 400 GMBBb at <price> via PartnerEx
      Then hybridbook-1 publishes
        | message | Trade type | Shares traded | Price |
        | Trade   | <type>     | 400           | 22.47 |
      And BRK2 on market-data is sent
        | message                         | TradeCondition |
        | Market Data Incremental Refresh | BE             |

      Examples:
        | side | other side | price | type |
        | buy  | sell       | 22.48 | b    |
        | sell | buy        | 22.45 | s    |

    Scenario: An unscheduled auction is mechanism 1 in mode U
      Given market control runs "auction" with:
        | symbol |
        | GMBBb  |
      And BRK1 offers 200 GMBBb at 22.47
      And BRK2 bids for 200 GMBBb at 22.47
      When the market clock moves to "+1m"
      And market control cancels the last trade
      Then the Trade messages on hybridbook-1 are
        | message | Trade type |
        | Trade   | A          |
        | Trade   | A          |
      And BRK2 on market-data is sent
        | message                         | TradeCondition |
        | Market Data Incremental Refresh | AU             |
        | Market Data Incremental Refresh | CT             |

    Scenario Outline: The <procedure> cross is mechanism 1 in mode <mode>, and stays a cross when it is cancelled
      Given market control runs "phase" with:
        | symbol | phase            |
        | GMBBb  | <procedure>-call |
      And BRK2 bids for 200 GMBBb at 22.48
      And market control runs "phase" with:
        | symbol | phase              |
        | GMBBb  | <procedure>-freeze |
      When the home market <acts> GMBBb at 22.47
      And market control cancels the last trade
      Then the Trade messages on hybridbook-1 are
        | message | Trade type | Price | Trade flags |
        | Trade   | <type>     | 22.47 | --          |
        | Trade   | <type>     | 22.47 | C-          |
      And BRK2 on market-data is sent
        | message                         | TradeCondition | ExecID  |
        | Market Data Incremental Refresh | <condition>    | {trade} |
        | Market Data Incremental Refresh | <condition>    | {trade} |

      Examples:
        | procedure | acts   | mode | type | condition |
        | opening   | opens  | O    | O    | OC        |
        | closing   | closes | K    | C    | CC        |

    Scenario: An opening without the home market's price is an uncrossing, mechanism 1 in mode O
      Given market control runs "phase" with:
        | symbol | phase        |
        | GMBBb  | opening-call |
      And BRK1 offers 200 GMBBb at 22.47
      And BRK2 bids for 200 GMBBb at 22.47
      When market control runs "phase" with:
        | symbol | phase      |
        | GMBBb  | continuous |
      And the market clock moves to "+1m"
      Then the Trade messages on hybridbook-1 are
        | message | Trade type |
        | Trade   | U          |
      And BRK2 on market-data is sent
        | message                         | TradeCondition |
        | Market Data Incremental Refresh | AU             |

  @EQ-TRD-08
  @EQ-MD-16
  @ruling
  Rule: An accepted report is published once, as negotiated, late, from the previous day or off the market's price
    Source: Equiduct Trading Rules, Art. 37(1), (3) and (4); FIX Specification 2.8, section 4.4.3

    Scenario Outline: A <subtype> trade agreed at <time>, and reported at 08:00 on the 11th
      When BRK1 reports "T", a sale of 500 GMBBb at 22.46 to CLIENT, with:
        | TransactTime | TrdSubType |
        | <time>       | <subtype>  |
      And the market clock moves to "+2h"
      Then the Trade (Extended) messages on hybridbook-1 are
        | message          | Execution ID | Extended trade flags |
        | Trade (Extended) | {T}          | <flags>              |
      And BRK2 on market-data is sent
        | message                         | ExecID | MDEntrySize | MDEntryPx | TransactTime | TradeCondition |
        | Market Data Incremental Refresh | {T}    | 500         | 22.46     | <time>       | <condition>    |

      Examples:
        | time                  | subtype   | flags   | condition |
        | 20250611-07:59:00.000 | Cross     | 1---P-- | NT        |
        | 20250611-07:59:00.000 | Portfolio | 3---P-- | DT        |
        | 20250611-07:58:59.999 | Cross     | 1---P-1 | LT        |
        | 20250611-07:58:59.999 | Portfolio | 3---P-1 | LT        |
        | 20250610-15:00:00.000 | Cross     | 1---P-1 | LP        |
        | 20250610-15:00:00.000 | Portfolio | 3---P-1 | LP        |

    Scenario: A cancellation outranks every other condition of a report
      Given BRK1 reports "T", a sale of 500 GMBBb at 22.46 to CLIENT, with:
        | TransactTime      |
        | 20250610-15:00:00 |
      When BRK1 cancels report "T"
      Then BRK2 on market-data is sent
        | message                         | ExecID | TradeCondition |
        | Market Data Incremental Refresh | {T}    | CT             |
