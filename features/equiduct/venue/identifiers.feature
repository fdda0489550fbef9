@equiduct
@venue
Feature: Identifiers of orders, instruments and firms

  @EQ-ID-01
  Rule: A repeated ClOrdID is rejected, even if its first use was itself rejected
    Source: Equiduct FIX Specification 2.8, section 2.3.2

    Scenario Outline: The first use was <outcome>
      Given BRK1 sends order "A" to buy 100 GMBBb at <price>
      When BRK1 sends order "B" to buy 200 GMBBb at 22.41 with:
        | ClOrdID |
        | "A"     |
      Then BRK1 is sent
        | ClOrdID | ExecType | Text        |
        | "A"     | Rejected | /Duplicate/ |
      And hybridbook-1 publishes nothing

      Examples:
        | outcome  | price  |
        | accepted | 22.40  |
        | rejected | 22.405 |

    Scenario: A cancel repeats its order's ClOrdID
      Given BRK1 has order "A" to buy 100 GMBBb at 22.40
      When BRK1 cancels order "A" with:
        | ClOrdID |
        | "A"     |
      Then BRK1 is sent
        | message             | OrdStatus | Text        |
        | Order Cancel Reject | New       | /Duplicate/ |

    Scenario: Two firms may use the same ClOrdID
      Given BRK1 has order "A" to buy 100 GMBBb at 22.40
      When BRK2 sends order "B" to buy 100 GMBBb at 22.40 with:
        | ClOrdID |
        | "A"     |
      Then BRK2 is sent
        | ClOrdID | ExecType |
        | "A"     | New      |

  @EQ-ID-02
  Rule: A repeated ClOrdID that is marked PossResend is dropped without reply
    Source: Equiduct FIX Specification 2.8, section 2.3.2

    Scenario: The venue has seen the order
      Given BRK1 has order "A" to buy 100 GMBBb at 22.40
      When BRK1 sends order "B" to buy 100 GMBBb at 22.40 with:
        | PossResend | ClOrdID |
        | Y          | "A"     |
      Then BRK1 is sent nothing
      And hybridbook-1 publishes nothing

    Scenario: The venue has not seen the order
      When BRK1 sends order "A" to buy 100 GMBBb at 22.40 with:
        | PossResend |
        | Y          |
      Then BRK1 is sent
        | order | ExecType |
        | A     | New      |

  @EQ-ID-03
  Rule: A ClOrdID is cut to 20 characters before it is processed
    Source: Equiduct FIX Specification 2.8, section 4.3.1

    Scenario: Two ClOrdIDs that differ only in the 21st character are one
      When BRK1 sends order "A" to buy 100 GMBBb at 22.40 with:
        | ClOrdID               |
        | 12345678901234567890A |
      And BRK1 sends order "B" to buy 100 GMBBb at 22.40 with:
        | ClOrdID               |
        | 12345678901234567890B |
      And BRK1 sends order "C" to buy 100 GMBBb at 22.40 with:
        | ClOrdID               |
        | 1234567890123456789XA |
      Then BRK1 is sent
        | ClOrdID              | ExecType |
        | 12345678901234567890 | New      |
        | 12345678901234567890 | Rejected |
        | 1234567890123456789X | New      |

  @EQ-ID-04
  Rule: The venue's identifiers are at most 20 printable ASCII characters
    Source: Equiduct FIX Specification 2.8, section 4.3.1

    Scenario: The OrderID and ExecID of an acknowledgement and of a fill
      When BRK1 sends order "A" to buy 100 GMBBb at 22.46
      And BRK2 sells 100 GMBBb at 22.46
      Then BRK1 is sent
        | ExecType | OrderID         | ExecID          |
        | New      | /^[ -~]{1,20}$/ | /^[ -~]{1,20}$/ |
        | Trade    | /^[ -~]{1,20}$/ | /^[ -~]{1,20}$/ |

  @EQ-ID-06
  Rule: The OrderID lasts for the order's life, while the ClOrdID chains through each amendment
    Source: Equiduct FIX Specification 2.8, sections 4.3.1 and 5.1.1

    Scenario: An order is amended, part filled and cancelled
      When BRK1 sends order "A" to buy 100 GMBBb at 22.45
      And BRK1 amends order "A" to 200 at 22.46
      And BRK2 sells 50 GMBBb at 22.46
      And BRK1 cancels order "A"
      And BRK1 sends order "B" to buy 100 GMBBb at 22.45
      Then BRK1 is sent
        | ExecType  | OrderID  | ClOrdID | OrigClOrdID |
        | New       | {id}     | "A"     | (none)      |
        | Replace   | {id}     | "A2"    | "A"         |
        | Trade     | {id}     | "A2"    |             |
        | Cancelled | {id}     | "A3"    | "A2"        |
        | New       | not {id} | "B"     | (none)      |

  @EQ-ID-07
  Rule: SecondaryOrderID is on every report but a rejection, and is the order's ID on the feed
    Source: Equiduct FIX Specification 2.8, sections 4.3.1 and 4.3.3

    Scenario: An order's reports and its feed messages share one ID
      When BRK1 sends order "A" to buy 100 GMBBb at 22.46
      And BRK2 sells 40 GMBBb at 22.46
      And BRK1 asks for the status of order "A"
      And BRK1 cancels order "A"
      Then BRK1 is sent
        | ExecType    | SecondaryOrderID |
        | New         | {feed id}        |
        | Trade       | {feed id}        |
        | OrderStatus | {feed id}        |
        | Cancelled   | {feed id}        |
      And hybridbook-1 publishes
        | message        | orderId   |
        | Add Order      | {feed id} |
        | Order Executed | {feed id} |
        | Order Cancel   | {feed id} |

    Scenario: It has 12 characters, and a rejection has none
      When BRK1 sends order "A" to buy 100 GMBBb at 22.40
      And BRK1 sends order "B" to buy 100 GMBBb at 22.405
      Then BRK1 is sent
        | ExecType | SecondaryOrderID    |
        | New      | /^[A-Za-z0-9]{12}$/ |
        | Rejected | (none)              |

  @EQ-ID-09
  Rule: An ID from the feed cannot be used to amend, cancel or query
    Source: Equiduct FIX Specification 2.8, section 4.3.1

    Scenario: A SecondaryOrderID is given as the OrderID
      When BRK1 sends order "A" to buy 100 GMBBb at 22.40
      Then BRK1 is sent
        | SecondaryOrderID |
        | {feed id}        |
      When BRK1 amends order "A" with:
        | OrderID   | OrigClOrdID | Price |
        | {feed id} | (none)      | 22.41 |
      And BRK1 cancels order "A" with:
        | OrderID   | OrigClOrdID |
        | {feed id} | (none)      |
      And BRK1 asks for the status of order "A" with:
        | OrderID   | ClOrdID |
        | {feed id} | (none)  |
      Then BRK1 is sent
        | message             | CxlRejReason | OrdRejReason |
        | Order Cancel Reject | UnknownOrder |              |
        | Order Cancel Reject | UnknownOrder |              |
        | Execution Report    |              | UnknownOrder |
      And hybridbook-1 publishes nothing

  @EQ-ID-10
  Rule: An instrument is named by its symbol, or by ISIN and currency
    Source: Equiduct FIX Specification 2.8, section 2.2.4

    Scenario Outline: <way>
      When BRK1 sends order "A" to buy 100 GMBBb at 22.40 with:
        | Symbol   | SecurityID | SecurityIDSource | Currency   |
        | <Symbol> | <ISIN>     | <source>         | <currency> |
      Then BRK1 is sent
        | message | ExecType   |
        | <reply> | <ExecType> |

      Examples:
        | way                     | Symbol       | ISIN         | source | currency | reply                   | ExecType |
        | By symbol               | GMBBb        | (none)       | (none) | (none)   | Execution Report        | New      |
        | By ISIN and currency    | [N/A]        | BE0233793107 | 4      | EUR      | Execution Report        | New      |
        | A symbol in capitals    | GMBBB        | (none)       | (none) | (none)   | Execution Report        | Rejected |
        | An ISIN as the symbol   | BE0233793107 | (none)       | (none) | (none)   | Execution Report        | Rejected |
        | In another currency     | [N/A]        | BE0233793107 | 4      | SEK      | Execution Report        | Rejected |
        | Without a currency      | [N/A]        | BE0233793107 | 4      | (none)   | Business Message Reject |          |
        | Without the ID's source | [N/A]        | BE0233793107 | (none) | EUR      | Business Message Reject |          |
        | Without the ISIN        | [N/A]        | (none)       | (none) | EUR      | Business Message Reject |          |

  @EQ-ID-11
  Rule: Replies carry symbol, ISIN and currency together
    Source: Equiduct FIX Specification 2.8, section 2.2.4

    Scenario: One order is by symbol, and one by ISIN
      When BRK1 sends order "A" to buy 100 GMBBb at 22.40
      And BRK1 sends order "B" to buy 100 GMBBb at 22.40 with:
        | Symbol | SecurityID   | SecurityIDSource | Currency |
        | [N/A]  | BE0233793107 | 4                | EUR      |
      Then BRK1 is sent
        | order | Symbol | SecurityID   | SecurityIDSource | Currency |
        | A     | GMBBb  | BE0233793107 | 4                | EUR      |
        | B     | GMBBb  | BE0233793107 | 4                | EUR      |

  @EQ-ID-12
  Rule: Parties names the executing firm, and a session acts only for its own
    Source: Equiduct FIX Specification 2.8, section 4.3.2

    @ruling
    Scenario Outline: BRK1 sends an order for <Parties>
      When BRK1 sends order "A" to buy 100 GMBBb at 22.40 with:
        | Parties   |
        | <Parties> |
      Then BRK1 is sent
        | message | BusinessRejectReason |
        | <reply> | <reason>             |

      Examples:
        | Parties   | reply                   | reason |
        | BRK1/C/1  | Execution Report        |        |
        | BRK2/C/1  | Business Message Reject | 6      |
        | BRK1/C/17 | Business Message Reject | 6      |
        | BRK1/B/1  | Business Message Reject | 6      |

    Scenario: A firm cannot cancel another's order, even with its OrderID
      When BRK2 sends order "A" to buy 100 GMBBb at 22.40
      Then BRK2 is sent
        | OrderID |
        | {id}    |
      When BRK1 sends an Order Cancel Request with:
        | OrderID | ClOrdID | Parties  | Symbol | Side | TransactTime      | OrderQty |
        | {id}    | THEIRS  | BRK1/C/1 | GMBBb  | Buy  | 20250611-08:00:00 | 100      |
      Then BRK1 is sent
        | message             | CxlRejReason |
        | Order Cancel Reject | UnknownOrder |
      And BRK2 is sent nothing
