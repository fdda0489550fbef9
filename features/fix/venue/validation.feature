@fix
@venue
Feature: FIX validation

  @FIX-VAL-01
  Rule: A tag that is undefined, or that the message type lacks, draws a Reject unless the venue ignores it
    Source: FIX Session Layer Test Cases, cases 14a and 14c

    @needs:unknown-fields-rejected
    Scenario: Such tags are rejected
      When the member sends:
        | message   | with             | BeginSeqNo |
        | Heartbeat | an undefined tag |            |
        | Heartbeat |                  | 1          |
      Then the venue answers:
        | message | RefSeqNum | SessionRejectReason         |
        | Reject  | n         | InvalidTagNumber            |
        | Reject  | n+1       | TagNotDefinedForMessageType |
      And the session goes on in step

    @needs:unknown-fields-ignored
    @needs:orders
    Scenario: Such tags are ignored
      When the member sends:
        | message   | with             | BeginSeqNo |
        | order "A" | an undefined tag |            |
        | order "B" |                  | 1          |
      Then the venue has accepted orders "A" and "B" once

  @FIX-VAL-02
  Rule: A missing required field draws a Reject, and a missing conditional one a Business Message Reject
    Source: FIX Session Layer Test Cases, cases 14b and 14m

    Scenario Outline: <message> lacks <field>
      When the member sends:
        | message   | <field> |
        | <message> | (none)  |
      Then the venue answers:
        | message | RefSeqNum | RefTagID | SessionRejectReason |
        | Reject  | n         | <tag>    | RequiredTagMissing  |
      And the session goes on in step

      Examples:
        | message     | field       | tag |
        | TestRequest | TestReqID   | 112 |
        | Heartbeat   | SendingTime | 52  |

      @needs:orders
      Examples:
        | message   | field | tag |
        | order "A" | Side  | 54  |

  @FIX-VAL-03
  @needs:orders
  Rule: A value that is empty, out of range or badly formatted draws a Reject
    Source: FIX Session Layer Test Cases, cases 14d, 14e and 14f

    Scenario Outline: An order's <field> is <value>
      When the member sends:
        | message   | <field> |
        | order "A" | <value> |
      Then the venue answers:
        | message | RefSeqNum | RefTagID | RefMsgType | SessionRejectReason |
        | Reject  | n         | <tag>    | D          | <reason>            |
      And the session goes on in step
      And the venue has sent no other ExecutionReport

      Examples:
        | field    | value   | tag | reason              |
        | Side     | (empty) | 54  | TagWithoutValue     |
        | Side     | ?       | 54  | ValueIncorrect      |
        | OrderQty | many    | 38  | IncorrectDataFormat |

  @FIX-VAL-04
  Rule: A field outside its part of the message, or a repeated tag, draws a Reject
    Source: FIX Session Layer Test Cases, cases 14g and 14h

    Scenario Outline: A message has <flaw>
      When the member sends a TestRequest with <flaw>
      Then the venue answers:
        | message | RefSeqNum | RefTagID | SessionRejectReason |
        | Reject  | n         | <tag>    | <reason>            |
      And the session goes on in step

      Examples:
        | flaw                          | tag | reason                 |
        | a header field after the body | 52  | TagOutOfOrder          |
        | a repeated tag                | 112 | TagAppearsMoreThanOnce |

  @FIX-VAL-05
  @needs:orders
  Rule: A wrong group count or order draws a Reject
    Source: FIX Session Layer Test Cases, cases 14i and 14j

    Scenario Outline: An order has <flaw>
      When the member sends:
        | message   | with   |
        | order "A" | <flaw> |
      Then the venue answers:
        | message | RefSeqNum | SessionRejectReason |
        | Reject  | n         | <reason>            |
      And the session goes on in step

      Examples:
        | flaw                                            | reason                |
        | a wrong group count                             | IncorrectNumInGroup   |
        | a group entry that starts with its second field | GroupFieldsOutOfOrder |

  @FIX-VAL-06
  Rule: SOH in a plain field is rejected or skipped, and an application that is down draws a Business Message Reject
    Source: FIX Session Layer Test Cases, cases 14k and 14l

    Scenario: A message with SOH in a plain field is skipped
      When the member sends:
        | message     | MsgSeqNum | TestReqID    |
        | TestRequest | n         | two\x01parts |
        | TestRequest | n         | GOOD         |
      Then the venue answers:
        | message   | TestReqID |
        | Heartbeat | GOOD      |
