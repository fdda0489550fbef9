@equiduct
@venue
Feature: Validation of messages

  @EQ-SES-05
  Rule: A wrong BodyLength or CheckSum draws a Reject with text
    Source: Equiduct FIX Specification 2.8, section 2.2.1

    @ruling
    Scenario Outline: After a wrong <field>, the same sequence number is still expected
      When BRK1 sends a Test Request with <damage>
      Then BRK1 is sent a Reject with:
        | RefSeqNum | RefTagID | Text      |
        | 2         | <tag>    | /<field>/ |
      When BRK1 sends a Test Request with:
        | MsgSeqNum | TestReqID |
        | 2         | AGAIN     |
      Then BRK1 is sent a Heartbeat with:
        | TestReqID |
        | AGAIN     |

      Examples:
        | field      | damage                         | tag |
        | CheckSum   | a wrong CheckSum               | 10  |
        | BodyLength | a BodyLength that is too short | 9   |

  @EQ-SES-06
  Rule: A malformed, disallowed or missing field draws a Reject that says which and why
    Source: Equiduct FIX Specification 2.8, section 2.2.1

    Scenario Outline: An order whose <field> is <value>
      When BRK1 sends order "A" to buy 100 GMBBb at 22.40 with:
        | <field> |
        | <value> |
      Then BRK1 is sent
        | message | RefSeqNum | RefMsgType | RefTagID | SessionRejectReason | Text  |
        | Reject  | 2         | D          | <tag>    | <reason>            | (any) |
      And hybridbook-1 publishes nothing

      Examples: Incorrect data format
        | field        | value               | tag | reason |
        | Price        | 22,40               | 44  | 6      |
        | OrderQty     | 1e2                 | 38  | 6      |
        | TransactTime | 2025-06-11T08:00:00 | 60  | 6      |
        | TransactTime | 20250611-25:00:00   | 60  | 6      |

      Examples: Value outside the allowed set
        | field         | value | tag | reason |
        | Side          | 5     | 54  | 5      |
        | OrdType       | D     | 40  | 5      |
        | TimeInForce   | 9     | 59  | 5      |
        | OrderCapacity | R     | 528 | 5      |

      Examples: Required field missing
        | field | value  | tag | reason |
        | Side  | (none) | 54  | 1      |

  @EQ-SES-07
  Rule: Every time stamp is UTC
    Source: Equiduct FIX Specification 2.8, section 2.2.2

    Scenario Outline: 10:00 in Berlin on <date> is <time> on the wire
      Given the market's date is <date>
      When BRK1 sends order "A" to buy 100 GMBBb at 22.40
      Then BRK1 is sent
        | SendingTime      | TransactTime     |
        | /^<day>-<time>:/ | /^<day>-<time>:/ |

      Examples:
        | date       | day      | time  |
        | 2025-06-11 | 20250611 | 08:00 |
        | 2025-01-15 | 20250115 | 09:00 |

    Scenario: A SendingTime in local time is rejected
      When BRK1 sends order "A" to buy 100 GMBBb at 22.40 with:
        | SendingTime       |
        | 20250611-10:00:00 |
      Then BRK1 is sent a Reject with:
        | SessionRejectReason |
        | 10                  |

  @EQ-SES-08
  Rule: Fields and message types that the specification does not list are ignored
    Source: Equiduct FIX Specification 2.8, section 4

    Scenario: An order with HandlInst and a private field is accepted, and they are not echoed
      When BRK1 sends order "A" to buy 100 GMBBb at 22.40 with:
        | 21 | 7777 |
        | 1  | ours |
      Then BRK1 is sent
        | order | ExecType | 21     | 7777   |
        | A     | New      | (none) | (none) |

    Scenario: A News message gets no reply, and uses up its sequence number
      When BRK1 sends a Heartbeat with:
        | MsgType | 148   |
        | B       | Hello |
      And BRK1 sends order "A" to buy 100 GMBBb at 22.40
      Then BRK1 is sent
        | order | MsgSeqNum | ExecType |
        | A     | 2         | New      |

  @EQ-SES-09
  Rule: An unauthorised action, or a missing conditional field, draws a Business Message Reject
    Source: Equiduct FIX Specification 2.8, sections 2.3.3, 3.2.1 and 3.2.2

    @ruling
    Scenario: A login for market data only sends an order
      Given the venue has these settings:
        """
        logins: { BRK1: { roles: [market-data] } }
        """
      When BRK1 sends order "A" to buy 100 GMBBb at 22.40
      Then BRK1 is sent
        | message                 | RefSeqNum | RefMsgType | BusinessRejectRefID | BusinessRejectReason |
        | Business Message Reject | 2         | D          | "A"                 | 6                    |

    @ruling
    Scenario: A limit order has no price
      When BRK1 sends order "A" to buy 100 GMBBb at 22.40 with:
        | Price  |
        | (none) |
      Then BRK1 is sent
        | message                 | BusinessRejectRefID | BusinessRejectReason | Text    |
        | Business Message Reject | "A"                 | 5                    | /Price/ |
