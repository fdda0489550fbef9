@equiduct
@venue
Feature: Orders on the ITCHMD feeds
  The market clock stands at 10:00 in Berlin, which is 08:00 UTC. Offsets count from the byte after the packet's S.

  @EQ-ITCH-01
  Rule: A timestamp is the microseconds since midnight UTC, in 11 digits
    Source: Equiduct ITCHMD Specification 1.19, section 3.1

    Scenario Outline: At <local time> in Berlin on <date>
      Given the market's date is <date>
      When the market clock moves to "<local time>"
      And BRK1 bids for 100 GMBBb at 22.40
      Then hybridbook-1 publishes
        | message   | Timestamp   |
        | Add Order | <timestamp> |

      Examples:
        | date       | local time      | timestamp   |
        | 2025-06-11 | 10:00:05.000123 | 28805000123 |
        | 2025-01-15 | 10:00:05.000123 | 32405000123 |
        | 2025-06-11 | 16:59:59.999999 | 53999999999 |

  @EQ-ITCH-05
  Rule: A System Event opens the day
    Source: Equiduct ITCHMD Specification 1.19, section 5.1

    Scenario: The fields of a System Event
      When the next trading day begins
      Then the last System Event on hybridbook-1 has these bytes:
        | field        | offset | length | bytes         |
        | Timestamp    | 0      | 11     | "18000000000" |
        | Message type | 11     | 1      | "S"           |
        | Event code   | 12     | 1      | "S"           |

    Scenario Outline: Start of day is message 1 on <feed>
      When a reader logs in to <feed> with:
        | sequence |
        | 1        |
      Then the reader's login is accepted at sequence number 1
      And the reader is sent
        | message      | Event code |
        | System Event | S          |

      Examples:
        | feed              |
        | hybridbook-2      |
        | vbbo-3            |
        | market-by-limit-4 |
        | alp-1             |

  @EQ-ITCH-06
  Rule: Add Order shows a new order's visible quantity
    Source: Equiduct ITCHMD Specification 1.19, section 5.2

    Scenario Outline: The fields of an Add Order to <side>
      When BRK1 sends order "A" to <side> 1250 GMBBb at 22.47
      Then BRK1 is sent
        | ExecType | SecondaryOrderID |
        | New      | {A}              |
      And the last Add Order on hybridbook-1 has these bytes:
        | field        | offset | length | bytes         |
        | Timestamp    | 0      | 11     | "28800000000" |
        | Message type | 11     | 1      | "A"           |
        | Order ID     | 12     | 12     | {A}           |
        | Side         | 24     | 1      | "<code>"      |
        | Quantity     | 25     | 6      | "  1250"      |
        | Instrument   | 31     | 6      | "GMBBb "      |
        | Price        | 37     | 10     | "    224700"  |
        | Display flag | 47     | 1      | "Y"           |

      Examples:
        | side | code |
        | buy  | B    |
        | sell | S    |

  @EQ-ITCH-07
  @ruling
  Rule: An Add Order for a live ID increases that order
    Source: Equiduct ITCHMD Specification 1.19, section 5.2

    Scenario: The reference markets show more at one price
      When the home market quotes GMBBb at 500@22.44 to 500@22.49
      Then market-by-limit-1 publishes
        | message      | Order ID | Quantity | Price |
        | Order Cancel |          |          |       |
        | Add Order    | {bid}    | 500      | 22.44 |
        | Order Cancel |          |          |       |
        | Add Order    |          | 500      | 22.49 |
      When the home market quotes GMBBb at 800@22.44 to 500@22.49
      Then market-by-limit-1 publishes
        | message   | Order ID | Side | Quantity | Price |
        | Add Order | {bid}    | B    | 300      | 22.44 |

  @EQ-ITCH-08
  @EQ-ITCH-02
  Rule: Add Order (Long) has ten digits of quantity, and a price of nineteen digits with seven decimals
    Source: Equiduct ITCHMD Specification 1.19, sections 3.1 and 5.3

    Scenario: The fields of an Add Order (Long)
      When BRK1 sends order "A" to sell 1234567 GMBBb at 22.47
      Then BRK1 is sent
        | ExecType | SecondaryOrderID |
        | New      | {A}              |
      And the last Add Order (Long) on hybridbook-1 has these bytes:
        | field        | offset | length | bytes                 |
        | Timestamp    | 0      | 11     | "28800000000"         |
        | Message type | 11     | 1      | "a"                   |
        | Order ID     | 12     | 12     | {A}                   |
        | Side         | 24     | 1      | "S"                   |
        | Quantity     | 25     | 10     | "   1234567"          |
        | Instrument   | 35     | 6      | "GMBBb "              |
        | Price        | 41     | 19     | "          224700000" |
        | Display flag | 60     | 1      | "Y"                   |

    Scenario: All nineteen digits of a price arrive
      When the home market quotes HIGHp at 9876543210@987654321098.7654321 to none
      Then the last Add Order (Long) on market-by-limit-1 has these bytes:
        | field        | offset | length | bytes                 |
        | Timestamp    | 0      | 11     | "28800000000"         |
        | Message type | 11     | 1      | "a"                   |
        | Order ID     | 12     | 12     | /^[A-Z0-9]{12}$/      |
        | Side         | 24     | 1      | "B"                   |
        | Quantity     | 25     | 10     | "9876543210"          |
        | Instrument   | 35     | 6      | "HIGHp "              |
        | Price        | 41     | 19     | "9876543210987654321" |
        | Display flag | 60     | 1      | "T"                   |

  @EQ-ITCH-03
  Rule: The long form is used exactly when the price or the quantity does not fit the short one
    Source: Equiduct ITCHMD Specification 1.19, section 3.1

    Scenario Outline: <quantity> at <price>
      When the home market quotes HIGHp at <quantity>@<price> to none
      And the home market prints a trade of <quantity> HIGHp at <price>
      And the home market shows no prices for HIGHp
      Then market-by-limit-1 publishes
        | message  | Price   |
        | <add>    | <price> |
        | <trade>  | <price> |
        | <cancel> |         |

      Examples:
        | quantity | price       | add              | trade        | cancel              |
        | 999999   | 999999.9999 | Add Order        | Trade        | Order Cancel        |
        | 1000000  | 1.00        | Add Order (Long) | Trade (Long) | Order Cancel (Long) |
        | 1        | 1000000     | Add Order (Long) | Trade (Long) | Order Cancel        |
        | 1        | 1.00001     | Add Order (Long) | Trade (Long) | Order Cancel        |

    Scenario: Each message of one order takes the form that its own quantity needs
      Given BRK1 has order "A" to sell 2999998 GMBBb at 22.47
      When BRK2 buys 1000000 GMBBb at 22.47
      And BRK2 buys 999999 GMBBb at 22.47
      And BRK1 cancels order "A"
      Then hybridbook-1 publishes
        | message               | Shares traded | Quantity decrement |
        | Order Executed (Long) | 1000000       |                    |
        | Order Executed        | 999999        |                    |
        | Order Cancel          |               | 999999             |

  @EQ-ITCH-04
  Rule: An order's ID is its own while it lives, and an execution's all day
    Source: Equiduct ITCHMD Specification 1.19, sections 3.2 and 5.6

    Scenario: An ID comes again only after its order has left the book
      When BRK1 sends order "A" to buy 100 GMBBb at 22.40
      And BRK1 bids for 100 GMBBb at 22.40
      And BRK1 amends order "A" to price 22.41
      Then hybridbook-1 publishes
        | message      | Order ID | Quantity decrement |
        | Add Order    | {A}      |                    |
        | Add Order    | not {A}  |                    |
        | Order Cancel | {A}      | 100                |
        | Add Order    | {A}      |                    |

    Scenario: No two trades share an execution ID, even in different trading groups
      Given BRK1 offers 300 GMBBb at 22.47
      And BRK1 offers 300 IVVBb at 41.20
      When BRK2 buys 100 GMBBb at 22.47
      And BRK2 buys 100 GMBBb at 22.47
      And BRK2 buys 100 IVVBb at 41.20
      Then hybridbook-1 publishes
        | message        | Execution ID |
        | Order Executed | {first}      |
        | Order Executed | not {first}  |
      And hybridbook-2 publishes
        | message        | Execution ID |
        | Order Executed | not {first}  |

  @EQ-ITCH-12
  Rule: Order Cancel takes a quantity off an order, and all of it removes the order
    Source: Equiduct ITCHMD Specification 1.19, section 5.6

    Scenario: The fields of an Order Cancel, for what is left of a part-filled order
      When BRK1 sends order "A" to buy 1500 GMBBb at 22.46
      Then BRK1 is sent
        | SecondaryOrderID |
        | {A}              |
      When BRK2 sells 250 GMBBb at 22.46
      And BRK1 cancels order "A"
      Then the last Order Cancel on hybridbook-1 has these bytes:
        | field              | offset | length | bytes         |
        | Timestamp          | 0      | 11     | "28800000000" |
        | Message type       | 11     | 1      | "X"           |
        | Order ID           | 12     | 12     | {A}           |
        | Quantity decrement | 24     | 6      | "  1250"      |

    Scenario: A quote's smaller size is a decrement
      Given MM1 opens its GMBBb quote with bid 500 at 22.40, offer 300 at 22.50
      When MM1 opens its GMBBb quote with bid 200 at 22.40, offer 300 at 22.50
      Then hybridbook-1 publishes
        | message      | Quantity decrement |
        | Order Cancel | 300                |

  @EQ-ITCH-13
  Rule: Order Cancel (Long) has ten digits of quantity
    Source: Equiduct ITCHMD Specification 1.19, section 5.7

    Scenario: The fields of an Order Cancel (Long)
      When BRK1 sends order "A" to buy 1234567 GMBBb at 22.46
      Then BRK1 is sent
        | SecondaryOrderID |
        | {A}              |
      When BRK1 cancels order "A"
      Then the last Order Cancel (Long) on hybridbook-1 has these bytes:
        | field              | offset | length | bytes         |
        | Timestamp          | 0      | 11     | "28800000000" |
        | Message type       | 11     | 1      | "x"           |
        | Order ID           | 12     | 12     | {A}           |
        | Quantity decrement | 24     | 10     | "   1234567"  |
