@equiduct
@venue
Feature: Logging on and off

  @EQ-SES-01
  Rule: The gateways speak FIX 4.4, as EQTX and EQMD, and address each reply to its sender
    Source: Equiduct FIX Specification 2.8, section 4.1.1

    Scenario Outline: The trading gateway answers <firm>
      When <firm> sends a Logon with:
        | BeginString | TargetCompID |
        | FIX.4.4     | EQTX         |
      Then <firm> is sent a Logon with:
        | BeginString | SenderCompID | TargetCompID |
        | FIX.4.4     | EQTX         | <firm>       |

      Examples:
        | firm |
        | BRK1 |
        | MM2  |

    Scenario Outline: A Logon whose <field> is <value> opens no session
      When BRK1 sends a Logon with:
        | <field> |
        | <value> |
      Then BRK1 is disconnected

      Examples:
        | field        | value   |
        | BeginString  | FIX.4.2 |
        | TargetCompID | EQMD    |

  @EQ-SES-02
  Rule: A good Logon is answered by a Logon, and a bad one by a Logout with the reason
    Source: Equiduct FIX Specification 2.8, section 4.2.1

    Scenario: The right credentials open a session
      When BRK1 sends a Logon with:
        | EncryptMethod | HeartBtInt | Username | Password |
        | 0             | 30         | BRK1     | demo     |
      Then BRK1 is sent a Logon with:
        | EncryptMethod | HeartBtInt | Password |
        | 0             | 30         | (none)   |
      And BRK1 is still logged on

    Scenario Outline: A Logon whose <field> is <value> is refused
      When BRK1 sends a Logon with:
        | <field> |
        | <value> |
      Then BRK1 is sent a Logout with:
        | Text     |
        | <reason> |
      And BRK1 is disconnected

      Examples:
        | field         | value  | reason          |
        | Password      | DEMO   | /password/      |
        | Password      | (none) | /[Pp]assword/   |
        | Username      | BRK2   | /username/      |
        | Username      | (none) | /[Uu]sername/   |
        | EncryptMethod | 1      | /EncryptMethod/ |
        | HeartBtInt    | (none) | /HeartBtInt/    |

  @EQ-SES-03
  Rule: HeartBtInt lies in the window agreed for the session
    Source: Equiduct FIX Specification 2.8, section 4.2.1

    Scenario Outline: With a window of 10 to 60 seconds, <seconds> draws a <reply>
      Given the venue has these settings:
        """
        logins: { BRK1: { heartBtInt: { min: 10, max: 60 } } }
        """
      When BRK1 sends a Logon with:
        | HeartBtInt |
        | <seconds>  |
      Then BRK1 is sent a <reply>

      Examples:
        | seconds | reply  |
        | 9       | Logout |
        | 10      | Logon  |
        | 60      | Logon  |
        | 61      | Logout |

  @EQ-SES-10
  Rule: The trading session keeps its sequence numbers across reconnects, and recovers by resend and gap fill
    Source: Equiduct FIX Specification 2.8, sections 2.3 and 3

    Scenario: A fill that a member missed is resent after it logs on again
      Given the venue has these settings:
        """
        logins: { BRK1: { cancelOnDisconnect: false } }
        """
      And BRK1 sends order "A" to buy 100 GMBBb at 22.46
      And BRK1 loses its connection
      And BRK2 sells 100 GMBBb at 22.46
      When BRK1 sends a Logon with:
        | MsgSeqNum |
        | 4         |
      Then BRK1 is sent a Logon with:
        | MsgSeqNum |
        | 5         |
      When BRK1 sends a Resend Request with:
        | MsgSeqNum | BeginSeqNo | EndSeqNo |
        | 5         | 4          | 0        |
      Then BRK1 is sent an Execution Report with:
        | order | MsgSeqNum | PossDupFlag | ExecType | LastQty |
        | A     | 4         | Y           | Trade    | 100     |
      And BRK1 is sent a Sequence Reset with:
        | MsgSeqNum | GapFillFlag | NewSeqNo |
        | 5         | Y           | 6        |

    Scenario: A member cannot start again from 1 during the day
      Given BRK1 is logged on
      And BRK1 loses its connection
      When BRK1 sends a Logon with:
        | MsgSeqNum |
        | 1         |
      Then BRK1 is sent a Logout
      And BRK1 is disconnected

  @EQ-SES-11
  Rule: Nightly maintenance logs every session off, and the next day starts at sequence number 1
    Source: Equiduct FIX Specification 2.8, section 2.3.4

    Scenario: Two members are logged off, and one comes back in the morning
      Given BRK1 is logged on
      And BRK2 is logged on
      When the next trading day begins
      Then BRK1 is sent a Logout
      And BRK2 is sent a Logout
      And BRK1 is disconnected
      And BRK2 is disconnected
      When BRK1 sends a Logon with:
        | MsgSeqNum |
        | 1         |
      Then BRK1 is sent a Logon with:
        | MsgSeqNum |
        | 1         |

    @ruling
    Scenario: The nightly logoff cancels nothing
      Given BRK1 has GTC order "A" to buy 100 GMBBb at 22.40
      And the next trading day begins
      And BRK1 logs on again
      When BRK1 asks for the status of order "A"
      Then BRK1 is sent
        | order | OrdStatus | LeavesQty |
        | A     | New       | 100       |

  @EQ-SES-12
  Rule: A Logout is answered by a Logout
    Source: Equiduct FIX Specification 2.8, section 3

    Scenario: A member logs out
      Given BRK1 is logged on
      When BRK1 sends a Logout
      Then BRK1 is sent a Logout with:
        | MsgSeqNum |
        | 2         |
      And BRK1 is disconnected

  @EQ-SES-17
  Rule: Heartbeats, test requests and resends follow FIX 4.4
    Source: Equiduct FIX Specification 2.8, sections 4.1.1 and 4.2

    Scenario: An idle venue sends a Heartbeat when the interval has passed
      Given BRK1 sends a Logon with:
        | HeartBtInt |
        | 30         |
      When 31 seconds pass
      Then BRK1 is sent a Heartbeat with:
        | SendingTime          | TestReqID |
        | /^20250611-08:00:30/ | (none)    |

    Scenario: A Test Request is answered with its ID
      When BRK1 sends a Test Request with:
        | TestReqID |
        | PING      |
      Then BRK1 is sent a Heartbeat with:
        | TestReqID |
        | PING      |

    Scenario: A resent report is marked, and gives the time of its first sending
      When BRK1 sends order "A" to buy 100 GMBBb at 22.40
      Then BRK1 is sent
        | MsgSeqNum | PossDupFlag | SendingTime | ExecID |
        | 2         | (none)      | {first}     | {exec} |
      When 1 second passes
      And BRK1 sends a Resend Request with:
        | BeginSeqNo | EndSeqNo |
        | 2          | 2        |
      Then BRK1 is sent
        | MsgSeqNum | PossDupFlag | OrigSendingTime | SendingTime | ExecID |
        | 2         | Y           | {first}         | not {first} | {exec} |
