@equiduct
@venue
Feature: The status of many orders

  Background:
    Given BRK1 has order "A" to buy 500 GMBBb at 22.46
    And BRK1 has order "B" to buy 100 IVVBb at 41
    And BRK1 has order "C" to buy 100 GMBBb at market with stop 22.60
    And BRK1 has IOC order "D" to buy 100 GMBBb at 22.40
    And BRK2 sells 200 GMBBb at 22.46
    And BRK2 bids for 100 GMBBb at 22.30

  @EQ-RPT-05
  Rule: A mass status request returns each of the member's orders with its ID echoed, and marks the last
    Source: Equiduct FIX Specification 2.8, sections 4.3.2 and 4.3.3

    Scenario: All live orders
      When BRK1 sends an Order Mass Status Request with:
        | MassStatusReqID | MassStatusReqType | Parties  |
        | M1              | 7                 | BRK1/C/1 |
      Then BRK1 is sent
        | order | ExecType    | ExecID | OrdStatus       | CumQty | MassStatusReqID | LastRptRequested |
        | A     | OrderStatus | 0      | PartiallyFilled | 200    | M1              | (none)           |
        | B     | OrderStatus | 0      | New             | 0      | M1              | (none)           |
        | C     | OrderStatus | 0      | PendingNew      | 0      | M1              | Y                |

    Scenario: One instrument's, named by ISIN
      When BRK1 sends an Order Mass Status Request with:
        | MassStatusReqID | MassStatusReqType | Parties  | Symbol | SecurityID   | SecurityIDSource | Currency |
        | M1              | 1                 | BRK1/C/1 | [N/A]  | BE0233793108 | 4                | EUR      |
      Then BRK1 is sent
        | order | MassStatusReqID | LastRptRequested |
        | B     | M1              | Y                |

    @ruling
    Scenario: An instrument with no orders, and none at all
      When BRK1 sends an Order Mass Status Request with:
        | MassStatusReqID | MassStatusReqType | Parties  | Symbol |
        | M1              | 1                 | BRK1/C/1 | DREId  |
        | M2              | 1                 | BRK1/C/1 |        |
      Then BRK1 is sent
        | message                 | OrdStatus | OrdRejReason | MassStatusReqID | LastRptRequested | BusinessRejectReason |
        | Execution Report        | Rejected  | 5            | M1              | Y                |                      |
        | Business Message Reject |           |              |                 |                  | 5                    |

  @EQ-ID-05
  @ruling
  Rule: A request identifier other than ClOrdID is echoed, without a check that it is unique
    Source: Equiduct FIX Specification 2.8, section 2.3.2

    Scenario: OrdStatusReqID and MassStatusReqID come twice
      When BRK1 asks for the status of order "B" with:
        | OrdStatusReqID |
        | S1             |
      And BRK1 asks for the status of order "B" with:
        | OrdStatusReqID |
        | S1             |
      And BRK1 sends an Order Mass Status Request with:
        | MassStatusReqID | MassStatusReqType | Parties  | Symbol |
        | M1              | 1                 | BRK1/C/1 | IVVBb  |
        | M1              | 1                 | BRK1/C/1 | IVVBb  |
      Then BRK1 is sent
        | order | OrdStatus | OrdStatusReqID | MassStatusReqID |
        | B     | New       | S1             |                 |
        | B     | New       | S1             |                 |
        | B     | New       |                | M1              |
        | B     | New       |                | M1              |
