@equiduct
@venue
Feature: Trades on the ITCHMD feeds
  The market clock stands at 08:00 UTC. Offsets count from the byte after the packet's S.

  @EQ-ITCH-09
  Rule: Order Executed names the resting order, whose price is the trade's
    Source: Equiduct ITCHMD Specification 1.19, section 5.4

    Scenario: The fields of an Order Executed, for a buyer who would have paid more
      When BRK1 sends order "A" to sell 2000 GMBBb at 22.46
      Then BRK1 is sent
        | SecondaryOrderID |
        | {A}              |
      When BRK2 buys 1250 GMBBb at 22.48
      Then BRK1 is sent
        | LastPx |
        | 22.46  |
      And the last Order Executed on hybridbook-1 has these bytes:
        | field         | offset | length | bytes            |
        | Timestamp     | 0      | 11     | "28800000000"    |
        | Message type  | 11     | 1      | "E"              |
        | Order ID      | 12     | 12     | {A}              |
        | Shares traded | 24     | 6      | "  1250"         |
        | Execution ID  | 30     | 12     | /^[A-Z0-9]{12}$/ |
        | Trade flags   | 42     | 2      | "--"             |

  @EQ-ITCH-10
  Rule: Order Executed (Long) has ten digits of quantity
    Source: Equiduct ITCHMD Specification 1.19, section 5.5

    Scenario: The fields of an Order Executed (Long)
      When BRK1 sends order "A" to sell 2000000 GMBBb at 22.46
      Then BRK1 is sent
        | SecondaryOrderID |
        | {A}              |
      When BRK2 buys 1234567 GMBBb at 22.46
      Then the last Order Executed (Long) on hybridbook-1 has these bytes:
        | field         | offset | length | bytes            |
        | Timestamp     | 0      | 11     | "28800000000"    |
        | Message type  | 11     | 1      | "e"              |
        | Order ID      | 12     | 12     | {A}              |
        | Shares traded | 24     | 10     | "   1234567"     |
        | Execution ID  | 34     | 12     | /^[A-Z0-9]{12}$/ |
        | Trade flags   | 46     | 2      | "--"             |

  @EQ-ITCH-11
  @extension
  Rule: The trade flags mark a cancellation with C, and an algorithmic trade with H
    Source: Equiduct ITCHMD Specification 1.19, section 5.4.1

    Scenario: An algorithmic trade and a plain one are made, and both are cancelled
      Given BRK1 offers 500 GMBBb at 22.46
      When BRK2 sends order "A" to buy 100 GMBBb at 22.46 with:
        | OrderRestrictions |
        | E                 |
      And BRK2 buys 200 GMBBb at 22.46
      And market control cancels the last trade
      And market control cancels the last trade
      Then hybridbook-1 publishes
        | message        | Shares traded | Trade flags |
        | Order Executed | 100           | -H          |
        | Order Executed | 200           | --          |
        | Trade          | 200           | C-          |
        | Trade          | 100           | CH          |

  @EQ-ITCH-14
  @ruling
  Rule: A Trade prints an execution that is not of a visible order, and leaves the book alone
    Source: Equiduct ITCHMD Specification 1.19, section 5.8

    Scenario: The fields of a Trade
      Given market control runs "auction" with:
        | symbol | seconds |
        | GMBBb  | 30      |
      And BRK1 offers 2000 GMBBb at 22.47
      And BRK2 bids for 1250 GMBBb at 22.47
      When the market clock moves to "+1m"
      Then the last Trade on hybridbook-1 has these bytes:
        | field         | offset | length | bytes             |
        | Timestamp     | 0      | 11     | /^288[3-5]\d{7}$/ |
        | Message type  | 11     | 1      | "P"               |
        | Order ID      | 12     | 12     | /^[A-Z0-9]{12}$/  |
        | Trade type    | 24     | 1      | "A"               |
        | Shares traded | 25     | 6      | "  1250"          |
        | Instrument    | 31     | 6      | "GMBBb "          |
        | Price         | 37     | 10     | "    224700"      |
        | Execution ID  | 47     | 12     | /^[A-Z0-9]{12}$/  |
        | Trade flags   | 59     | 2      | "--"              |
      And hybridbook-1 publishes
        | message        | Shares traded | Quantity decrement |
        | Trade          | 1250          |                    |
        | Order Cancel   |               | 1250               |
        | Order Cancel   |               | 1250               |
        | Trading Status |               |                    |

  @EQ-ITCH-15
  @ruling
  Rule: A cancelled trade is sent as a Trade with flag C, however it first came
    Source: Equiduct ITCHMD Specification 1.19, section 5.8

    Scenario Outline: It first came as Order Executed, when the aggressor <acted>
      Given BRK1 <rests> 500 GMBBb at 22.46
      When BRK2 <acted> 200 GMBBb at 22.46
      Then hybridbook-1 publishes
        | message        | Execution ID |
        | Order Executed | {trade}      |
      When market control cancels the last trade
      Then hybridbook-1 publishes
        | message | Execution ID | Trade type | Shares traded | Instrument | Price | Trade flags |
        | Trade   | {trade}      | <type>     | 200           | GMBBb      | 22.46 | C-          |

      Examples:
        | rests    | acted | type |
        | offers   | buys  | B    |
        | bids for | sells | S    |

    Scenario: It first came as a Trade
      Given market control runs "auction" with:
        | symbol |
        | GMBBb  |
      And BRK1 offers 200 GMBBb at 22.47
      And BRK2 bids for 200 GMBBb at 22.47
      When the market clock moves to "+1m"
      And market control cancels the last trade
      Then the Trade messages on hybridbook-1 are
        | message | Execution ID | Trade type | Shares traded | Trade flags |
        | Trade   | {trade}      | A          | 200           | --          |
        | Trade   | {trade}      | A          | 200           | C-          |

  @EQ-ITCH-16
  Rule: Trade (Long) has no order ID
    Source: Equiduct ITCHMD Specification 1.19, section 5.9

    Scenario: The fields of a Trade (Long)
      Given BRK1 offers 7 HIGHp at 1250000
      When BRK2 buys 3 HIGHp at 1250000
      Then hybridbook-1 publishes
        | message        | Execution ID |
        | Order Executed | {trade}      |
      When market control cancels the last trade
      Then the last Trade (Long) on hybridbook-1 has these bytes:
        | field         | offset | length | bytes                 |
        | Timestamp     | 0      | 11     | "28800000000"         |
        | Message type  | 11     | 1      | "p"                   |
        | Execution ID  | 12     | 12     | {trade}               |
        | Trade type    | 24     | 1      | "B"                   |
        | Shares traded | 25     | 10     | "         3"          |
        | Instrument    | 35     | 6      | "HIGHp "              |
        | Price         | 41     | 19     | "     12500000000000" |
        | Trade flags   | 60     | 2      | "C-"                  |

  @EQ-ITCH-17
  Rule: Trade (Extended) prints a reported trade, with the date and second at which it was agreed
    Source: Equiduct ITCHMD Specification 1.19, section 5.10

    Scenario: The fields of a Trade (Extended)
      When BRK1 reports "T", a sale of 1250 GMBBb at 22.4612345 to CLIENT, with:
        | TransactTime          |
        | 20250610-01:02:03.999 |
      Then the last Trade (Extended) on hybridbook-1 has these bytes:
        | field                | offset | length | bytes                 |
        | Timestamp            | 0      | 11     | "28800000000"         |
        | Message type         | 11     | 1      | "v"                   |
        | Execution ID         | 12     | 12     | {T}                   |
        | Shares traded        | 24     | 10     | "      1250"          |
        | Instrument           | 34     | 6      | "GMBBb "              |
        | Price                | 40     | 19     | "          224612345" |
        | Trade date           | 59     | 8      | "20250610"            |
        | Trade time           | 67     | 5      | " 3723"               |
        | Extended trade flags | 72     | 7      | "1---P-1"             |

  @EQ-ITCH-18
  Rule: Seven flags give a reported trade's waiver, modification, benchmark, automation, price formation, algorithm and deferral
    Source: Equiduct ITCHMD Specification 1.19, section 5.10.1

    @extension
    Scenario Outline: A report with <field> <value>
      When BRK1 reports "T", a sale of 20000 GMBBb at 22.46 to CLIENT, with:
        | <field> |
        | <value> |
      And BRK1 cancels report "T"
      Then hybridbook-1 publishes
        | message          | Execution ID | Extended trade flags |
        | Trade (Extended) | {T}          | <flags>              |
        | Trade (Extended) | {T}          | <when cancelled>     |

      Examples:
        | field                     | value                 | flags   | when cancelled |
        | TrdSubType                | BrokerToBroker        | 1---P-- | 1C--P--        |
        | TrdSubType                | Portfolio             | 3---P-- | 3C--P--        |
        | TrdRegPublicationReason   | LargeInScale          | ----P-- | -C--P--        |
        | SecondaryTrdType          | Benchmark             | 1-B-P-- | 1CB-P--        |
        | ExecMethod                | Automated             | 1--QP-- | 1C-QP--        |
        | ExecMethod                | Manual                | 1--MP-- | 1C-MP--        |
        | AlgorithmicTradeIndicator | Algorithmic           | 1---PH- | 1C--PH-        |
        | TransactTime              | 20250611-07:00:00.000 | 1---P-1 | 1C--P-1        |

    @ruling
    Scenario: A trade in an illiquid instrument
      Given the home market quotes PENYe at 0.049 to 0.051
      When BRK1 reports "T", a sale of 500 PENYe at 0.05 to CLIENT
      Then hybridbook-1 publishes
        | message          | Extended trade flags |
        | Trade (Extended) | 2---P--              |

    @extension
    @ruling
    Scenario: An amended trade is cancelled, and published again as a modification
      Given BRK1 reports "T", a sale of 500 GMBBb at 22.46 to CLIENT
      When BRK1 reports "U", a sale of 600 GMBBb at 22.47 to CLIENT, with:
        | TradeReportTransType | SecondaryTradeReportRefID |
        | Replace              | {T}                       |
      Then hybridbook-1 publishes
        | message          | Execution ID | Shares traded | Price | Extended trade flags |
        | Trade (Extended) | {T}          | 500           | 22.46 | 1C--P--              |
        | Trade (Extended) | {U}          | 600           | 22.47 | 1A--P--              |

    @extension
    Scenario: A deferred trade
      Given BRK1 reports "T", a sale of 120000 GMBBb at 22.46 to CLIENT, with:
        | TradePublishIndicator |
        | Deferred              |
      When the market clock moves to "11:00"
      Then hybridbook-1 publishes
        | message          | Timestamp   | Trade time | Extended trade flags |
        | Trade (Extended) | 32400000000 | 28800      | 1---P-2              |
