@equiduct
@venue
Feature: Replacing an order

  @EQ-AMD-04
  Rule: A replace changes only price, stop price, quantity, time in force, expiry and order type
    Source: Equiduct FIX Specification 2.8, section 4.3.2

    Background:
      Given BRK1 has order "A" to buy 100 GMBBb at 22.40

    Scenario Outline: <field> changes to <value>
      When BRK1 amends order "A" with:
        | <field> |
        | <value> |
      Then BRK1 is sent
        | ExecType | <field> |
        | Replace  | <value> |

      Examples:
        | field       | value |
        | Price       | 22.41 |
        | OrderQty    | 150   |
        | TimeInForce | GTC   |

    Scenario: A limit order becomes a market order
      Given BRK2 offers 100 GMBBb at 22.48
      When BRK1 amends order "A" with:
        | OrdType | Price  |
        | Market  | (none) |
      Then BRK1 is sent
        | ExecType | OrdType | LastPx |
        | Trade    | Market  | 22.48  |

    Scenario Outline: <field> cannot change to <value>
      When BRK1 amends order "A" with:
        | <field> |
        | <value> |
      Then BRK1 is sent
        | message             | OrdStatus | Text      |
        | Order Cancel Reject | New       | /<field>/ |
      And hybridbook-1 publishes nothing

      Examples:
        | field         | value |
        | Symbol        | IVVBb |
        | Side          | Sell  |
        | OrderCapacity | P     |

  @EQ-AMD-05
  Rule: The OrderQty of a replace is the new total, including what has traded
    Source: Equiduct FIX Specification 2.8, sections 4.3.2 and 5.1.1

    Background:
      Given BRK1 has order "A" to buy 1000 GMBBb at 22.46
      And BRK2 sells 400 GMBBb at 22.46

    Scenario Outline: With 400 traded, a total of <total> leaves <left>
      When BRK1 amends order "A" to quantity <total>
      Then BRK1 is sent
        | ExecType | OrderQty | CumQty | LeavesQty |
        | Replace  | <total>  | 400    | <left>    |
      And hybridbook-1 publishes
        | message      | quantity |
        | Order Cancel |          |
        | Add Order    | <left>   |

      Examples:
        | total | left |
        | 1500  | 1100 |
        | 401   | 1    |

    @ruling
    Scenario Outline: With 400 traded, a total of <total> is refused
      When BRK1 amends order "A" to quantity <total>
      Then BRK1 is sent
        | message             | OrdStatus       |
        | Order Cancel Reject | PartiallyFilled |

      Examples:
        | total |
        | 400   |
        | 399   |

  @EQ-AMD-06
  Rule: A replace carries a price or a quantity, and a price only for limit types
    Source: Equiduct FIX Specification 2.8, section 4.3.2

    Scenario Outline: A replace with <what>
      Given BRK1 has order "A" to buy 100 GMBBb at 22.40
      When BRK1 amends order "A" with:
        | OrdType   | Price   | OrderQty   |
        | <OrdType> | <Price> | <OrderQty> |
      Then BRK1 is sent
        | message | Price       | OrderQty       |
        | <reply> | <new price> | <new quantity> |

      Examples:
        | what                     | OrdType | Price  | OrderQty | reply                   | new price | new quantity |
        | a price alone            | Limit   | 22.41  | (none)   | Execution Report        | 22.41     | 100          |
        | a quantity alone         | Limit   | (none) | 150      | Execution Report        | 22.40     | 150          |
        | neither                  | Limit   | (none) | (none)   | Business Message Reject |           |              |
        | a price on a market type | Market  | 22.41  | 100      | Order Cancel Reject     |           |              |

  @EQ-AMD-11
  Rule: Every amendment of an order takes a new time stamp
    Source: Equiduct Trading Rules, Art. 12(4)

    @ruling
    Scenario Outline: After a change of <field> to <value>, a later order goes first
      Given BRK1 has order "A" to buy 500 GMBBb at 22.46
      And BRK1 has order "B" to buy 500 GMBBb at 22.46
      When BRK1 amends order "A" with:
        | <field> |
        | <value> |
      And BRK2 sells 100 GMBBb at 22.46
      Then BRK1 is sent
        | order | ExecType | SecondaryOrderID |
        | A     | Replace  | {a}              |
        | B     | Trade    | {b}              |
      And hybridbook-1 publishes
        | message        | orderId |
        | Order Cancel   | {a}     |
        | Add Order      | {a}     |
        | Order Executed | {b}     |

      Examples:
        | field       | value |
        | OrderQty    | 600   |
        | OrderQty    | 400   |
        | TimeInForce | GTC   |

  @EQ-AMD-12
  Rule: An amendment that crosses trades at once
    Source: Equiduct FIX Specification 2.8, section 3.2.2

    @ruling
    Scenario: Only the trade is reported, and it carries both ClOrdIDs
      Given BRK2 offers 100 GMBBb at 22.47
      And BRK1 has order "A" to buy 300 GMBBb at 22.45
      When BRK1 amends order "A" to price 22.48
      Then BRK1 is sent
        | ExecType | ClOrdID | OrigClOrdID | Price | LastQty | LastPx | LeavesQty |
        | Trade    | "A2"    | "A"         | 22.48 | 100     | 22.47  | 200       |

  @EQ-AMD-21
  Rule: An accepted replace is confirmed with both ClOrdIDs and the order's present status
    Source: Equiduct FIX Specification 2.8, sections 4.3.3 and 5.1.1

    Scenario: An order is replaced before and after a fill
      Given BRK1 has order "A" to buy 300 GMBBb at 22.45
      When BRK1 amends order "A" to price 22.46
      And BRK2 sells 100 GMBBb at 22.46
      And BRK1 amends order "A" to price 22.44
      Then BRK1 is sent
        | ExecType | ClOrdID | OrigClOrdID | OrdStatus       | Price |
        | 5        | "A2"    | "A"         | New             | 22.46 |
        | Trade    | "A2"    |             | PartiallyFilled | 22.46 |
        | 5        | "A3"    | "A2"        | PartiallyFilled | 22.44 |
