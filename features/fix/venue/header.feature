@fix
@venue
Feature: FIX header and heartbeats

  @FIX-HDR-01
  @needs:one-version
  Rule: Another BeginString ends the session
    Source: FIX Session Layer Test Cases, cases 2h and 2i

    Scenario: A message comes in another version
      When the member sends a TestRequest with another BeginString
      Then the venue answers:
        | message | Text          |
        | Logout  | /BeginString/ |
      And the venue ends the session

  @FIX-HDR-02
  Rule: A wrong CompID draws a Reject and a Logout
    Source: FIX Session Layer Test Cases, cases 2j and 2k

    Scenario Outline: A message has a wrong <field>
      When the member sends:
        | message   | <field> |
        | Heartbeat | NOBODY  |
      Then the venue answers:
        | message | RefSeqNum | RefTagID | SessionRejectReason |
        | Reject  | n         | <tag>    | CompIDProblem       |
        | Logout  |           |          |                     |
      And the venue ends the session

      Examples:
        | field        | tag |
        | SenderCompID | 49  |
        | TargetCompID | 56  |

    Scenario: The rejected message has used its number
      Given the member sends:
        | message   | TargetCompID |
        | Heartbeat | NOBODY       |
      And the venue answers:
        | message |
        | Reject  |
        | Logout  |
      And the venue ends the session
      When the member logs on again
      Then the session goes on in step

  @FIX-HDR-03
  Rule: A SendingTime beyond the threshold draws a Reject and a Logout
    Source: FIX Session Layer Test Cases, cases 2n and 2o

    Scenario Outline: A message is stamped <time>
      When the member sends:
        | message   | SendingTime |
        | Heartbeat | <time>      |
      Then the venue answers:
        | message | RefSeqNum | SessionRejectReason        |
        | Reject  | n         | SendingTimeAccuracyProblem |
        | Logout  |           |                            |
      And the venue ends the session

      Examples:
        | time             |
        | 60 minutes ago   |
        | 60 minutes ahead |

    Scenario: The rejected message has used its number
      Given the member sends:
        | message   | SendingTime    |
        | Heartbeat | 60 minutes ago |
      And the venue answers:
        | message |
        | Reject  |
        | Logout  |
      And the venue ends the session
      When the member logs on again
      Then the session goes on in step

    Scenario: A SendingTime within the threshold is accepted
      When the member sends:
        | message   | SendingTime  |
        | Heartbeat | 1 minute ago |
      Then the session goes on in step

  @FIX-HDR-04
  @needs:unknown-types-rejected
  Rule: An unknown MsgType draws a Reject, and a known one that is not supported a Business Message Reject
    Source: FIX Session Layer Test Cases, cases 2q and 2r

    Scenario: A message type does not exist
      When the member sends:
        | message    |
        | MsgType ZZ |
      Then the venue answers:
        | message | RefSeqNum | SessionRejectReason |
        | Reject  | n         | InvalidMsgType      |
      And the session goes on in step

  @FIX-BEAT-01
  Rule: A Heartbeat goes out after HeartBtInt idle seconds
    Source: FIX Session Layer Test Cases, cases 4a and 5

    Scenario: The venue has nothing to say
      Given the venue has answered a TestRequest
      Then the venue sends a Heartbeat unasked within its interval
      And the venue sends a Heartbeat unasked within its interval
      And the session goes on in step

  @FIX-BEAT-02
  Rule: A TestRequest is answered by a Heartbeat with its TestReqID
    Source: FIX Session Layer Test Cases, case 4b

    Scenario: Two TestRequests get an answer each
      When the member sends:
        | message     | TestReqID |
        | TestRequest | one       |
        | TestRequest | 2 = two   |
      Then the venue answers:
        | message   | TestReqID |
        | Heartbeat | one       |
        | Heartbeat | 2 = two   |

  @FIX-BEAT-03
  Rule: A silent peer gets a TestRequest, and is dropped if it stays silent
    Source: FIX Session Layer Test Cases, case 6

    Scenario: The member stays silent
      When the member falls silent
      Then the venue sends a TestRequest once the interval has passed
      And the venue gives up on the session

    Scenario: The member answers in time
      When the member falls silent
      Then the venue sends a TestRequest once the interval has passed
      When the member speaks again
      Then the venue sends a Heartbeat unasked within its interval
      And the session goes on in step

    Scenario: Messages that wait for a resend are signs of life
      When the member sends:
        | message   | MsgSeqNum |
        | Heartbeat | n+1       |
      Then the venue sends a Heartbeat unasked within its interval
      And the venue sends a Heartbeat unasked within its interval
      And the venue sends a Heartbeat unasked within its interval
      And the venue sends a Heartbeat unasked within its interval
      And the venue has sent no other TestRequest
      And the venue has sent no other Logout
