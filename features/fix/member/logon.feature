@fix
@member
@needs:order-session
Feature: FIX logon and logout

  @FIX-LOGON-01
  @needs:no-next-expected
  @needs:lasting-numbers
  @trader
  @needs:orders
  Rule: A Logon in reply that shows a gap opens the session, and draws a ResendRequest
    Source: FIX Session Layer Test Cases, cases 1B a, 1B b and 1B c

    Scenario: A fill is missing at logon, and the first ResendRequest dies with its connection
      Given the member's order "A" is filled, and the fill is held back
      And the member has connected again, and the venue's Logon is held back
      When the venue falls silent
      And the venue sends:
        | message   |
        | the Logon |
      Then the member answers:
        | message       | BeginSeqNo |
        | ResendRequest | (any)      |
      When the member loses its connection
      And the member logs on again
      Then the member has booked each fill of order "A", once
      When the member sends the venue's sample order "B"
      Then the member is still logged on

  @FIX-LOGON-03
  Rule: The member's Logon is sound, and a bad Logon in reply ends the connection
    Source: FIX Session Layer Test Cases, cases 1B d and 1S d

    Scenario: The member's own Logon
      Given the member is logged on
      Then the member's messages keep to the rule

    @advisory
    Scenario: The Logon in reply is stamped an hour ago
      Given the member has connected again, and the venue's Logon is held back
      When the venue sends:
        | message   | SendingTime    |
        | the Logon | 60 minutes ago |
      Then the member ends the session

  @FIX-LOGON-04
  Rule: A connection opens with a Logon, and any other first message ends it
    Source: FIX Session Layer Test Cases, cases 1B e and 2S

    Scenario: The member's own first message
      Given the member is logged on
      Then the member's messages keep to the rule

    Scenario: A Heartbeat comes in place of the Logon
      Given the member has connected again, and the venue's Logon is held back
      When the venue falls silent
      And the venue sends:
        | message   | MsgSeqNum |
        | Heartbeat | n         |
      Then the member ends the session

  @FIX-LOGON-05
  Rule: ResetSeqNumFlag starts both directions at 1, with no resend
    Source: FIX session protocol, ResetSeqNumFlag (141)

    Scenario: A Logon of the member's that asks for a reset is numbered 1
      Given the member is logged on
      Then the member's messages keep to the rule

    @advisory
    @needs:reset-at-will
    Scenario: The venue resets a session that has a history
      When the venue sends a Logon with ResetSeqNumFlag in mid-session
      Then the member answers:
        | message | MsgSeqNum | ResetSeqNumFlag |
        | Logon   | 1         | Y               |
      And the session goes on in step

  @FIX-LOGON-06
  @needs:next-expected
  @needs:lasting-numbers
  @trader
  @needs:orders
  Rule: Where agreed, NextExpectedMsgSeqNum replaces the ResendRequest at logon
    Source: FIX session protocol, NextExpectedMsgSeqNum (789)

    Scenario: A fill is missing at logon
      Given the member's order "A" is filled, and all its reports are held back
      When the member loses its connection
      And the member logs on again
      Then the member answers:
        | message | NextExpectedMsgSeqNum |
        | Logon   | n                     |
      And the session goes on in step
      And the member has booked each fill of order "A", once

  @FIX-LOGON-07
  Rule: A Logout is answered once, and a member that leaves says so
    Source: FIX Session Layer Test Cases, cases 12 and 13

    Scenario: The venue logs out
      When the venue logs the member out
      Then the member answers:
        | message |
        | Logout  |
      And the member is disconnected
      And the member has sent no other Logout

    Scenario: The member logs out, and does not answer the answer
      When the member is asked to log out
      Then the member answers:
        | message |
        | Logout  |
      And the member has sent no other Logout

    @drill
    Scenario: The member waits for the answer, and serves a resend meanwhile
      Given the venue will find a gap before the member's Logout
      When the member is asked to log out
      Then the member answers:
        | message       | GapFillFlag |
        | Logout        |             |
        | SequenceReset | Y           |

  @FIX-LOGON-08
  @needs:lasting-numbers
  @trader
  @needs:orders
  Rule: A Logout that shows a gap loses no message
    Source: FIX Session Layer Test Cases, cases 2b and 13

    Scenario: A fill is lost just before the Logout
      Given the member's order "A" is filled, and the fill is held back
      When the venue logs the member out
      Then the member is disconnected
      When the member logs on again
      Then the member has booked each fill of order "A", once

    @advisory
    Scenario: The gap is recovered before the Logout is answered
      Given the member's order "A" is filled, and the fill is held back
      When the venue logs the member out
      Then the member answers:
        | message       | BeginSeqNo |
        | ResendRequest | n          |
