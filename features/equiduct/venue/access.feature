@equiduct
@venue
Feature: A member's access to trading

  @EQ-SES-15
  Rule: Over its quota a connection is slowed, not rejected, and it regains the full quota in two stages
    Source: Equiduct Trading Rules, Art. 10a

    Background:
      Given the venue has these settings:
        """
        logins:
          BRK1: { quota: { perSecond: 3, lower: 1, higher: 2, seconds: 5 } }
        """
      And BRK1 has order "A" to buy 100 GMBBb at 22.40
      And 1.5 seconds pass
      When BRK1 sends an Order Status Request with:
        | ClOrdID | Parties  | Symbol | Side | OrdStatusReqID |
        | "A"     | BRK1/C/1 | GMBBb  | Buy  | 1              |
        | "A"     | BRK1/C/1 | GMBBb  | Buy  | 2              |
        | "A"     | BRK1/C/1 | GMBBb  | Buy  | 3              |
        | "A"     | BRK1/C/1 | GMBBb  | Buy  | 4              |
        | "A"     | BRK1/C/1 | GMBBb  | Buy  | 5              |
      Then BRK1 is sent
        | OrdStatusReqID |
        | 1              |
        | 2              |
        | 3              |

    Scenario: The rest follow at one a second, while other members go on
      When BRK2 sends order "B" to buy 100 GMBBb at 22.40
      Then BRK2 is sent
        | order | ExecType |
        | B     | New      |
      When 1.5 seconds pass
      Then BRK1 is sent
        | OrdStatusReqID |
        | 4              |
      When 1 second passes
      Then BRK1 is sent
        | OrdStatusReqID |
        | 5              |

    Scenario: After one calm spell, two messages a second pass
      Given 9 seconds pass
      When BRK1 sends order "B" to buy 100 GMBBb at 22.40
      And BRK1 sends order "C" to buy 100 GMBBb at 22.40
      And BRK1 sends order "D" to buy 100 GMBBb at 22.40
      Then BRK1 is sent
        | order |
        | B     |
        | C     |

    Scenario: After two, all three do
      Given 14 seconds pass
      When BRK1 sends order "B" to buy 100 GMBBb at 22.40
      And BRK1 sends order "C" to buy 100 GMBBb at 22.40
      And BRK1 sends order "D" to buy 100 GMBBb at 22.40
      And BRK1 sends order "E" to buy 100 GMBBb at 22.40
      Then BRK1 is sent
        | order |
        | B     |
        | C     |
        | D     |

  @EQ-SES-16
  Rule: Market control can cut one member's access, while the others go on trading
    Source: Equiduct Trading Rules, Art. 45

    Scenario: BRK1 is cut off, and let in again
      Given BRK1 is logged on
      And BRK2 offers 100 GMBBb at 22.47
      When market control runs "cut-off BRK1"
      Then BRK1 is sent a Logout with:
        | Text      |
        | /cut off/ |
      And BRK1 is disconnected
      When BRK1 sends a Logon
      Then BRK1 is sent a Logout with:
        | Text      |
        | /cut off/ |
      When MM1 sends order "A" to buy 100 GMBBb at 22.47
      Then MM1 is sent
        | order | OrdStatus |
        | A     | Filled    |
      When market control runs "let-in BRK1"
      And BRK1 sends a Logon with:
        | MsgSeqNum |
        | 2         |
      Then BRK1 is sent a Logon
