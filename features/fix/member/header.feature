@fix
@member
@needs:order-session
Feature: FIX header and heartbeats

  @FIX-HDR-01
  @needs:one-version
  Rule: The member keeps to the agreed BeginString, and another one ends the session
    Source: FIX Session Layer Test Cases, cases 2h and 2i

    Scenario: A message comes in another version
      When the venue sends:
        | message   | with                |
        | Heartbeat | another BeginString |
      Then the member ends the session
      And the member's messages keep to the rule

  @FIX-HDR-02
  Rule: The member keeps to the agreed CompIDs, and a wrong one draws a Reject and a Logout
    Source: FIX Session Layer Test Cases, cases 2j and 2k

    Scenario: A message is addressed to someone else
      When the venue sends:
        | message   | TargetCompID |
        | Heartbeat | NOBODY       |
      Then the member ends the session
      And the member's messages keep to the rule

    @advisory
    Scenario: A message from someone else is rejected first
      When the venue sends:
        | message   | SenderCompID |
        | Heartbeat | NOBODY       |
      Then the member answers:
        | message | RefSeqNum | SessionRejectReason |
        | Reject  | n         | CompIDProblem       |
      And the member ends the session

  @FIX-HDR-03
  Rule: SendingTime is the present time in UTC, and one beyond the threshold draws a Reject and a Logout
    Source: FIX Session Layer Test Cases, cases 2n and 2o

    Scenario: The member's own clock is right
      Given the member has answered a TestRequest
      Then the member's messages keep to the rule

    @advisory
    Scenario: A message is stamped an hour ago
      When the venue sends:
        | message   | SendingTime    |
        | Heartbeat | 60 minutes ago |
      Then the member answers:
        | message | RefSeqNum | SessionRejectReason        |
        | Reject  | n         | SendingTimeAccuracyProblem |
      And the member ends the session

  @FIX-HDR-04
  Rule: An unknown MsgType draws a Reject, and a known one that is not supported a Business Message Reject
    Source: FIX Session Layer Test Cases, cases 2q and 2r

    Scenario: A message type that does not exist uses its number
      When the venue sends:
        | message    |
        | MsgType ZZ |
      Then the member is still logged on
      And the member has sent no other ResendRequest
      And the member's messages keep to the rule

    @advisory
    @needs:unknown-types-rejected
    Scenario: A message type that does not exist is rejected
      When the venue sends:
        | message    |
        | MsgType ZZ |
      Then the member answers:
        | message | RefSeqNum | SessionRejectReason |
        | Reject  | n         | InvalidMsgType      |

    @advisory
    @needs:unknown-types-rejected
    @needs:orders
    Scenario: The member is sent an order
      When the venue sends:
        | message   |
        | order "A" |
      Then the member answers:
        | message               | RefMsgType | BusinessRejectReason   |
        | BusinessMessageReject | D          | UnsupportedMessageType |

  @FIX-BEAT-01
  @realtime
  Rule: A Heartbeat goes out after HeartBtInt idle seconds
    Source: FIX Session Layer Test Cases, cases 4a and 5

    Scenario: The member has nothing to say
      Given the member has answered a TestRequest
      Then the member sends a Heartbeat unasked within its interval

  @FIX-BEAT-02
  Rule: A TestRequest is answered by a Heartbeat with its TestReqID
    Source: FIX Session Layer Test Cases, case 4b

    Scenario: Two TestRequests get an answer each
      When the venue sends:
        | message     | TestReqID |
        | TestRequest | one       |
        | TestRequest | 2 = two   |
      Then the member answers:
        | message   | TestReqID |
        | Heartbeat | one       |
        | Heartbeat | 2 = two   |

  @FIX-BEAT-03
  @realtime
  Rule: A silent peer gets a TestRequest, and is dropped if it stays silent
    Source: FIX Session Layer Test Cases, case 6

    Scenario: The venue answers in time
      When the venue falls silent
      Then the member sends a TestRequest once the interval has passed
      When the venue speaks again
      Then the member is still logged on

    @trader
    @needs:orders
    Scenario: A fill overtakes the venue's answer
      Given the member's order "A" is filled, and the fill is held back
      When the venue falls silent
      Then the member sends a TestRequest once the interval has passed
      When the venue sends:
        | message  |
        | the fill |
      And the venue speaks again
      Then the member is still logged on
      And the member has booked each fill of order "A", once

    @advisory
    Scenario: The venue stays silent
      When the venue falls silent
      Then the member gives up on the session

    @advisory
    Scenario: A slow resend is not taken for silence
      When the venue takes three heartbeat intervals over a resend
      Then the member is still logged on
