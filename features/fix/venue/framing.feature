@fix
@venue
Feature: FIX framing

  @FIX-FRAME-01
  Rule: A message starts with tags 8, 9 and 35, and has the right BodyLength and CheckSum
    Source: FIX Session Layer Test Cases, cases 2l, 2s, 3a and 3d

    Scenario: The venue's messages are counted in bytes
      When the member sends:
        | message     | TestReqID |
        | TestRequest | \xa3\xff  |
      Then the venue answers:
        | message   | TestReqID |
        | Heartbeat | \xa3\xff  |
      And each message from the venue is framed as the standard says

  @FIX-FRAME-02
  Rule: A garbled message is skipped without using a number, and the good ones behind it are read
    Source: FIX Session Layer Test Cases, cases 2d, 2m, 2t, 3b, 3c and 3e

    @needs:garbled-skipped
    Scenario Outline: A message with <damage> is followed by a good one under the same number
      When the member sends:
        | message     | MsgSeqNum | TestReqID | with     |
        | TestRequest | n         | BAD       | <damage> |
        | TestRequest | n         | GOOD      |          |
      Then the venue answers:
        | message   | TestReqID |
        | Heartbeat | GOOD      |
      And the session goes on in step

      Examples:
        | damage                         |
        | a wrong CheckSum               |
        | a CheckSum of four digits      |
        | a BodyLength that is too short |
        | a BodyLength that is too long  |
        | MsgType out of third place     |
        | a tag that is not a number     |
        | its end cut off                |

    Scenario: Noise between messages is passed over
      When the member sends a TestRequest with noise before it
      Then the session goes on in step

    @needs:orders
    Scenario: A garbled order is recovered by a resend
      When the member sends:
        | message   | with             |
        | order "A" | a wrong CheckSum |
        | Heartbeat |                  |
      Then the venue answers:
        | message       | BeginSeqNo |
        | ResendRequest | n          |
      When the member sends:
        | message   | MsgSeqNum | PossDupFlag | OrigSendingTime |
        | order "A" | n         | Y           | now             |
      Then the venue has accepted order "A" once

  @FIX-FRAME-03
  @needs:orders
  Rule: Messages are read alike however TCP splits or joins them
    Source: FIX session protocol, message framing by BodyLength (9)

    Scenario: Several messages come in one write
      When the member sends:
        | message     |
        | order "A"   |
        | Heartbeat   |
        | order "B"   |
        | TestRequest |
      Then the venue has accepted orders "A" and "B" once
      And the session goes on in step

    Scenario: Messages are split at every byte
      When the member sends, one byte at a time:
        | message   |
        | order "A" |
        | order "B" |
      Then the venue has accepted orders "A" and "B" once

  @FIX-FRAME-04
  Rule: A data field may hold SOH or a whole message, in the header too
    Source: FIX data types, data and Length

    Scenario Outline: A message with <content> comes in one write
      When the member sends a <message> with <content>
      Then the session goes on in step

      Examples:
        | message     | content                    |
        | TestRequest | a whole message in XmlData |
        | Reject      | SOH in EncodedText         |

    Scenario Outline: A message with <content> is split at every byte
      When the member sends, one byte at a time:
        | message   | with      |
        | <message> | <content> |
      Then the session goes on in step

      Examples:
        | message     | content                    |
        | TestRequest | a whole message in XmlData |
        | Reject      | SOH in EncodedText         |

  @FIX-FRAME-05
  Rule: Bytes above 127 break neither the length nor the checksum
    Source: FIX data types, String and data

    Scenario Outline: A message with <content> is split at every byte
      When the member sends, one byte at a time:
        | message | with      |
        | Reject  | <content> |
      Then the session goes on in step

      Examples:
        | content                      |
        | a Latin-1 pound sign in Text |
        | UTF-8 in EncodedText         |

  @FIX-FRAME-06
  @needs:orders
  Rule: Timestamps with 0, 3, 6 or 9 fraction digits are read
    Source: FIX data types, UTCTimestamp

    @needs:any-transact-time
    Scenario: A Logon and orders come in every width
      When the member sends:
        | message | with                            |
        | Logon   | timestamps of 6 fraction digits |
      Then the venue answers:
        | message |
        | Logon   |
      When the member sends:
        | message   | with                            |
        | order "A" | timestamps of 0 fraction digits |
        | order "B" | timestamps of 3 fraction digits |
        | order "C" | timestamps of 6 fraction digits |
        | order "D" | timestamps of 9 fraction digits |
      Then the venue has accepted orders "A", "B", "C" and "D" once

  @FIX-FRAME-07
  @needs:orders
  Rule: Decimals are read exactly in every legal spelling, and have no exponent
    Source: FIX data types, float

    Scenario: An order's price and quantity have leading and trailing zeros
      When the member sends:
        | message   | with                       |
        | order "A" | zeros around every decimal |
      Then the venue has accepted order "A" once

    Scenario Outline: A price of <price> is no decimal
      When the member sends:
        | message   | Price   |
        | order "A" | <price> |
      Then the venue answers:
        | message | RefSeqNum | RefTagID | SessionRejectReason |
        | Reject  | n         | 44       | IncorrectDataFormat |

      Examples:
        | price  |
        | 2.25e1 |
        | 22,5   |
        | +22.5  |

  @FIX-FRAME-08
  @needs:orders
  Rule: Body fields are read in any order, and group entries by their first field
    Source: FIX Session Layer Test Cases, case 15

    Scenario: Three orders have their fields shuffled
      When the member sends:
        | message   | with              |
        | order "A" | its body shuffled |
        | order "B" | its body shuffled |
        | order "C" | its body shuffled |
      Then the venue has accepted orders "A", "B" and "C" once
