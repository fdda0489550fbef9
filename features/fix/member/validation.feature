@fix
@member
@needs:order-session
Feature: FIX validation
  What the member sends must be valid. How it treats an invalid message is advisory, because many firms run their
  engine with validation off, and no message is lost by that.

  @FIX-VAL-01
  Rule: A tag that is undefined, or that the message type lacks, draws a Reject unless the venue ignores it
    Source: FIX Session Layer Test Cases, cases 14a and 14c

    @trader
    @needs:orders
    Scenario: The member's order has no such tag
      When the member sends the venue's sample order "A"
      Then the member's messages keep to the rule

    @advisory
    @needs:unknown-fields-rejected
    Scenario: The member is sent such tags
      When the venue sends:
        | message   | with             | BeginSeqNo |
        | Heartbeat | an undefined tag |            |
        | Heartbeat |                  | 1          |
      Then the member answers:
        | message | RefSeqNum | SessionRejectReason              |
        | Reject  | n         | InvalidTagNumber or UndefinedTag |
        | Reject  | n+1       | TagNotDefinedForMessageType      |
      And the session goes on in step

  @FIX-VAL-02
  Rule: A missing required field draws a Reject
    Source: FIX Session Layer Test Cases, cases 14b and 14m

    @trader
    @needs:orders
    Scenario: The member's order has every required field
      When the member sends the venue's sample order "A"
      Then the member's messages keep to the rule

    @advisory
    Scenario: A TestRequest lacks its TestReqID
      When the venue sends:
        | message     | TestReqID |
        | TestRequest | (none)    |
      Then the member answers:
        | message | RefSeqNum | SessionRejectReason |
        | Reject  | n         | RequiredTagMissing  |
      And the session goes on in step

  @FIX-VAL-03
  @trader
  @needs:orders
  Rule: A value that is empty, out of range or badly formatted draws a Reject
    Source: FIX Session Layer Test Cases, cases 14d, 14e and 14f

    Scenario: The member's order has valid values
      When the member sends the venue's sample order "A"
      Then the member's messages keep to the rule

    @advisory
    Scenario Outline: A fill's <field> is <value>
      Given the member's order "A" is filled, and the fill is held back
      When the venue sends:
        | message  | <field> |
        | the fill | <value> |
      Then the member answers:
        | message | RefSeqNum | SessionRejectReason |
        | Reject  | n         | <reason>            |
      And the session goes on in step

      Examples:
        | field  | value   | reason              |
        | Side   | (empty) | TagWithoutValue     |
        | Side   | ?       | ValueIncorrect      |
        | CumQty | many    | IncorrectDataFormat |

  @FIX-VAL-04
  Rule: A field outside its part of the message, or a repeated tag, draws a Reject
    Source: FIX Session Layer Test Cases, cases 14g and 14h

    @trader
    @needs:orders
    Scenario: The member's order has each field once, in its part
      When the member sends the venue's sample order "A"
      Then the member's messages keep to the rule

    @advisory
    Scenario Outline: A message has <flaw>
      When the venue sends:
        | message     | with   |
        | TestRequest | <flaw> |
      Then the member answers:
        | message | RefSeqNum | SessionRejectReason |
        | Reject  | n         | <reason>            |
      And the session goes on in step

      Examples:
        | flaw                          | reason                 |
        | a header field after the body | TagOutOfOrder          |
        | a repeated tag                | TagAppearsMoreThanOnce |

  @FIX-VAL-05
  @trader
  @needs:orders
  Rule: A wrong group count or order draws a Reject
    Source: FIX Session Layer Test Cases, cases 14i and 14j

    Scenario: The groups in the member's order are sound
      When the member sends the venue's sample order "A"
      Then the member's messages keep to the rule

    @advisory
    Scenario Outline: A fill has <flaw>
      Given the member's order "A" is filled, and the fill is held back
      When the venue sends:
        | message  | with   |
        | the fill | <flaw> |
      Then the member answers:
        | message | RefSeqNum | SessionRejectReason |
        | Reject  | n         | <reason>            |
      And the session goes on in step

      Examples:
        | flaw                                            | reason                                       |
        | a wrong group count                             | IncorrectNumInGroup                          |
        | a group entry that starts with its second field | GroupFieldsOutOfOrder or IncorrectNumInGroup |
