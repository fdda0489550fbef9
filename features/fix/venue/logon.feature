@fix
@venue
Feature: FIX logon and logout

  @FIX-LOGON-01
  Rule: A Logon is answered by a Logon, and then by a ResendRequest if its number is too high
    Source: FIX Session Layer Test Cases, case 1S a

    Scenario: A Logon in sequence
      When the member sends:
        | message |
        | Logon   |
      Then the venue answers:
        | message | EncryptMethod | HeartBtInt |
        | Logon   | 0             | (any)      |
      And the session goes on in step

    @needs:recovery-at-logon
    @needs:lasting-numbers
    @needs:orders
    Scenario: A Logon that shows a gap opens the session all the same
      When the member sends:
        | message | MsgSeqNum |
        | Logon   | n+4       |
      Then the venue answers:
        | message       | BeginSeqNo |
        | Logon         |            |
        | ResendRequest | n          |
      When the member sends:
        | message       | MsgSeqNum | PossDupFlag | GapFillFlag | NewSeqNo |
        | SequenceReset | n         | Y           | Y           | n+5      |
        | order "A"     | n+5       |             |             |          |
      Then the venue has accepted order "A" once

  @FIX-LOGON-02
  Rule: A Logon for an identity that is unknown, or connected already, is closed in silence
    Source: FIX Session Layer Test Cases, cases 1S b and 1S c

    Scenario: A second connection leaves the first alone
      Given the venue has answered a TestRequest
      Then a second connection that logs on as the member is closed without a reply
      And the session goes on in step

    Scenario Outline: A Logon with an unknown <field>
      When the member sends:
        | message | <field> |
        | Logon   | NOBODY  |
      Then the venue closes the connection without a reply

      Examples:
        | field        |
        | SenderCompID |
        | TargetCompID |

  @FIX-LOGON-03
  Rule: Any other bad Logon ends in a Logout and a disconnect
    Source: FIX Session Layer Test Cases, case 1S d

    Scenario Outline: A Logon whose <field> is <value>
      When the member sends:
        | message | <field> |
        | Logon   | <value> |
      Then the venue answers:
        | message | Text  |
        | Logout  | (any) |
      And the venue ends the session
      And the venue has sent no other Logon

      Examples:
        | field       | value           |
        | HeartBtInt  | (none)          |
        | HeartBtInt  | -1              |
        | SendingTime | 600 minutes ago |

  @FIX-LOGON-04
  Rule: A first message that is not a Logon ends the connection
    Source: FIX Session Layer Test Cases, case 2S

    Scenario: A TestRequest comes first
      Given the member has connected without logging on
      When the member sends:
        | message     |
        | TestRequest |
      Then the venue closes the connection without a reply

    Scenario: Garbage on one connection does not disturb another
      Given another firm is logged on
      When the member sends a Logon with a tag that is not a number
      Then the venue closes the connection without a reply
      And another firm is still logged on

  @FIX-LOGON-05
  Rule: ResetSeqNumFlag starts both directions at 1, with no resend
    Source: FIX session protocol, ResetSeqNumFlag (141)

    @needs:reset-at-will
    @needs:orders
    Scenario: A session with a history is reset at logon
      Given the member sends the venue's sample order "A"
      And the member logs out
      When the member logs on with ResetSeqNumFlag
      Then the venue answers:
        | message | MsgSeqNum | ResetSeqNumFlag |
        | Logon   | 1         | Y               |
      When the member sends:
        | message   | MsgSeqNum |
        | order "B" | 2         |
      Then the venue has accepted order "B" once
      And the session goes on in step

    Scenario: A reset whose own number is not 1 is refused
      When the member sends:
        | message | MsgSeqNum | ResetSeqNumFlag |
        | Logon   | 5         | Y               |
      Then the venue ends the session
      And the venue has sent no other Logon

  @FIX-LOGON-07
  Rule: A Logout is answered once, and the connection is closed
    Source: FIX Session Layer Test Cases, cases 12 and 13

    Scenario: The member logs out
      When the member sends:
        | message |
        | Logout  |
      Then the venue answers:
        | message |
        | Logout  |
      And the member is disconnected
      And the venue has sent no other Logout

  @FIX-LOGON-08
  @needs:orders
  Rule: A Logout that shows a gap loses no message
    Source: FIX Session Layer Test Cases, cases 2b and 13

    Scenario: The gap is recovered before the Logout is answered
      When the member sends:
        | message | MsgSeqNum |
        | Logout  | n+1       |
      Then the venue answers:
        | message       | BeginSeqNo |
        | ResendRequest | n          |
      And the venue has sent no other Logout
      When the member sends:
        | message   | MsgSeqNum | PossDupFlag | OrigSendingTime |
        | order "A" | n         | Y           | now             |
      Then the venue answers:
        | message         |
        | ExecutionReport |
        | Logout          |

    @needs:lasting-numbers
    @needs:recovery-at-logon
    Scenario: A member that leaves at once is asked for the gap at its next logon
      When the member sends:
        | message | MsgSeqNum |
        | Logout  | n+2       |
      And the member loses its connection
      And the member sends:
        | message | MsgSeqNum |
        | Logon   | n+3       |
      Then the venue answers:
        | message       | BeginSeqNo |
        | Logon         |            |
        | ResendRequest | n          |

  @FIX-VAL-07
  Rule: An EncryptMethod other than 0 is refused
    Source: FIX Session Layer Test Cases, case 17b

    Scenario: A Logon asks for encryption
      When the member sends:
        | message | EncryptMethod |
        | Logon   | 2             |
      Then the venue answers:
        | message | Text  |
        | Logout  | (any) |
      And the venue ends the session
