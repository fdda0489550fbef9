@spectrum
@venue
Feature: New orders

  @SP-ORD-01
  Rule: A new order has every field that its table requires
    Source: Spectrum FIX Rules of Engagement, section 6, Submit New Order

    Scenario Outline: An order without <field> is rejected
      When BRK1 sends order "A" to buy 100 TURBO1 at 1.20 with:
        | <field> |
        | (none)  |
      Then BRK1 is sent
        | message | RefTagID | SessionRejectReason |
        | Reject  | <tag>    | 1                   |

      Examples:
        | field            | tag |
        | ClOrdID          | 11  |
        | Parties          | 453 |
        | Symbol           | 55  |
        | SecurityID       | 48  |
        | SecurityIDSource | 22  |
        | Side             | 54  |
        | TransactTime     | 60  |
        | OrderQty         | 38  |
        | OrdType          | 40  |
        | TimeInForce      | 59  |

    Scenario: SecurityIDSource must be 8
      When BRK1 sends order "A" to buy 100 TURBO1 at 1.20 with:
        | SecurityIDSource |
        | 4                |
      Then BRK1 is sent
        | message | RefTagID | SessionRejectReason |
        | Reject  | 22       | 5                   |

  @SP-ORD-02
  Rule: A ClOrdID is unique in the trading session
    Source: Spectrum FIX Rules of Engagement, section 6, Submit New Order

    Scenario: A repeat is rejected, but not from another member or in the next session
      Given BRK1 has IOC order "A" to buy 100 TURBO1 at 1.20
      When BRK1 sends order "B" to buy 100 TURBO1 at 1.20 with:
        | ClOrdID |
        | A       |
      And BRK2 sends order "C" to buy 100 TURBO1 at 1.20 with:
        | ClOrdID |
        | A       |
      Then BRK1 is sent
        | ExecType | OrdRejReason |
        | Rejected | 6            |
      And BRK2 is sent
        | ExecType |
        | New      |
      When the next trading day begins
      And BRK1 sends order "D" to buy 100 TURBO1 at 1.20 with:
        | ClOrdID |
        | A       |
      Then BRK1 is sent
        | ExecType |
        | New      |

  @SP-ORD-03
  Rule: Quantities are whole numbers, and prices are on tick
    Source: Spectrum FIX Rules of Engagement, section 6, Submit New Order and Execution Report

    Scenario Outline: <quantity> <symbol> at <price> is <outcome>
      When BRK1 sends order "A" to buy 1 <symbol> at 1 with:
        | OrderQty   | Price   |
        | <quantity> | <price> |
      Then BRK1 is sent
        | ExecType  | OrdRejReason |
        | <outcome> | <reason>     |

      Examples:
        | quantity | symbol | price | outcome  | reason |
        | 10.5     | TURBO1 | 1.20  | Rejected | 13     |
        | 0        | TURBO1 | 1.20  | Rejected | 13     |
        | -5       | TURBO1 | 1.20  | Rejected | 13     |
        | 10.00    | TURBO1 | 1.200 | New      | (none) |
        | 10       | TURBO1 | 1.205 | Rejected | 18     |
        | 10       | TURBO1 | 0     | Rejected | 18     |
        | 10       | WARR1  | 1.205 | New      | (none) |
        | 10       | WARR1  | 1.201 | Rejected | 18     |

  @SP-ORD-04
  @ruling
  Rule: A limit order needs a price
    Source: Spectrum FIX Rules of Engagement, section 6, Submit New Order

    Scenario: A limit order comes without one
      When BRK1 sends order "A" to buy 100 TURBO1 at 1.20 with:
        | Price  |
        | (none) |
      Then BRK1 is sent
        | message                 | order | BusinessRejectReason |
        | Business Message Reject | A     | 5                    |

  @SP-ORD-05
  Rule: A market order is IOC or FOK; a limit order may also be Day, GTC or GTD
    Source: Spectrum FIX Rules of Engagement, section 6, Supported Combinations

    Scenario Outline: A <kind> order at <price> draws <message>
      When BRK1 sends <kind> order "A" to buy 100 TURBO1 at <price> with:
        | ExpireDate |
        | <date>     |
      Then BRK1 is sent a <message> with:
        | order | ExecType |
        | A     | <type>   |

      Examples:
        | kind | price  | date     | message                 | type   |
        | Day  | market | (none)   | Business Message Reject | (none) |
        | GTC  | market | (none)   | Business Message Reject | (none) |
        | GTD  | market | 20250612 | Business Message Reject | (none) |
        | IOC  | market | (none)   | Execution Report        | New    |
        | FOK  | market | (none)   | Execution Report        | New    |
        | Day  | 1.20   | (none)   | Execution Report        | New    |
        | GTC  | 1.20   | (none)   | Execution Report        | New    |
        | GTD  | 1.20   | 20250612 | Execution Report        | New    |
        | IOC  | 1.20   | (none)   | Execution Report        | New    |
        | FOK  | 1.20   | (none)   | Execution Report        | New    |

  @SP-ORD-08
  @ruling
  Rule: An IOC's rest and a FOK that cannot be filled are cancelled
    Source: Spectrum FIX Rules of Engagement, section 6, Submit New Order

    Background:
      Given BRK2 offers 30 TURBO1 at 1.20
      And BRK2 offers 40 TURBO1 at 1.21

    Scenario: An IOC takes what its limit reaches
      When BRK1 sends IOC order "A" to buy 100 TURBO1 at 1.20
      Then BRK1 is sent
        | ExecType  | OrdStatus       | CumQty | LeavesQty | CxlQty |
        | New       | New             | 0      | 100       | (none) |
        | Trade     | PartiallyFilled | 30     | 70        | (none) |
        | Cancelled | Cancelled       | 30     | 0         | 70     |

    Scenario: A FOK that is one short trades nothing
      When BRK1 sends FOK order "A" to buy 71 TURBO1 at market
      Then BRK1 is sent
        | ExecType  | CumQty | CxlQty |
        | New       | 0      |        |
        | Cancelled | 0      | 71     |
      And BRK2 is sent nothing

    Scenario: A market FOK fills at two prices
      When BRK1 sends FOK order "A" to buy 70 TURBO1 at market
      Then BRK1 is sent
        | ExecType | OrdStatus       | LastPx | AvgPx    | Price  |
        | New      | New             |        | 0        | (none) |
        | Trade    | PartiallyFilled | 1.20   | 1.20     | (none) |
        | Trade    | Filled          | 1.21   | 1.205714 | (none) |

  @SP-ORD-09
  Rule: A resting order is acknowledged as New, and a refused one is Rejected with its reason
    Source: Spectrum FIX Rules of Engagement, section 6, Execution Reporting

    Scenario: The acknowledgement repeats the order
      When BRK1 sends GTC order "A" to sell 100 TURBO1 at 1.20
      Then BRK1 is sent
        | field            | value                 |
        | OrderID          | not NONE              |
        | ClOrdID          | "A"                   |
        | ExecID           | (any)                 |
        | ExecType         | 0                     |
        | OrdStatus        | 0                     |
        | Symbol           | TURBO1                |
        | SecurityID       | 1001                  |
        | SecurityIDSource | 8                     |
        | Side             | 2                     |
        | OrderQty         | 100                   |
        | OrdType          | 2                     |
        | Price            | 1.20                  |
        | TimeInForce      | 1                     |
        | LeavesQty        | 100                   |
        | CumQty           | 0                     |
        | TransactTime     | 20250611-08:00:00.000 |

    Scenario: The trading session is closed
      When the market clock moves to "23:00"
      And BRK1 sends order "A" to buy 100 TURBO1 at 1.20
      Then BRK1 is sent
        | ExecType | OrdStatus | OrdRejReason | Text                   | LeavesQty |
        | 8        | 8         | 2            | Trading Session Closed | 0         |

    Scenario Outline: <case> is rejected with reason <reason>
      When BRK1 sends order "A" to buy 100 TURBO1 at 1.20 with:
        | <field> |
        | <value> |
      Then BRK1 is sent
        | order | ExecType | OrdRejReason |
        | A     | Rejected | <reason>     |

      Examples:
        | case                        | field      | value      | reason |
        | An unknown SecurityID       | SecurityID | 4711       | 1      |
        | Another instrument's symbol | Symbol     | TURBO2     | 1      |
        | A vast quantity             | OrderQty   | 1000000000 | 3      |
        | A cross                     | Side       | 8          | 11     |

  @SP-ORD-10
  @ruling
  Rule: A broker's order trades with quotes and other brokers' orders, by price and then time
    Source: Spectrum FIX Rules of Engagement, Definitions and section 6

    Scenario: The best price goes first, and at one price the older of a quote and an order
      Given BRK2 offers 10 TURBO1 at 1.21
      And MM1 sends a mass quote:
        | symbol | offerSize | offerPrice |
        | TURBO1 | 20        | 1.21       |
      And BRK3 offers 30 TURBO1 at 1.21
      And BRK3 offers 40 TURBO1 at 1.20
      When BRK1 sends order "A" to buy 100 TURBO1 at 1.25
      Then BRK1 is sent
        | ExecType | LastQty | LastPx |
        | New      |         |        |
        | Trade    | 40      | 1.20   |
        | Trade    | 10      | 1.21   |
        | Trade    | 20      | 1.21   |
        | Trade    | 30      | 1.21   |

    Scenario: An incoming quote trades with a resting order, at the order's price
      Given BRK1 has order "A" to buy 100 TURBO1 at 1.22
      When MM1 sends a mass quote:
        | symbol | offerSize | offerPrice |
        | TURBO1 | 60        | 1.20       |
      Then BRK1 is sent
        | order | LastQty | LastPx | AggressorIndicator |
        | A     | 60      | 1.22   | N                  |

  @SP-ORD-23
  Rule: SolicitedFlag is N on an order that the exchange entered
    Source: Spectrum FIX Rules of Engagement, section 6, Execution Report

    Scenario: One order comes by FIX, and one from the exchange
      When BRK1 sends order "A" to buy 100 TURBO1 at 1.20
      And market control runs "enter-order" with:
        | member | side | quantity | symbol | price |
        | BRK1   | buy  | 50       | TURBO1 | 1.19  |
      Then BRK1 is sent
        | ExecType | OrderQty | SolicitedFlag |
        | New      | 100      | Y             |
        | New      | 50       | N             |
