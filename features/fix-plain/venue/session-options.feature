@fix
@venue
Feature: FIX session options

  Background:
    Given the venue has these settings:
      """
      { "dictionary": null, "fixVersion": null, "resetOnDisconnect": null, "unknownFields": null }
      """

  @FIX-LOGON-03
  Rule: Any other bad Logon ends in a Logout and a disconnect
    Source: FIX Session Layer Test Cases, case 1S d

    Scenario: A wrong password is refused
      When BRK2 sends a Logon with:
        | Password |
        | wrong    |
      Then BRK2 is sent a Logout
      And BRK2 is disconnected

    Scenario: A FIXT.1.1 Logon names another application version
      Given the venue has these settings:
        """
        fixVersion: FIXT.1.1
        """
      When BRK2 sends a Logon with:
        | DefaultApplVerID |
        | 6                |
      Then BRK2 is sent a Logout
      And BRK2 is disconnected

  @FIX-LOGON-06
  Rule: Where agreed, NextExpectedMsgSeqNum replaces the ResendRequest at logon
    Source: FIX session protocol, NextExpectedMsgSeqNum (789)

    Background:
      Given the venue has these settings:
        """
        nextExpected: true
        """

    Scenario: A fresh session counts the Logon that it answers
      When the member sends:
        | message | NextExpectedMsgSeqNum |
        | Logon   | 1                     |
      Then the venue answers:
        | message | MsgSeqNum | NextExpectedMsgSeqNum |
        | Logon   | 1         | 2                     |
      And the session goes on in step

    Scenario: Each side has missed something, and neither asks
      Given the member sends:
        | message   |
        | order "A" |
      And the member loses its connection
      When the member sends:
        | message | MsgSeqNum | NextExpectedMsgSeqNum |
        | Logon   | 5         | 2                     |
      Then the venue answers:
        | message         | MsgSeqNum | NextExpectedMsgSeqNum | PossDupFlag | NewSeqNo |
        | Logon           | 3         | 3                     |             |          |
        | ExecutionReport | 2         |                       | Y           |          |
        | SequenceReset   | 3         |                       | Y           | 4        |
      And the venue has sent no other ResendRequest

    Scenario: A Logon expects a message that was never sent
      When the member sends:
        | message | NextExpectedMsgSeqNum |
        | Logon   | 2                     |
      Then the venue ends the session
      And the venue has sent no other Logon

  @FIX-SEQ-01
  Rule: A number that is too high draws a ResendRequest, and messages are applied in order, once
    Source: FIX Session Layer Test Cases, cases 2a and 2b

    Scenario: A ResendRequest that brings nothing is made again
      When the member sends:
        | message   | MsgSeqNum |
        | Heartbeat | n+1       |
      And 16 seconds pass
      Then the venue answers:
        | message       | BeginSeqNo |
        | ResendRequest | n          |
        | ResendRequest | n          |
      And the venue has sent no other ResendRequest

  @FIX-HDR-05
  Rule: OnBehalfOf and DeliverTo fields are checked, and reversed on replies
    Source: FIX Session Layer Test Cases, case 18

    Background:
      Given the venue has these settings:
        """
        thirdParties: [FUND, DESK]
        """

    Scenario: A report and a Reject go back the way the order came
      When the member sends:
        | message   | OnBehalfOfCompID | OnBehalfOfSubID | DeliverToCompID | Side |
        | order "A" | FUND             | ANNEX           | DESK            |      |
        | order "B" | FUND             |                 |                 | ?    |
      Then the venue answers:
        | message         | DeliverToCompID | DeliverToSubID | OnBehalfOfCompID |
        | ExecutionReport | FUND            | ANNEX          | DESK             |
        | Reject          | FUND            | (none)         | (none)           |

    Scenario Outline: <field> is not agreed
      When the member sends:
        | message   | <field> |
        | order "A" | NOBODY  |
      Then the venue answers:
        | message | RefTagID | SessionRejectReason |
        | Reject  | <tag>    | CompIDProblem       |
      And the session goes on in step

      Examples:
        | field            | tag |
        | OnBehalfOfCompID | 115 |
        | DeliverToCompID  | 128 |

  @FIX-HDR-04
  Rule: An unknown MsgType draws a Reject, and a known one that is not supported a Business Message Reject
    Source: FIX Session Layer Test Cases, cases 2q and 2r

    Scenario Outline: The venue is sent <message>
      When the member sends:
        | message   |
        | <message> |
      Then the venue answers:
        | message               | RefSeqNum | RefMsgType | BusinessRejectReason   |
        | BusinessMessageReject | n         | <type>     | UnsupportedMessageType |
      And the session goes on in step

      Examples:
        | message         | type |
        | ExecutionReport | 8    |
        | MsgType V       | V    |

  @FIX-LOGON-07
  Rule: A Logout is answered once, and the connection is closed
    Source: FIX Session Layer Test Cases, cases 12 and 13

    Background:
      Given the venue has answered a TestRequest
      When market control runs "logout" with:
        | member     |
        | the member |
      Then the venue answers:
        | message |
        | Logout  |

    Scenario: The venue serves a resend while it waits for the answer
      When the member sends:
        | message       | BeginSeqNo | EndSeqNo |
        | ResendRequest | first      | 0        |
      Then the venue resends each of those messages, or fills its gap
      When the member sends:
        | message |
        | Logout  |
      Then the member is disconnected
      And the venue has sent no other Logout

    Scenario: The answer never comes
      Then the member is disconnected
      And the venue has sent no other Logout

  @FIX-FRAME-07
  Rule: Decimals are read exactly in every legal spelling, and have no exponent
    Source: FIX data types, float

    Scenario Outline: An order at <spelling> fills at <price>
      Given the member sends:
        | message   | Price      |
        | order "A" | <spelling> |
      When the other side of that order is taken
      Then the venue answers:
        | message         | LastPx      |
        | ExecutionReport | /^<price>$/ |

      Examples:
        | spelling           | price              |
        | .23                | 0.23               |
        | 23.                | 23                 |
        | 00023.230          | 23.23              |
        | 0.00000001         | 0.00000001         |
        | 90071992547.409931 | 90071992547.409931 |

  @FIX-FRAME-08
  Rule: Body fields are read in any order, and group entries by their first field
    Source: FIX Session Layer Test Cases, case 15

    Scenario: Orders have a long group, and a custom tag inside a group
      Given the venue has these settings:
        """
        unknownFields: ignore
        """
      When the member sends:
        | message   | with                            |
        | order "A" | a group of 60 entries           |
        | order "B" | an undefined tag inside a group |
      Then the venue has accepted orders "A" and "B" once

  @FIX-VAL-02
  Rule: A missing required field draws a Reject, and a missing conditional one a Business Message Reject
    Source: FIX Session Layer Test Cases, cases 14b and 14m

    Scenario: A limit order has no price
      When the member sends:
        | message   | Price  |
        | order "A" | (none) |
      Then the venue answers:
        | message               | RefSeqNum | BusinessRejectReason              |
        | BusinessMessageReject | n         | ConditionallyRequiredFieldMissing |
      And the session goes on in step

  @FIX-VAL-06
  Rule: SOH in a plain field is rejected or skipped, and an application that is down draws a Business Message Reject
    Source: FIX Session Layer Test Cases, cases 14k and 14l

    Scenario: The application is down
      Given market control runs "application" with:
        | state |
        | down  |
      When the member sends:
        | message   |
        | order "A" |
      Then the venue answers:
        | message               | RefSeqNum | BusinessRejectReason    |
        | BusinessMessageReject | n         | ApplicationNotAvailable |
      And the session goes on in step

  @FIX-VAL-08
  Rule: A session uses only the reject codes that its FIX version has
    Source: FIX session protocol, SessionRejectReason (373)

    Scenario Outline: A repeated tag on <version>
      Given the venue has these settings:
        """
        fixVersion: <version>
        """
      When the member sends a TestRequest with a repeated tag
      Then the member is sent a Reject with:
        | BeginString | RefTagID | SessionRejectReason |
        | <version>   | 112      | <code>              |

      Examples:
        | version  | code   |
        | FIX.4.2  | (none) |
        | FIX.4.4  | 13     |
        | FIXT.1.1 | 13     |
