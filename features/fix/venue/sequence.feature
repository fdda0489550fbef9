@fix
@venue
Feature: FIX sequence numbers

  @FIX-SEQ-01
  @needs:orders
  Rule: A number that is too high draws a ResendRequest, and messages are applied in order, once
    Source: FIX Session Layer Test Cases, cases 2a and 2b

    Scenario: Two orders overtake a third
      When the member sends:
        | message   | MsgSeqNum |
        | order "C" | n+2       |
        | order "B" | n+1       |
      Then the venue answers:
        | message       | BeginSeqNo |
        | ResendRequest | n          |
      And the venue has sent no other ExecutionReport
      And the venue has sent no other ResendRequest
      When the member sends:
        | message   | MsgSeqNum | PossDupFlag | OrigSendingTime |
        | order "A" | n         | Y           | now             |
        | order "B" | n+1       | Y           | now             |
        | order "C" | n+2       | Y           | now             |
      Then the venue has accepted orders "A", "B" and "C" once

    @needs:lasting-numbers
    @needs:recovery-at-logon
    Scenario: A ResendRequest that died with its connection is made again
      When the member sends:
        | message   | MsgSeqNum |
        | Heartbeat | n+3       |
      And the member loses its connection
      And the member sends:
        | message |
        | Logon   |
      Then the venue answers:
        | message       | BeginSeqNo |
        | Logon         |            |
        | ResendRequest | n          |

  @FIX-SEQ-02
  Rule: A number that is too low, without PossDupFlag, ends the session
    Source: FIX Session Layer Test Cases, case 2c

    Scenario: A number is used twice
      When the member sends:
        | message   | MsgSeqNum |
        | Heartbeat | n         |
        | Heartbeat | n         |
      Then the venue ends the session

  @FIX-SEQ-03
  @needs:orders
  Rule: A possible duplicate that was seen is dropped, and one that was not is applied
    Source: FIX Session Layer Test Cases, case 2e

    Scenario: One order comes twice, and another only as a duplicate
      When the member sends:
        | message   | MsgSeqNum | PossDupFlag | OrigSendingTime |
        | order "A" | n         |             |                 |
        | order "A" | n         | Y           | now             |
        | order "B" | n+1       | Y           | now             |
      Then the venue has accepted orders "A" and "B" once
      And the session goes on in step

  @FIX-SEQ-04
  @needs:orders
  Rule: A possible duplicate needs an OrigSendingTime no later than its SendingTime
    Source: FIX Session Layer Test Cases, cases 2f and 2g

    Scenario: OrigSendingTime is missing
      When the member sends:
        | message   | PossDupFlag |
        | order "A" | Y           |
      Then the venue answers:
        | message | RefSeqNum | RefTagID | SessionRejectReason |
        | Reject  | n         | 122      | RequiredTagMissing  |
      And the session goes on in step
      And the venue has sent no other ExecutionReport

    Scenario: OrigSendingTime is later than SendingTime
      When the member sends:
        | message   | PossDupFlag | OrigSendingTime |
        | order "A" | Y           | 1 minute ahead  |
      Then the venue answers:
        | message | RefSeqNum | SessionRejectReason        |
        | Reject  | n         | SendingTimeAccuracyProblem |
      And the venue has sent no other ExecutionReport

  @FIX-SEQ-05
  Rule: A Reject uses a number, and the session goes on
    Source: FIX Session Layer Test Cases, case 7

    Scenario: The member rejects a message
      When the member sends:
        | message |
        | Reject  |
      Then the session goes on in step

  @FIX-SEQ-06
  @needs:orders
  Rule: A ResendRequest is served with unchanged messages, and gap fills over session messages
    Source: FIX Session Layer Test Cases, case 8

    Scenario Outline: Reports and Heartbeats are asked for again, from <begin> to <end>
      Given the member sends the venue's sample order "A"
      And the member sends:
        | message     |
        | order "B"   |
        | order "C"   |
        | TestRequest |
        | TestRequest |
      When the member sends:
        | message       | BeginSeqNo | EndSeqNo |
        | ResendRequest | <begin>    | <end>    |
      Then the venue resends each of those messages, or fills its gap
      And the session goes on in step

      Examples:
        | begin   | end     |
        | first   | 0       |
        | first+1 | last    |
        | first+1 | last-2  |
        | last-2  | last-2  |
        | last-3  | last+50 |

  @FIX-SEQ-07
  Rule: A gap fill is honoured in sequence, recovered when high, dropped when a duplicate, and never lowers the number
    Source: FIX Session Layer Test Cases, case 10

    Scenario: A gap fill comes in sequence, and then again
      When the member sends:
        | message       | MsgSeqNum | PossDupFlag | OrigSendingTime | GapFillFlag | NewSeqNo |
        | SequenceReset | n         | Y           | now             | Y           | n+10     |
        | SequenceReset | n         | Y           | now             | Y           | n+10     |
      Then the session goes on in step

    Scenario: A gap fill does not hide a gap before it
      When the member sends:
        | message       | MsgSeqNum | GapFillFlag | NewSeqNo |
        | SequenceReset | n+1       | Y           | n+10     |
      Then the venue answers:
        | message       | BeginSeqNo |
        | ResendRequest | n          |

    Scenario: A low gap fill without PossDupFlag ends the session
      When the member sends:
        | message       | MsgSeqNum | GapFillFlag | NewSeqNo |
        | SequenceReset | n-1       | Y           | n+10     |
      Then the venue ends the session

    Scenario: A gap fill would lower the number
      When the member sends:
        | message       | MsgSeqNum | GapFillFlag | NewSeqNo |
        | SequenceReset | n         | Y           | n-1      |
      Then the venue answers:
        | message | RefSeqNum |
        | Reject  | n         |

  @FIX-SEQ-08
  @needs:sequence-reset
  Rule: A Sequence Reset raises the number whatever its own, and never lowers it
    Source: FIX Session Layer Test Cases, cases 9 and 11

    Scenario Outline: A reset numbered <own> moves on to <new>
      When the member sends:
        | message       | MsgSeqNum | NewSeqNo |
        | SequenceReset | <own>     | <new>    |
      Then the session goes on in step

      Examples:
        | own  | new  |
        | n-1  | n+20 |
        | n+50 | n+20 |
        | n    | n    |

    Scenario: A reset would lower the number
      When the member sends:
        | message       | NewSeqNo |
        | SequenceReset | n-1      |
      Then the venue answers:
        | message | SessionRejectReason |
        | Reject  | ValueIncorrect      |
      And the session goes on in step

  @FIX-SEQ-09
  @needs:orders
  @needs:resting-orders
  @needs:lasting-numbers
  Rule: Messages queued while disconnected arrive after the next logon
    Source: FIX Session Layer Test Cases, case 16

    Scenario: An order ends while its member is away
      Given the member sends the venue's sample order "A"
      And the member loses its connection
      And the other side of that order is taken
      When the member logs on again
      Then the venue answers:
        | message         | order | PossDupFlag | OrigSendingTime | LeavesQty |
        | ExecutionReport | A     | Y           | (any)           | 0         |

  @FIX-SEQ-10
  @needs:orders
  Rule: A PossResend is applied only if its business ID is new
    Source: FIX Session Layer Test Cases, case 19

    Scenario: One order is sent again under a new number, and another for the first time
      When the member sends:
        | message   | PossResend |
        | order "A" |            |
        | order "A" | Y          |
        | order "B" | Y          |
      Then the venue has accepted orders "A" and "B" once
      And the session goes on in step

  @FIX-SEQ-11
  @needs:orders
  Rule: A ResendRequest is served while one's own is still open
    Source: FIX Session Layer Test Cases, case 20

    Background:
      Given the member sends the venue's sample order "A"

    Scenario: Both sides have a gap
      When the member sends:
        | message       | MsgSeqNum | BeginSeqNo | EndSeqNo |
        | Heartbeat     | n+2       |            |          |
        | ResendRequest | n+3       | first      | 0        |
      Then the venue answers:
        | message       | BeginSeqNo |
        | ResendRequest | n          |
      And the venue resends each of those messages, or fills its gap

    Scenario: The ResendRequest itself shows the gap
      When the member sends:
        | message       | MsgSeqNum | BeginSeqNo | EndSeqNo |
        | ResendRequest | n+2       | first      | 0        |
      Then the venue resends each of those messages, or fills its gap
      And the venue answers:
        | message       | BeginSeqNo |
        | ResendRequest | n          |
