@fix
@venue
Feature: The application behind a plain FIX session

  Background:
    Given the venue has these settings:
      """
      { "dictionary": null, "fixVersion": null, "resetOnDisconnect": null }
      """

  @FIX-APP-01
  @extension
  Rule: Orders in any symbol are acknowledged, and can be amended and cancelled
    Source: venuecert's manual, Plain FIX, Orders

    Scenario: An order is amended, partly filled and cancelled
      Given BRK2 has order "A" to buy 100 ANY at 10
      When BRK2 amends order "A" to 300 at 11
      And market control runs "fill" with:
        | member | quantity | price |
        | BRK2   | 100      | 10.5  |
        | BRK2   | 50       | 9     |
      And BRK2 asks for the status of order "A"
      And BRK2 cancels order "A"
      Then BRK2 is sent
        | ClOrdID | OrigClOrdID | ExecType    | OrdStatus       | LastQty | CumQty | LeavesQty | AvgPx |
        | "A2"    | "A"         | Replaced    | New             | (none)  | 0      | 300       | 0     |
        | "A2"    | (none)      | Trade       | PartiallyFilled | 100     | 100    | 200       | 10.5  |
        | "A2"    | (none)      | Trade       | PartiallyFilled | 50      | 150    | 150       | 10    |
        | "A2"    | (none)      | OrderStatus | PartiallyFilled | (none)  | 150    | 150       | 10    |
        | "A3"    | "A2"        | Canceled    | Canceled        | (none)  | 150    | 0         | 10    |

    Scenario: Opposite orders do not trade
      Given BRK2 has order "A" to buy 100 ANY at 10
      When MM1 sends order "B" to sell 100 ANY at 10
      Then MM1 is sent
        | order | ExecType |
        | B     | New      |
      And BRK2 is sent nothing

    Scenario: A cancel comes too late, and another names no known order
      Given BRK2 has order "A" to buy 100 ANY at 10
      And BRK2 cancels order "A"
      When BRK2 cancels order "A"
      And BRK2 cancels order "A" with:
        | OrigClOrdID |
        | unknown     |
      Then BRK2 is sent
        | message             | OrdStatus | CxlRejReason |
        | Order Cancel Reject | Canceled  | 0            |
        | Order Cancel Reject | Rejected  | 1            |

    Scenario: A ClOrdID is used twice
      Given BRK2 has order "A" to buy 100 ANY at 10
      When BRK2 sends order "B" to buy 100 ANY at 10 with:
        | ClOrdID |
        | "A"     |
      Then BRK2 is sent
        | ExecType | Text              |
        | Rejected | Duplicate ClOrdID |

    Scenario: FIX 4.2 reports a fill in its own terms
      Given the venue has these settings:
        """
        fixVersion: 4.2
        """
      And BRK2 has order "A" to buy 100 ANY at 10
      When market control runs "fill" with:
        | member |
        | BRK2   |
      Then BRK2 is sent
        | ExecTransType | ExecType | OrdStatus | LastQty | LastPx |
        | 0             | 2        | 2         | 100     | 10     |

  @FIX-APP-02
  @extension
  Rule: With echo, each valid application message comes back, unless it is a PossResend that was seen
    Source: venuecert's manual, Plain FIX, Echo

    Scenario: Orders come back with their bodies and PossResend flags
      Given the venue has these settings:
        """
        echo: true
        """
      When the member sends:
        | message   | PossResend | Price  | Side |
        | order "A" |            | 010.50 |      |
        | order "A" | Y          |        |      |
        | order "B" | Y          |        |      |
        | order "A" | N          |        |      |
        | order "C" |            |        | ?    |
      Then the member is sent
        | message          | ClOrdID | PossResend | Price      |
        | New Order Single | "A"     | (none)     | /^010.50$/ |
        | New Order Single | "B"     | Y          |            |
        | New Order Single | "A"     | N          |            |
        | Reject           |         |            |            |

  @FIX-APP-03
  @extension
  Rule: With reset on disconnect, every connection starts at 1
    Source: venuecert's manual, Plain FIX, Flags and settings

    Scenario: A member comes back without ResetSeqNumFlag
      Given the venue has these settings:
        """
        resetOnDisconnect: true
        """
      And the member sends the venue's sample order "A"
      And the member loses its connection
      When the member sends:
        | message | MsgSeqNum |
        | Logon   | 1         |
      Then the venue answers:
        | message | MsgSeqNum |
        | Logon   | 1         |
