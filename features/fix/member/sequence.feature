@fix
@member
@needs:order-session
Feature: FIX sequence numbers

  @FIX-SEQ-01
  @trader
  @needs:orders
  Rule: A number that is too high draws a ResendRequest, and messages are applied in order, once
    Source: FIX Session Layer Test Cases, cases 2a and 2b

    Scenario: A fill is lost
      Given the member's order "A" is filled, and the fill is held back
      When the venue sends:
        | message   |
        | Heartbeat |
      Then the member answers:
        | message       | BeginSeqNo |
        | ResendRequest | n          |
      And the member has booked each fill of order "A", once

    Scenario: Reports overtake each other
      Given the member's order "A" is filled, and all its reports are held back
      When the reports arrive in reverse order
      Then the member has booked each fill of order "A", once

    Scenario: The gap is larger than an engine asks for at once
      Given the member's order "A" is filled, and its reports are lost with 2500 session messages
      When the venue sends:
        | message   |
        | Heartbeat |
      Then the member has booked each fill of order "A", once

  @FIX-SEQ-02
  Rule: A number is used once, and one that is too low, without PossDupFlag, ends the session
    Source: FIX Session Layer Test Cases, case 2c

    Scenario: The venue uses a number twice
      When the venue sends:
        | message   | MsgSeqNum |
        | Heartbeat | n         |
        | Heartbeat | n         |
      Then the member ends the session

    @trader
    @needs:orders
    Scenario: The member sends orders while it serves resends
      When the member sends 3 orders, each crossing a ResendRequest
      Then the member is still logged on
      And the member's messages keep to the rule

  @FIX-SEQ-03
  @trader
  @needs:orders
  Rule: A possible duplicate that was seen is dropped, and one that was not is applied
    Source: FIX Session Layer Test Cases, case 2e

    @essential
    Scenario: A fill comes twice
      Given the member's order "A" is filled, and the fill is held back
      When the venue sends:
        | message  | PossDupFlag | OrigSendingTime |
        | the fill |             |                 |
        | the fill | Y           | now             |
      Then the session goes on in step
      And the member has booked each fill of order "A", once

    Scenario: A fill comes only as a possible duplicate
      Given the member's order "A" is filled, and the fill is held back
      When the venue sends:
        | message  | PossDupFlag | OrigSendingTime |
        | the fill | Y           | now             |
      Then the session goes on in step
      And the member has booked each fill of order "A", once

    Scenario: Duplicates come around a gap
      Given the member's order "A" is filled, and all its reports are held back
      When one of the reports is lost, and the others arrive twice
      Then the member has booked each fill of order "A", once

  @FIX-SEQ-04
  @trader
  @needs:orders
  Rule: A possible duplicate needs an OrigSendingTime no later than its SendingTime
    Source: FIX Session Layer Test Cases, cases 2f and 2g

    Scenario: The member's own resent order
      Given the member sends the venue's sample order "A"
      When the venue sends:
        | message       | BeginSeqNo | EndSeqNo |
        | ResendRequest | first      | 0        |
      Then the member is still logged on
      And the member's messages keep to the rule

    @advisory
    Scenario Outline: A duplicate's OrigSendingTime is <time>
      Given the member's order "A" is filled, and the fill is held back
      When the venue sends:
        | message  | PossDupFlag | OrigSendingTime |
        | the fill |             |                 |
        | the fill | Y           | <time>          |
      Then the member answers:
        | message | RefSeqNum | SessionRejectReason |
        | Reject  | n         | <reason>            |

      Examples:
        | time           | reason                     |
        | (none)         | RequiredTagMissing         |
        | 1 minute ahead | SendingTimeAccuracyProblem |

  @FIX-SEQ-05
  Rule: A Reject uses a number, and the session goes on
    Source: FIX Session Layer Test Cases, case 7

    Scenario: The venue rejects a Heartbeat
      When the venue sends:
        | message |
        | Reject  |
      Then the session goes on in step

  @FIX-SEQ-06
  @trader
  @needs:orders
  Rule: A ResendRequest is served with unchanged messages, and gap fills over session messages
    Source: FIX Session Layer Test Cases, case 8

    Scenario Outline: Orders and Heartbeats are asked for again, from <begin> to <end>
      Given the member sends the venue's sample order "A"
      And the member has answered a TestRequest
      And the member sends the venue's sample order "B"
      And the member sends the venue's sample order "C"
      And the member has answered a TestRequest
      When the venue sends:
        | message       | BeginSeqNo | EndSeqNo |
        | ResendRequest | <begin>    | <end>    |
      Then the member is still logged on
      And the member resends each of those messages, or fills its gap

      Examples:
        | begin   | end     |
        | first   | 0       |
        | first+1 | last    |
        | first+1 | last-1  |
        | last-2  | last+50 |

  @FIX-SEQ-07
  Rule: A gap fill is honoured in sequence, recovered when high, dropped when a duplicate, and never lowers the number
    Source: FIX Session Layer Test Cases, case 10

    Scenario: A gap fill comes in sequence, and then again
      When the venue sends:
        | message       | MsgSeqNum | PossDupFlag | OrigSendingTime | GapFillFlag | NewSeqNo |
        | SequenceReset | n         | Y           | now             | Y           | n+10     |
        | SequenceReset | n         | Y           | now             | Y           | n+10     |
      Then the session goes on in step

    @trader
    @needs:orders
    Scenario: A gap fill does not hide a lost fill before it
      Given the member's order "A" is filled, and the fill is held back
      When the venue sends:
        | message       | MsgSeqNum | PossDupFlag | OrigSendingTime | GapFillFlag | NewSeqNo |
        | SequenceReset | next      | Y           | now             | Y           | n+10     |
      Then the member has booked each fill of order "A", once

    @advisory
    Scenario: A gap fill would lower the number
      When the venue sends:
        | message       | MsgSeqNum | GapFillFlag | NewSeqNo |
        | SequenceReset | n         | Y           | n-1      |
      Then the member answers:
        | message | RefSeqNum |
        | Reject  | n         |

  @FIX-SEQ-08
  @needs:sequence-reset
  Rule: A Sequence Reset raises the number whatever its own, and never lowers it
    Source: FIX Session Layer Test Cases, cases 9 and 11

    Scenario Outline: A reset numbered <own> raises the number
      When the venue sends:
        | message       | MsgSeqNum | NewSeqNo |
        | SequenceReset | <own>     | n+20     |
      Then the session goes on in step

      Examples:
        | own  |
        | n-1  |
        | n+50 |

    @trader
    @needs:orders
    Scenario: A reset back to a fill does not have it booked again
      Given the member's order "A" is filled, and the fill is held back
      When the venue sends:
        | message       | NewSeqNo |
        | the fill      |          |
        | SequenceReset | n        |
      Then the member has booked each fill of order "A", once
      And the member has sent no other ResendRequest

    @advisory
    Scenario: A reset that would lower the number is rejected
      When the venue sends:
        | message       | NewSeqNo |
        | SequenceReset | n-1      |
      Then the member answers:
        | message | SessionRejectReason |
        | Reject  | ValueIncorrect      |

  @FIX-SEQ-09
  @needs:lasting-numbers
  @trader
  @needs:orders
  Rule: Messages queued while disconnected arrive after the next logon
    Source: FIX Session Layer Test Cases, case 16

    Scenario: The connection is cut in mid-message
      Given the member's order "A" is filled, and all its reports are held back
      When the connection is cut in the middle of a report
      And the member logs on again
      Then the member has booked each fill of order "A", once

    Scenario: The connection is cut in mid-resend
      Given the member's order "A" is filled, and all its reports are held back
      When the reports are lost, and the connection is cut in the middle of their resend
      And the member logs on again
      Then the member has booked each fill of order "A", once

    @advisory
    @needs:recovery-at-logon
    Scenario: The member has an order to send while it is away
      When the member is given order "A" while it is disconnected
      And the member logs on again
      Then order "A" reaches the venue, or the member shows it as rejected

  @FIX-SEQ-10
  @trader
  @needs:orders
  Rule: A PossResend is applied only if its business ID is new
    Source: FIX Session Layer Test Cases, case 19

    Background:
      Given the member's order "A" is filled, and the fill is held back

    @essential
    Scenario: A fill comes again under a new number
      When the venue sends:
        | message  | MsgSeqNum | PossResend |
        | the fill |           |            |
        | the fill | next      | Y          |
      Then the member has booked each fill of order "A", once

    Scenario: A fill comes only as a PossResend
      When the venue sends:
        | message  | PossResend |
        | the fill | Y          |
      Then the member has booked each fill of order "A", once

  @FIX-SEQ-11
  Rule: A ResendRequest is served while one's own is still open
    Source: FIX Session Layer Test Cases, case 20

    Scenario: Both sides have a gap, and the venue serves its side last
      When the venue falls silent
      And the venue sends:
        | message       | MsgSeqNum | BeginSeqNo | EndSeqNo |
        | Heartbeat     | n+2       |            |          |
        | ResendRequest | n+3       | first      | 0        |
      Then the member resends each of those messages, or fills its gap
      When the venue speaks again
      Then the member is still logged on

    Scenario: The ResendRequest itself shows the gap
      When the venue falls silent
      And the venue sends:
        | message       | MsgSeqNum | BeginSeqNo | EndSeqNo |
        | ResendRequest | n+2       | first      | 0        |
      Then the member resends each of those messages, or fills its gap
      When the venue speaks again
      Then the member is still logged on
