@nasdaq-bx
@member
@market-data
@uses:soupbintcp
Feature: A SoupBinTCP client
  One order trades in parts of different sizes, so that each message that is lost or repeated shows in the book.

  Background:
    Given the member follows ACME on soupbintcp
    And order "A" arrives to buy 10000 ACME at 24.99

  @BX-SOUP-01
  Rule: A packet is a 2-byte length, a type and a payload, however TCP splits or joins it
    Source: SoupBinTCP 3.00, packet format

    Scenario: Packets arrive a byte at a time
      Given what soupbintcp sends the member is held back
      When order "A" trades 100
      And order "A" trades 200
      And what soupbintcp held back arrives in pieces of up to 1 byte
      Then the member's book for ACME from soupbintcp is
        | side | quantity | price |
        | bid  | 9700     | 24.99 |
      And the member's messages keep to the rule

    Scenario: Pieces end in the middle of packets
      Given what soupbintcp sends the member is held back
      When 40 random adds and executions happen in ACME
      And what soupbintcp held back arrives in pieces of up to 70 bytes
      Then the member's book for ACME from soupbintcp is the venue's

    Scenario: Many packets arrive at once
      Given what soupbintcp sends the member is held back
      When 300 random adds and executions happen in ACME
      And what soupbintcp held back arrives in one piece
      Then the member's book for ACME from soupbintcp is the venue's

  @BX-SOUP-02
  Rule: A Login Request has the stated widths and padding
    Source: SoupBinTCP 3.00, login packets

    Scenario: The member logs in again
      When the member loses its connection to soupbintcp
      And the member connects to soupbintcp again
      Then the member's messages keep to the rule

  @BX-SOUP-03
  Rule: The requested session and number pick where the stream starts, and Login Accepted says where it does
    Source: SoupBinTCP 3.00, login packets

    @advisory
    @ruling
    Scenario: The stream starts later than the member asked, and it counts from there
      Given the member's book for ACME from soupbintcp is
        | side | quantity | price |
        | bid  | 10000    | 24.99 |
      And the member loses its connection to soupbintcp
      And soupbintcp publishes the bytes "z\x00\x00\x00\x00"
      And market control runs "start-late"
      And the member connects to soupbintcp again
      And order "A" trades 100
      And the member's book for ACME from soupbintcp is
        | side | quantity | price |
        | bid  | 9900     | 24.99 |
      When the member loses its connection to soupbintcp
      And order "A" trades 200
      And the member connects to soupbintcp again
      Then the member's book for ACME from soupbintcp is
        | side | quantity | price |
        | bid  | 9700     | 24.99 |

  @BX-SOUP-04
  Rule: After a disconnect the member resumes at its next number, and neither loses nor repeats a message
    Source: SoupBinTCP 3.00, recovery

    Scenario: The market moves while the member is away
      Given order "A" trades 100
      And the member's book for ACME from soupbintcp is
        | side | quantity | price |
        | bid  | 9900     | 24.99 |
      When the member loses its connection to soupbintcp
      And order "A" trades 200
      And order "A" trades 400
      And the member connects to soupbintcp again
      Then the member's book for ACME from soupbintcp is
        | side | quantity | price |
        | bid  | 9300     | 24.99 |
      When the member loses its connection to soupbintcp
      And 40 random adds and executions happen in ACME
      And the member connects to soupbintcp again
      Then the member's book for ACME from soupbintcp is the venue's

    Scenario: The connection is cut in the middle of a packet
      Given what soupbintcp sends the member is held back
      When order "A" trades 100
      And order "A" trades 200
      And order "A" trades 400
      And what soupbintcp held back is cut off in the middle of a message
      And the member connects to soupbintcp again
      Then the member's book for ACME from soupbintcp is
        | side | quantity | price |
        | bid  | 9300     | 24.99 |

  @BX-SOUP-05
  Rule: Each side sends its own heartbeat after an idle second, and heartbeats are not counted
    Source: SoupBinTCP 3.00, heartbeats

    @realtime
    Scenario: The member keeps its connection alive
      Then the member sends soupbintcp a heartbeat within 15 seconds

    @realtime
    @advisory
    Scenario: The member's heartbeats come about every second
      Then the member sends soupbintcp a heartbeat within 3 seconds

    Scenario: The server's heartbeats do not move the member's place
      When soupbintcp sends the member the packet "\x00\x01H\x00\x01H"
      And order "A" trades 100
      Then the member's book for ACME from soupbintcp is
        | side | quantity | price |
        | bid  | 9900     | 24.99 |
      When the member loses its connection to soupbintcp
      And order "A" trades 200
      And order "A" trades 400
      And the member connects to soupbintcp again
      Then the member's book for ACME from soupbintcp is
        | side | quantity | price |
        | bid  | 9300     | 24.99 |

  @BX-SOUP-06
  Rule: Debug packets are ignored, and Logout Request and End of Session end the connection
    Source: SoupBinTCP 3.00, debug, logout and end of session packets

    Scenario: A debug packet is neither a message nor counted
      When soupbintcp sends the member the packet "\x00\x10+Sent for a test"
      And order "A" trades 100
      Then the member's book for ACME from soupbintcp is
        | side | quantity | price |
        | bid  | 9900     | 24.99 |
      When the member loses its connection to soupbintcp
      And order "A" trades 200
      And order "A" trades 400
      And the member connects to soupbintcp again
      Then the member's book for ACME from soupbintcp is
        | side | quantity | price |
        | bid  | 9300     | 24.99 |

    @advisory
    Scenario: The member says that it is leaving
      When the member logs out of soupbintcp
      Then the member has sent soupbintcp a logout request
