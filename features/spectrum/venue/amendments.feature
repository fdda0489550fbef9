@spectrum
@venue
Feature: Amending and cancelling

  @SP-ORD-14
  Rule: Only price, quantity and expiry date can be amended, under a new ClOrdID
    Source: Spectrum FIX Rules of Engagement, section 6, Order Cancel Replace Request

    Scenario: Two amendments form a chain, and leave OrdStatus as it was
      Given BRK1 has order "A" to buy 100 TURBO1 at 1.20
      When BRK1 amends order "A" to price 1.21
      And BRK2 sells 10 TURBO1 at 1.21
      And BRK1 amends order "A" to quantity 150
      Then BRK1 is sent
        | ExecType | OrdStatus       | ClOrdID | OrigClOrdID | OrderID | Price | OrderQty |
        | Replaced | New             | "A2"    | "A"         | {id}    | 1.21  | 100      |
        | Trade    | PartiallyFilled | "A2"    | (none)      | {id}    | 1.21  | 100      |
        | Replaced | PartiallyFilled | "A3"    | "A2"        | {id}    | 1.21  | 150      |

    Scenario: A later expiry date keeps the order alive
      Given BRK1 sends GTD order "A" to buy 100 TURBO1 at 1.20 with:
        | ExpireDate |
        | 20250611   |
      When BRK1 amends order "A" with:
        | ExpireDate |
        | 20250612   |
      And the next trading day begins
      Then BRK1 is sent
        | ExecType | ExpireDate |
        | Replaced | 20250612   |

    Scenario: A new price that crosses is confirmed, and then trades
      Given BRK1 has order "A" to buy 100 TURBO1 at 1.20
      And BRK2 offers 100 TURBO1 at 1.22
      When BRK1 amends order "A" to price 1.22
      Then BRK1 is sent
        | ExecType | ClOrdID | AggressorIndicator |
        | Replaced | "A2"    |                    |
        | Trade    | "A2"    | Y                  |

    Scenario Outline: <what> cannot be amended
      Given BRK1 has order "A" to buy 100 TURBO1 at 1.20
      When BRK1 amends order "A" with:
        | <field> | <other> |
        | <value> | <also>  |
      Then BRK1 is sent
        | message             | CxlRejResponseTo | CxlRejReason |
        | Order Cancel Reject | 2                | 99           |

      Examples:
        | what              | field       | value  | other       | also |
        | The side          | Side        | Sell   | Price       | 1.20 |
        | The time in force | TimeInForce | GTC    | Price       | 1.20 |
        | The type          | OrdType     | Market | TimeInForce | IOC  |
        | The instrument    | Symbol      | TURBO2 | SecurityID  | 1002 |

  @SP-ORD-15
  Rule: An amendment must leave a positive LeavesQty
    Source: Spectrum FIX Rules of Engagement, section 6, Leaves Quantity

    Background:
      Given BRK1 has order "A" to buy 100 TURBO1 at 1.20

    Scenario: Nothing has traded, and 100 becomes 66
      When BRK1 amends order "A" to quantity 66
      Then BRK1 is sent
        | ExecType | OrderQty | LeavesQty | CumQty |
        | Replaced | 66       | 66        | 0      |

    Scenario: 25 have traded, and 100 becomes 66, of which 41 can still trade
      Given BRK2 sells 25 TURBO1 at 1.20
      When BRK1 amends order "A" to quantity 66
      And BRK2 sells 100 TURBO1 at 1.20
      Then BRK1 is sent
        | ExecType | OrderQty | LeavesQty | CumQty |
        | Replaced | 66       | 41        | 25     |
        | Trade    | 66       | 0         | 66     |

    Scenario Outline: <traded> have traded, and 100 cannot become <quantity>
      Given BRK2 sells <traded> TURBO1 at 1.20
      When BRK1 amends order "A" to quantity <quantity>
      Then BRK1 is sent
        | message             | OrdStatus | CxlRejReason |
        | Order Cancel Reject | <status>  | <reason>     |

      Examples:
        | traded | quantity | status          | reason |
        | 25     | 24       | PartiallyFilled | 99     |
        | 25     | 25       | PartiallyFilled | 99     |
        | 100    | 20       | Filled          | 0      |

  @SP-ORD-16
  Rule: Only a smaller quantity or a new expiry date keeps the order's place
    Source: Spectrum FIX Rules of Engagement, section 6, Place in the Book

    Scenario Outline: After <change>, <first> trades first
      Given BRK1 sends GTD order "A" to buy 100 TURBO1 at <from> with:
        | ExpireDate |
        | 20250612   |
      And BRK1 has order "B" to buy 100 TURBO1 at 1.20
      And BRK1 amends order "A" with:
        | OrderQty   | Price | ExpireDate |
        | <quantity> | 1.20  | <date>     |
      When BRK2 sells 10 TURBO1 at 1.20
      Then BRK1 is sent
        | order   | ExecType |
        | <first> | Trade    |

      Examples:
        | change                             | from | quantity | date     | first |
        | a smaller quantity                 | 1.20 | 99       | 20250612 | A     |
        | a new expiry date                  | 1.20 | 100      | 20250613 | A     |
        | both of those                      | 1.20 | 99       | 20250613 | A     |
        | a larger quantity                  | 1.20 | 101      | 20250612 | B     |
        | a larger quantity and a new date   | 1.20 | 101      | 20250613 | B     |
        | a new price and a smaller quantity | 1.21 | 99       | 20250612 | B     |
        | no change at all                   | 1.20 | 100      | 20250612 | B     |

  @SP-ORD-17
  Rule: A cancel on request is reported with both ClOrdIDs, and a cancel by the exchange without OrigClOrdID
    Source: Spectrum FIX Rules of Engagement, section 6, Order Cancel Request and Execution Reporting

    Background:
      Given BRK1 has order "A" to buy 40 TURBO1 at 1.20
      And BRK2 sells 20 TURBO1 at 1.20

    Scenario: The member cancels, and the order trades no more
      When BRK1 cancels order "A"
      And BRK2 sells 20 TURBO1 at 1.20
      Then BRK1 is sent
        | ExecType | OrdStatus | ClOrdID | OrigClOrdID | OrderQty | LeavesQty | CumQty | CxlQty |
        | 4        | 4         | "A2"    | "A"         | 40       | 0         | 20     | 20     |

    @ruling
    Scenario: The exchange cancels an order that had been amended
      Given BRK1 amends order "A" to price 1.19
      When market control runs "cancel-orders"
      Then BRK1 is sent
        | ExecType | OrdStatus | ClOrdID | OrigClOrdID | LeavesQty | CumQty | CxlQty |
        | 4        | 4         | "A2"    | (none)      | 0         | 20     | 20     |

  @SP-ORD-18
  Rule: A refused cancel or replace draws an Order Cancel Reject, and changes nothing
    Source: Spectrum FIX Rules of Engagement, section 6, Order Cancel Rejection

    Background:
      Given BRK1 has order "A" to buy 100 TURBO1 at 1.20

    Scenario Outline: BRK1 <acts> with <field> <value>
      When BRK1 <acts> order "A" with:
        | <field> |
        | <value> |
      And BRK2 sells 200 TURBO1 at 1.20
      Then BRK1 is sent
        | message             | CxlRejResponseTo | CxlRejReason | OrderID | ClOrdID | LastQty |
        | Order Cancel Reject | <to>             | <reason>     | <id>    |         |         |
        | Execution Report    |                  |              |         | "A"     | 100     |

      Examples:
        | acts    | field       | value  | to | reason | id       |
        | cancels | OrigClOrdID | NOBODY | 1  | 1      | NONE     |
        | amends  | OrigClOrdID | NOBODY | 2  | 1      | NONE     |
        | cancels | ClOrdID     | A      | 1  | 6      | not NONE |
        | amends  | ClOrdID     | A      | 2  | 6      | not NONE |
        | amends  | Price       | 1.205  | 2  | 18     | not NONE |
        | cancels | Side        | Sell   | 1  | 99     | not NONE |

    Scenario: It is too late to cancel a filled order
      Given BRK2 sells 100 TURBO1 at 1.20
      When BRK1 cancels order "A"
      Then BRK1 is sent
        | message             | ClOrdID | OrigClOrdID | OrdStatus | CxlRejReason |
        | Order Cancel Reject | "A2"    | "A"         | Filled    | 0            |

    Scenario: A suspended instrument's order cannot be amended
      When market control suspends TURBO1
      And BRK1 amends order "A" to price 1.21
      Then BRK1 is sent
        | message             | CxlRejReason |
        | Order Cancel Reject | 2            |

    Scenario: Another member cannot cancel the order
      When BRK2 cancels order "A"
      Then BRK2 is sent
        | message             | OrderID | CxlRejReason |
        | Order Cancel Reject | NONE    | 1            |
      And BRK1 is sent nothing

    Scenario: A ClOrdID that has been replaced no longer names the order
      Given BRK1 amends order "A" to price 1.21
      When BRK1 cancels order "A" with:
        | OrigClOrdID |
        | "A"         |
      Then BRK1 is sent
        | message             | OrigClOrdID | CxlRejReason |
        | Order Cancel Reject | "A2"        | 99           |
