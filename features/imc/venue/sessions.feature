@imc
@venue
Feature: Sessions

  @IMC-SES-01
  Rule: Order and IOI sessions speak FIX 4.2 and drop copy sessions FIX 4.4, each with the seven session messages
    Source: IMC Technical Specification Guide 1.9, Protocol and Sessions

    Scenario Outline: <endpoint> speaks <version>
      Given the market clock moves to "17:45"
      When BRK1 on <endpoint> sends a Logon
      And BRK1 on <endpoint> sends a Heartbeat
      And BRK1 on <endpoint> sends a Reject with:
        | RefSeqNum |
        | 1         |
      And BRK1 on <endpoint> sends a Sequence Reset with:
        | GapFillFlag | NewSeqNo |
        | Y           | 5        |
      And BRK1 on <endpoint> sends a Test Request with:
        | TestReqID |
        | PING      |
      And BRK1 on <endpoint> sends a Resend Request with:
        | BeginSeqNo | EndSeqNo |
        | 1          | 0        |
      And BRK1 on <endpoint> sends a Logout
      Then BRK1 on <endpoint> is sent a Logon with:
        | BeginString |
        | <version>   |
      And BRK1 on <endpoint> is sent a Heartbeat with:
        | BeginString | TestReqID |
        | <version>   | PING      |
      And BRK1 on <endpoint> is sent a Sequence Reset with:
        | GapFillFlag | NewSeqNo |
        | Y           | 3        |
      And BRK1 on <endpoint> is sent a Logout

      Examples:
        | endpoint    | version |
        | order-entry | FIX.4.2 |
        | ioi         | FIX.4.2 |
        | drop-copy   | FIX.4.4 |

  @IMC-SES-02
  Rule: The counterparty's FIX version is not checked
    Source: IMC Technical Specification Guide 1.9, Protocol

    Scenario: A FIX 4.4 logon and a FIX 4.0 order are answered in FIX 4.2
      When BRK1 sends a Logon with:
        | BeginString |
        | FIX.4.4     |
      And BRK1 sends IOC order "A" to buy 100 IWDAa at 80.10 with:
        | BeginString |
        | FIX.4.0     |
      Then BRK1 is sent a Logon
      And BRK1 is sent
        | BeginString | ExecType |
        | FIX.4.2     | New      |
        | FIX.4.2     | Filled   |

  @IMC-SES-03
  Rule: Connections run from 08:30 to 18:00, and fills from 09:00 to 17:30, Amsterdam time
    Source: IMC Technical Specification Guide 1.9, Operating Hours

    @ruling
    Scenario Outline: At <time> an order is <outcome>
      Given the market clock moves to "<time>"
      When BRK1 sends IOC order "A" to buy 100 IWDAa at 80.10
      Then BRK1 is sent
        | ExecType  | TransactTime |
        | New       | /^<utc>/     |
        | <outcome> |              |

      Examples:
        | time                | utc               | outcome   |
        | 17:29:59            | 20250611-15:29:59 | Filled    |
        | 17:30               | 20250611-15:30:00 | Cancelled |
        | 17:59:59            | 20250611-15:59:59 | Cancelled |
        | 08:30               | 20250612-06:30:00 | Cancelled |
        | 08:59:59            | 20250612-06:59:59 | Cancelled |
        | 09:00               | 20250612-07:00:00 | Filled    |
        | 2025-10-27 08:59:59 | 20251027-07:59:59 | Cancelled |
        | 2025-10-27 09:00    | 20251027-08:00:00 | Filled    |

    Scenario Outline: At <time> a logon to <endpoint> is refused
      Given the market clock moves to "<time>"
      When BRK1 on <endpoint> sends a Logon
      Then BRK1 on <endpoint> is sent a Logout
      And BRK1 on <endpoint> is disconnected

      Examples:
        | time             | endpoint    |
        | 18:00            | order-entry |
        | 08:29:59         | order-entry |
        | 2025-06-14 12:00 | order-entry |
        | 18:00            | ioi         |
        | 18:00            | drop-copy   |

    @ruling
    Scenario: Indications end at 17:30, and sessions at 18:00
      Given BRK1 on ioi is logged on
      And BRK1 is logged on
      When the market clock moves to "17:30"
      Then BRK1 on ioi is sent an Indication Of Interest with:
        | IOITransType | Symbol | Side |
        | Cancel       | IWDAa  | Buy  |
        | Cancel       | IWDAa  | Sell |
      And BRK1 is still logged on
      When the market clock moves to "18:00"
      Then BRK1 is sent a Logout
      And BRK1 is disconnected
      And BRK1 on ioi is disconnected

  @IMC-SES-04
  Rule: Sequence numbers are reset each night
    Source: IMC Technical Specification Guide 1.9, Protocol

    Scenario Outline: <endpoint> starts the next day at 1, in both directions
      Given BRK1 on <endpoint> is logged on
      And BRK1 on <endpoint> logs out
      And the next trading day begins
      When BRK1 on <endpoint> sends a Logon with:
        | MsgSeqNum |
        | 1         |
      Then BRK1 on <endpoint> is sent a Logon with:
        | MsgSeqNum |
        | 1         |

      Examples:
        | endpoint    |
        | order-entry |
        | ioi         |
        | drop-copy   |

  @IMC-SES-05
  Rule: An old sequence number that is not marked as a duplicate disconnects at once
    Source: IMC Technical Specification Guide 1.9, Protocol

    Scenario: The order is not taken, and the connection ends
      When BRK1 sends IOC order "A" to buy 100 IWDAa at 80.10 with:
        | MsgSeqNum |
        | 1         |
      Then BRK1 is disconnected
      And BRK1 is sent nothing

    Scenario: Marked as a duplicate, it is passed over
      When BRK1 sends IOC order "A" to buy 100 IWDAa at 80.10 with:
        | MsgSeqNum | PossDupFlag | OrigSendingTime   |
        | 1         | Y           | 20250611-07:59:59 |
      Then BRK1 is sent nothing
      And BRK1 is still logged on

  @IMC-SES-06
  Rule: A Logon with the wrong sequence number draws a Logout that gives the expected one
    Source: IMC Technical Specification Guide 1.9, Session Logon

    @ruling
    Scenario Outline: A Logon numbered <number> is refused where 3 is due
      Given BRK1 is logged on
      And BRK1 logs out
      When BRK1 sends a Logon with:
        | MsgSeqNum |
        | <number>  |
      Then BRK1 is sent a Logout with:
        | Text           |
        | /expecting 3 / |
      And BRK1 is disconnected
      When BRK1 logs on again
      Then BRK1 is still logged on

      Examples:
        | number |
        | 2      |
        | 4      |

    @ruling
    Scenario: A setting recovers from a number that is too high, as standard FIX does
      Given the venue has these settings:
        """
        logonTooHigh: recover
        """
      When BRK1 sends a Logon with:
        | MsgSeqNum |
        | 4         |
      Then BRK1 is sent a Logon
      And BRK1 is sent a Resend Request with:
        | BeginSeqNo |
        | 1          |

  @IMC-SES-07
  Rule: A Logon has the assigned CompIDs, and EncryptMethod 0
    Source: IMC Technical Specification Guide 1.9, Session Logon

    Scenario: The answer has the CompIDs the other way round
      When BRK1 sends a Logon
      Then BRK1 is sent a Logon with:
        | SenderCompID | TargetCompID | EncryptMethod |
        | IMC          | BRK1         | 0             |

    Scenario Outline: A Logon whose <field> is <value> is refused
      When BRK1 sends a Logon with:
        | <field> |
        | <value> |
      Then BRK1 is disconnected

      Examples:
        | field         | value  |
        | SenderCompID  | NOBODY |
        | TargetCompID  | OTHER  |
        | EncryptMethod | 1      |
        | EncryptMethod | (none) |

    Scenario: A login has only the kinds of session that it was given
      Given the venue has these settings:
        """
        logins: { BRK2: { roles: [market-data] } }
        """
      When BRK2 on ioi logs on
      And BRK2 on order-entry sends a Logon
      Then BRK2 on order-entry is disconnected
      And BRK2 on ioi is still logged on

  @IMC-SES-08
  Rule: A second connection for the same CompIDs is dropped, and the first goes on
    Source: IMC Technical Specification Guide 1.9, Session Logon

    Scenario: The first connection trades on, with its numbers undisturbed
      Given BRK1 is logged on
      When BRK2 sends a Logon with:
        | SenderCompID | MsgSeqNum |
        | BRK1         | 2         |
      Then BRK2 is disconnected
      When BRK1 sends IOC order "A" to buy 100 IWDAa at 80.10
      Then BRK1 is sent
        | MsgSeqNum | ExecType |
        | 2         | New      |
        | 3         | Filled   |

  @IMC-SES-09
  Rule: A Sequence Reset that is not a gap fill disconnects at once
    Source: IMC Technical Specification Guide 1.9, Session Logon

    Scenario Outline: GapFillFlag is <flag>
      When BRK1 sends a Sequence Reset with:
        | GapFillFlag | NewSeqNo |
        | <flag>      | 3        |
      Then BRK1 is disconnected

      Examples:
        | flag   |
        | N      |
        | (none) |

    Scenario: A gap fill is accepted
      When BRK1 sends a Sequence Reset with:
        | GapFillFlag | NewSeqNo |
        | Y           | 10       |
      And BRK1 sends a Test Request with:
        | MsgSeqNum | TestReqID |
        | 10        | AFTER     |
      Then BRK1 is sent a Heartbeat with:
        | TestReqID |
        | AFTER     |

  @IMC-SES-10
  Rule: Sequence numbers cannot be reset during the day
    Source: IMC Technical Specification Guide 1.9, Session Logon

    @ruling
    Scenario: ResetSeqNumFlag is refused once the day's numbers have begun
      Given BRK1 is logged on
      And BRK1 logs out
      When BRK1 sends a Logon with:
        | MsgSeqNum | ResetSeqNumFlag |
        | 1         | Y               |
      Then BRK1 is sent a Logout with:
        | Text           |
        | /expecting 3 / |
      And BRK1 is disconnected

    @ruling
    Scenario: It is refused within a session too
      Given BRK1 is logged on
      When BRK1 sends a Logon with:
        | MsgSeqNum | ResetSeqNumFlag |
        | 1         | Y               |
      Then BRK1 is sent a Logout
      And BRK1 is disconnected

    @ruling
    Scenario: On the day's first Logon it resets nothing, and is accepted
      When BRK1 sends a Logon with:
        | ResetSeqNumFlag |
        | Y               |
      Then BRK1 is sent a Logon
