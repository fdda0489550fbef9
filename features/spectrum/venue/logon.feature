@spectrum
@venue
Feature: Logging on and off

  @SP-SES-01
  Rule: A session is FIXT.1.1 with FIX 5.0 SP2, unencrypted
    Source: Spectrum FIX Rules of Engagement, sections 2 and 4, Appendix; Market Data Rules of Engagement 1.4, section D

    Scenario Outline: The Logon is answered on <gateway>
      When BRK1 on <gateway> sends a Logon
      Then BRK1 on <gateway> is sent a Logon with:
        | BeginString | SenderCompID | EncryptMethod | DefaultApplVerID | Password |
        | FIXT.1.1    | SPECTRUM     | 0             | 9                | (none)   |

      Examples:
        | gateway     |
        | order-entry |
        | market-data |

    Scenario Outline: A Logon with <field> <value> is refused
      When BRK1 sends a Logon with:
        | <field> |
        | <value> |
      Then BRK1 is sent a Logout
      And BRK1 is disconnected

      Examples:
        | field            | value   |
        | BeginString      | FIX.4.4 |
        | EncryptMethod    | 1       |
        | DefaultApplVerID | 7       |
        | DefaultApplVerID | (none)  |

    Scenario: ApplVerID may be 9 and nothing else
      When BRK1 sends order "A" to buy 100 TURBO1 at 1.20 with:
        | ApplVerID |
        | 9         |
      And BRK1 sends order "B" to buy 100 TURBO1 at 1.20 with:
        | ApplVerID |
        | 8         |
      Then BRK1 is sent
        | message | ExecType | RefTagID |
        |         | New      |          |
        | Reject  |          | 1128     |

  @SP-SES-02
  Rule: Only an enabled user with the right password logs on, and only as its own member
    Source: Spectrum FIX Rules of Engagement, section 4; Market Data Rules of Engagement 1.4, section D

    Scenario Outline: <case> draws a Logout with text
      When BRK1 sends a Logon with:
        | Username | Password   |
        | <user>   | <password> |
      Then BRK1 is sent a Logout with:
        | Text  |
        | (any) |
      And BRK1 is disconnected

      Examples:
        | case                  | user   | password |
        | A wrong password      | BRK1   | wrong    |
        | No password           | BRK1   | (none)   |
        | No username           | (none) | demo     |
        | Another member's user | BRK2   | demo     |

    Scenario: A disabled user is refused
      Given the venue has these settings:
        """
        logins: { BRK1: { enabled: false } }
        """
      When BRK1 sends a Logon
      Then BRK1 is sent a Logout with:
        | Text       |
        | /disabled/ |

    Scenario: A user of market data alone cannot log on to order entry
      Given the venue has these settings:
        """
        logins: { DATA1: { password: demo, roles: [market-data] } }
        """
      And DATA1 on market-data is logged on
      When DATA1 sends a Logon
      Then DATA1 is sent a Logout with:
        | Text            |
        | /not permitted/ |

  @SP-SES-03
  Rule: HeartBtInt is greater than 5 seconds
    Source: Spectrum FIX Rules of Engagement, section 4; Market Data Rules of Engagement 1.4, section D

    Scenario Outline: An interval of <seconds> seconds draws a <reply>
      When BRK1 sends a Logon with:
        | HeartBtInt |
        | <seconds>  |
      Then BRK1 is sent a <reply>

      Examples:
        | seconds | reply  |
        | 0       | Logout |
        | 5       | Logout |
        | 6       | Logon  |

  @SP-SES-04
  Rule: Three unanswered test requests end the session, unless another count is agreed
    Source: Spectrum FIX Rules of Engagement, section 4; Market Data Rules of Engagement 1.4, section D

    Scenario: A silent member is asked three times
      Given BRK1 is logged on
      When the member falls silent
      And 25 seconds pass
      Then BRK1 is sent a Test Request
      And BRK1 is sent a Test Request
      And BRK1 is sent a Test Request
      And BRK1 is still logged on

    Scenario: The third goes unanswered too
      Given BRK1 is logged on
      When the member falls silent
      And 30 seconds pass
      Then BRK1 is sent a Logout
      And BRK1 is disconnected

    Scenario: A session that is set to one is asked once
      Given the venue has these settings:
        """
        logins: { BRK1: { testRequests: 1 } }
        """
      And BRK1 is logged on
      When the member falls silent
      And 16 seconds pass
      Then BRK1 is sent a Test Request
      And BRK1 is sent a Logout
      And BRK1 is disconnected

  @SP-SES-05
  Rule: Either side may log out, and the member's Logout is answered
    Source: Spectrum FIX Rules of Engagement, section 4; Market Data Rules of Engagement 1.4, section D

    Scenario: The member logs out
      When BRK1 logs out
      Then BRK1 is sent a Logout

    Scenario: The exchange logs the member out
      Given BRK1 is logged on
      When the market clock moves to "2025-06-13 23:15"
      Then BRK1 is sent a Logout

  @SP-SES-06
  Rule: Market data starts again at 1 on every logon
    Source: Spectrum FIX Rules of Engagement, section 4; Market Data Rules of Engagement 1.4, section D

    Scenario: The second logon is number 1 too
      Given BRK1 on market-data logs out
      When BRK1 on market-data sends a Logon with:
        | MsgSeqNum |
        | 1         |
      Then BRK1 on market-data is sent a Logon with:
        | MsgSeqNum | ResetSeqNumFlag |
        | 1         | Y               |

    Scenario: A Logon without the reset flag is refused
      When BRK1 on market-data sends a Logon with:
        | ResetSeqNumFlag |
        | (none)          |
      Then BRK1 on market-data is sent a Logout

  @SP-SES-07
  @ruling
  Rule: Order entry keeps its sequence numbers through the week, and starts at 1 after the weekend
    Source: Spectrum FIX Rules of Engagement, section 4; Market Data Rules of Engagement 1.4, section D

    Scenario: The numbers go on the next day
      Given BRK1 logs out
      When the market clock moves to "2025-06-12 10:00"
      And BRK1 sends a Logon
      Then BRK1 is sent a Logon with:
        | MsgSeqNum | ResetSeqNumFlag |
        | 3         | (none)          |

    Scenario: The numbers start again on Monday
      Given BRK1 logs out
      When the next trading week begins
      And BRK1 sends a Logon with:
        | MsgSeqNum |
        | 1         |
      Then BRK1 is sent a Logon with:
        | MsgSeqNum |
        | 1         |

    Scenario: A setting makes order entry reset on every logon
      Given the venue has these settings:
        """
        orderEntryReset: every-logon
        """
      And BRK1 logs out
      When BRK1 sends a Logon with:
        | MsgSeqNum |
        | 1         |
      Then BRK1 is sent a Logon with:
        | MsgSeqNum | ResetSeqNumFlag |
        | 1         | Y               |

  @SP-SES-15
  Rule: Gaps are recovered by resend and gap fill
    Source: Spectrum FIX Rules of Engagement, section 4, Appendix

    Scenario: A report is resent as a possible duplicate, and session messages are filled over
      Given BRK1 has order "A" to buy 100 TURBO1 at 1.20
      When BRK1 sends a Resend Request with:
        | BeginSeqNo | EndSeqNo |
        | 1          | 2        |
      Then BRK1 is sent a Sequence Reset with:
        | MsgSeqNum | GapFillFlag | NewSeqNo |
        | 1         | Y           | 2        |
      And BRK1 is sent
        | order | MsgSeqNum | ExecType | PossDupFlag | OrigSendingTime |
        | A     | 2         | New      | Y           | (any)           |

    Scenario: The exchange asks for what it has missed
      When BRK1 sends a Heartbeat with:
        | MsgSeqNum |
        | 5         |
      Then BRK1 is sent a Resend Request with:
        | BeginSeqNo |
        | 2          |
