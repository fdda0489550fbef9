@equiduct
@venue
Feature: Cancelling an order

  @EQ-AMD-01
  Rule: A cancel or replace names its order by OrderID or OrigClOrdID
    Source: Equiduct FIX Specification 2.8, sections 2.1.1, 3.2.2 and 4.3.2

    Background:
      When BRK1 sends order "A" to buy 100 GMBBb at 22.40
      And BRK1 sends order "B" to buy 200 GMBBb at 22.40
      Then BRK1 is sent
        | order | OrderID |
        | A     | {a}     |
        | B     | {b}     |

    Scenario Outline: By <way> alone
      When BRK1 amends order "A" with:
        | OrderID   | OrigClOrdID | Price |
        | <OrderID> | <first>     | 22.41 |
      And BRK1 cancels order "A" with:
        | OrderID   | OrigClOrdID |
        | <OrderID> | <second>    |
      Then BRK1 is sent
        | ExecType  | OrderID |
        | Replace   | {a}     |
        | Cancelled | {a}     |

      Examples:
        | way         | OrderID | first  | second |
        | OrderID     | {a}     | (none) | (none) |
        | OrigClOrdID | (none)  | "A"    | "A2"   |

    Scenario: On a cancel that gives both, the OrderID decides
      When BRK1 cancels order "B" with:
        | OrderID | OrigClOrdID |
        | {b}     | "A"         |
      Then BRK1 is sent
        | ExecType  | OrderID | OrderQty |
        | Cancelled | {b}     | 200      |

    @ruling
    Scenario: On a replace that gives both, they must agree
      When BRK1 amends order "B" with:
        | OrderID | OrigClOrdID | Price |
        | {b}     | "A"         | 22.41 |
      Then BRK1 is sent an Order Cancel Reject

    Scenario: A cancel that gives neither is rejected
      When BRK1 cancels order "A" with:
        | OrigClOrdID |
        | (none)      |
      Then BRK1 is sent
        | message                 | BusinessRejectReason |
        | Business Message Reject | 5                    |

  @EQ-AMD-02
  Rule: OrigClOrdID is the last accepted ClOrdID
    Source: Equiduct FIX Specification 2.8, section 4.3.2

    Scenario Outline: After one accepted and one refused replace, a cancel names the <which> ClOrdID
      Given BRK1 has order "A" to buy 100 GMBBb at 22.40
      And BRK1 amends order "A" to price 22.41
      And BRK1 amends order "A" to price 22.415
      When BRK1 cancels order "A" with:
        | OrigClOrdID |
        | <ClOrdID>   |
      Then BRK1 is sent
        | message | OrdStatus |
        | <reply> | <status>  |

      Examples:
        | which         | ClOrdID | reply               | status    |
        | first         | "A"     | Order Cancel Reject | Rejected  |
        | last accepted | "A2"    | Execution Report    | Cancelled |
        | refused       | "A3"    | Order Cancel Reject | Rejected  |

  @EQ-AMD-03
  Rule: A cancel removes all that is left, and is confirmed as Cancelled
    Source: Equiduct FIX Specification 2.8, sections 3.2.2 and 4.3.2

    Scenario: A part-filled order is cancelled, whatever quantity the request gives
      Given BRK1 has order "A" to buy 500 GMBBb at 22.46
      And BRK2 sells 200 GMBBb at 22.46
      When BRK1 cancels order "A" with:
        | OrderQty |
        | 1        |
      And BRK2 sells 100 GMBBb at 22.46
      Then BRK1 is sent
        | ClOrdID | OrigClOrdID | ExecType  | OrdStatus | OrderQty | CumQty | LeavesQty |
        | "A2"    | "A"         | Cancelled | Cancelled | 500      | 200    | 0         |
      And hybridbook-1 publishes
        | message      | quantityDecrement |
        | Order Cancel | 300               |
        | Add Order    |                   |

  @EQ-AMD-13
  Rule: A refused cancel or replace gets an Order Cancel Reject, and leaves the order as it was
    Source: Equiduct FIX Specification 2.8, section 4.3.3

    Scenario: A part-filled order is amended to a price off the tick
      Given BRK1 has order "A" to buy 500 GMBBb at 22.46
      And BRK2 sells 200 GMBBb at 22.46
      When BRK1 amends order "A" to 900 at 22.465
      And BRK2 sells 100 GMBBb at 22.46
      Then BRK1 is sent
        | message             | ClOrdID | OrigClOrdID | OrderID | CxlRejResponseTo | OrdStatus       | Parties  | OrderQty |
        | Order Cancel Reject | "A2"    | "A"         | {id}    | 2                | PartiallyFilled | BRK1/C/1 |          |
        | Execution Report    | "A"     |             | {id}    |                  | PartiallyFilled |          | 500      |

    Scenario: A cancel comes too late
      Given BRK1 has order "A" to buy 500 GMBBb at 22.46
      And BRK2 sells 500 GMBBb at 22.46
      When BRK1 cancels order "A"
      Then BRK1 is sent
        | message             | ClOrdID | OrigClOrdID | CxlRejResponseTo | OrdStatus | Text  |
        | Order Cancel Reject | "A2"    | "A"         | 1                | Filled    | (any) |

  @EQ-AMD-14
  Rule: For an unknown order, the reject has OrderID NONE, status Rejected and no OrigClOrdID
    Source: Equiduct FIX Specification 2.8, section 4.3.3

    Scenario: A cancel and a replace name an order that was never sent
      Given BRK1 has order "A" to buy 100 GMBBb at 22.40
      When BRK1 cancels order "A" with:
        | OrigClOrdID |
        | NEVER       |
      And BRK1 amends order "A" with:
        | OrigClOrdID |
        | NEVER       |
      Then BRK1 is sent
        | message             | CxlRejResponseTo | OrderID | CxlRejReason | OrdStatus | OrigClOrdID |
        | Order Cancel Reject | 1                | NONE    | 1            | Rejected  | (none)      |
        | Order Cancel Reject | 2                | NONE    | 1            | Rejected  | (none)      |

  @EQ-AMD-16
  Rule: A disconnect or logout cancels the user's orders, unless the session is configured otherwise
    Source: Equiduct FIX Specification 2.8, section 3.2.2; Market Configuration, section 9

    @ruling
    Scenario Outline: A member <leaves>, and learns of the cancels at its next logon
      Given BRK1 has order "A" to buy 100 GMBBb at 22.40
      And BRK1 has GTC order "B" to sell 200 GMBBb at 22.50
      And BRK2 bids for 300 GMBBb at 22.40
      When BRK1 <leaves>
      Then hybridbook-1 publishes
        | message      | quantityDecrement |
        | Order Cancel | 100               |
        | Order Cancel | 200               |
      When BRK1 logs on again
      Then BRK1 is sent
        | order | ExecType  | PossDupFlag |
        | A     | Cancelled | Y           |
        | B     | Cancelled | Y           |

      Examples:
        | leaves               |
        | loses its connection |
        | logs out             |

    Scenario: A session is configured to keep its orders
      Given the venue has these settings:
        """
        logins: { BRK1: { cancelOnDisconnect: false } }
        """
      And BRK1 has order "A" to buy 100 GMBBb at 22.40
      When BRK1 loses its connection
      Then hybridbook-1 publishes nothing

  @EQ-AMD-22
  Rule: A cancel or status request matches the order's instrument and side, and a cancel carries OrderQty
    Source: Equiduct FIX Specification 2.8, section 4.3.2

    Background:
      Given BRK1 has order "A" to buy 100 GMBBb at 22.40

    Scenario Outline: The requests give <field> <value>
      When BRK1 cancels order "A" with:
        | <field> |
        | <value> |
      And BRK1 asks for the status of order "A" with:
        | <field> |
        | <value> |
      Then BRK1 is sent
        | message             | OrdStatus | OrdRejReason |
        | Order Cancel Reject | New       |              |
        | Execution Report    | Rejected  | UnknownOrder |
      And hybridbook-1 publishes nothing

      Examples:
        | field    | value |
        | Side     | Sell  |
        | Symbol   | IVVBb |
        | Currency | SEK   |

    Scenario: A cancel has no OrderQty
      When BRK1 cancels order "A" with:
        | OrderQty |
        | (none)   |
      Then BRK1 is sent
        | message | SessionRejectReason | RefTagID |
        | Reject  | 1                   | 38       |
