@fix
@member
@needs:order-session
Feature: FIX framing

  @FIX-FRAME-01
  Rule: A message starts with tags 8, 9 and 35, and has the right BodyLength and CheckSum
    Source: FIX Session Layer Test Cases, cases 2l, 2s, 3a and 3d

    Scenario: The member's messages are well framed
      Given the member has answered a TestRequest
      Then the member's messages keep to the rule

  @FIX-FRAME-02
  Rule: A garbled message is skipped without using a number, and the good ones behind it are read
    Source: FIX Session Layer Test Cases, cases 2d, 2m, 2t, 3b, 3c and 3e

    Scenario: A garbled message and a good one under the same number come in one write
      When the venue sends:
        | message     | MsgSeqNum | TestReqID | with             |
        | TestRequest | n         | BAD       | a wrong CheckSum |
        | TestRequest | n         | GOOD      |                  |
      Then the member answers:
        | message   | TestReqID |
        | Heartbeat | GOOD      |
      And the member has sent no other ResendRequest

    @trader
    @needs:orders
    Scenario Outline: A fill comes with <damage>
      Given the member's order "A" is filled, and the fill is held back
      When the venue sends:
        | message   | with     |
        | the fill  | <damage> |
        | Heartbeat |          |
        | Heartbeat |          |
      Then the member answers:
        | message       | BeginSeqNo |
        | ResendRequest | n          |
      And the member has booked each fill of order "A", once

      Examples:
        | damage                         |
        | a wrong CheckSum               |
        | a BodyLength that is too short |
        | a BodyLength that is too long  |

      @advisory
      Examples:
        | damage                     |
        | MsgType out of third place |

  @FIX-FRAME-03
  @trader
  @needs:orders
  Rule: Messages are read alike however TCP splits or joins them
    Source: FIX session protocol, message framing by BodyLength (9)

    Scenario: Several messages come in one write
      Given the member's order "A" is filled, and the fill is held back
      When the venue sends:
        | message     |
        | the fill    |
        | Heartbeat   |
        | Heartbeat   |
        | TestRequest |
      Then the member answers:
        | message   | TestReqID |
        | Heartbeat | PING      |
      And the session goes on in step
      And the member has booked each fill of order "A", once

    Scenario: A fill comes behind a ResendRequest, in one write
      Given the member's order "A" is filled, and the fill is held back behind a ResendRequest
      When the venue sends:
        | message  |
        | the fill |
      Then the member is still logged on
      And the member has booked each fill of order "A", once

    @essential
    Scenario: Messages are split at every byte
      Given the member's order "A" is filled, and the fill is held back
      When the venue sends, one byte at a time:
        | message   |
        | the fill  |
        | Heartbeat |
      Then the session goes on in step
      And the member has booked each fill of order "A", once

  @FIX-FRAME-04
  Rule: A data field may hold SOH or a whole message, in the header too
    Source: FIX data types, data and Length

    @trader
    @needs:orders
    Scenario: A fill has a whole message in its header
      Given the member's order "A" is filled, and the fill is held back
      When the venue sends:
        | message  | with                       |
        | the fill | a whole message in XmlData |
      Then the session goes on in step
      And the member has booked each fill of order "A", once

    Scenario Outline: A message with <content> is split at every byte
      When the venue sends, one byte at a time:
        | message   | with      |
        | <message> | <content> |
      Then the session goes on in step

      Examples:
        | message   | content                    |
        | Heartbeat | a whole message in XmlData |
        | Reject    | SOH in EncodedText         |

  @FIX-FRAME-05
  Rule: Bytes above 127 break neither the length nor the checksum
    Source: FIX data types, String and data

    @trader
    @needs:orders
    Scenario: A fill has a pound sign in its text
      Given the member's order "A" is filled, and the fill is held back
      When the venue sends:
        | message  | with                         |
        | the fill | a Latin-1 pound sign in Text |
      Then the session goes on in step
      And the member has booked each fill of order "A", once

    Scenario: Multibyte characters are split at every byte
      When the venue sends, one byte at a time:
        | message | with                 |
        | Reject  | UTF-8 in EncodedText |
      Then the session goes on in step

  @FIX-FRAME-06
  @trader
  @needs:orders
  Rule: Timestamps with 0, 3, 6 or 9 fraction digits are read
    Source: FIX data types, UTCTimestamp

    Scenario Outline: A fill has timestamps of <digits> fraction digits
      Given the member's order "A" is filled, and the fill is held back
      When the venue sends:
        | message  | with                                   |
        | the fill | timestamps of <digits> fraction digits |
      Then the session goes on in step
      And the member has booked each fill of order "A", once

      Examples:
        | digits |
        | 0      |
        | 3      |
        | 6      |
        | 9      |

  @FIX-FRAME-07
  @trader
  @needs:orders
  Rule: Decimals are read exactly in every legal spelling, and written with a point and no exponent
    Source: FIX data types, float

    Background:
      Given the member's order "A" is filled, and the fill is held back

    Scenario Outline: A fill is priced at <price>
      When the venue sends:
        | message  | LastPx  |
        | the fill | <price> |
      Then the session goes on in step
      And the member has booked each fill of order "A", once

      Examples:
        | price    |
        | 12.345   |
        | .23      |
        | 2.       |
        | 0002.230 |

    Scenario: A fill's quantities have leading and trailing zeros
      When the venue sends:
        | message  | with                       |
        | the fill | zeros around every decimal |
      Then the session goes on in step
      And the member has booked each fill of order "A", once
      And the member's messages keep to the rule

  @FIX-FRAME-08
  @trader
  @needs:orders
  Rule: Body fields are read in any order, and group entries by their first field
    Source: FIX Session Layer Test Cases, case 15

    Scenario Outline: A fill comes with <form>
      Given the member's order "A" is filled, and the fill is held back
      When the venue sends:
        | message  | with   |
        | the fill | <form> |
      Then the session goes on in step
      And the member has booked each fill of order "A", once

      Examples:
        | form                  |
        | its body shuffled     |
        | a group of 60 entries |

      @advisory
      @needs:unknown-fields-ignored
      Examples:
        | form                            |
        | an undefined tag inside a group |
