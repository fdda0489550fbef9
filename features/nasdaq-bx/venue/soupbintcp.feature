@nasdaq-bx
@venue
Feature: The SoupBinTCP server
  At 10:00 on 11 June 2025 the session is BX250611 and has 95 messages: 15 at 07:00, 2 at 08:00, 72 in the
  two minutes before the open, and 6 at the open.

  @BX-SOUP-01
  Rule: A packet is a 2-byte length, a type and a payload, however TCP splits or joins it
    Source: SoupBinTCP 3.00, packet format

    Scenario: Sequenced Data holds exactly one message
      Given a reader is logged in to soupbintcp for live messages
      When order "A" arrives to buy 100 ACME at 24.00
      Then the reader is sent a packet with these bytes:
        | field         | offset | length | bytes         |
        | Packet Length | 0      | 2      | 0x0006        |
        | Packet Type   | 2      | 1      | "S"           |
        | Message       | 3      | 5      | 0x54 00008CA0 |

    Scenario: A login that comes a byte at a time
      Given a reader connects to soupbintcp
      When the reader sends "\x00\x2fLBRK1  demo                                   0" one byte at a time
      Then the reader's login is accepted at sequence number 96

    Scenario: Three packets in one write
      Given a reader connects to soupbintcp
      When the reader sends "\x00\x03+hi\x00\x2fLBRK1  demo                                   0\x00\x01O"
      Then the reader's login is accepted at sequence number 96
      And the reader is disconnected

    @ruling
    Scenario: A packet of an unknown type is ignored, and one without a type ends the connection
      Given a reader is logged in to soupbintcp for live messages
      When the reader sends "\x00\x02?!\x00\x02Ux"
      Then the reader is still connected
      When the reader sends "\x00\x00"
      Then the reader is disconnected

  @BX-SOUP-02
  Rule: Login Request, Login Accepted and Login Rejected have the stated widths and padding
    Source: SoupBinTCP 3.00, login packets

    Scenario Outline: Login Accepted, for a request that is <how>
      Given a reader connects to soupbintcp
      When the reader sends <request>
      Then the reader is sent a packet with these bytes:
        | field           | offset | length | bytes                  |
        | Packet Length   | 0      | 2      | 0x001F                 |
        | Packet Type     | 2      | 1      | "A"                    |
        | Session         | 3      | 10     | "  BX250611"           |
        | Sequence Number | 13     | 20     | "                  96" |

      Examples:
        | how                    | request                                                   |
        | padded on the left     | "\x00\x2fLBRK1  demo        BX250611                  96" |
        | padded on the right    | "\x00\x2fLBRK1  demo      BX250611  96                  " |
        | in another letter case | "\x00\x2fLbrk1  DEMO                                  96" |

    Scenario Outline: Login Rejected, for a wrong <field>
      When a reader logs in to soupbintcp with:
        | <field> |
        | WRONG   |
      Then the reader is sent a packet with these bytes:
        | field              | offset | length | bytes      |
        | Packet Length      | 0      | 2      | 0x0002     |
        | Packet Type        | 2      | 1      | "J"        |
        | Reject Reason Code | 3      | 1      | "<reason>" |
      And the reader is disconnected

      Examples:
        | field     | reason |
        | username  | A      |
        | password  | A      |
        | sessionId | S      |

  @BX-SOUP-03
  Rule: The requested session and number pick where the stream starts, and Login Accepted says where it does
    Source: SoupBinTCP 3.00, login packets

    Scenario: A replay from the middle runs on into live messages
      When a reader logs in to soupbintcp with:
        | sessionId | sequence |
        | BX250611  | 95       |
      And order "A" arrives to buy 100 ACME at 24.00
      Then the reader's login is accepted at sequence number 95
      And the reader is sent
        | message     | stock |
        | Cross Trade | HIGH  |
        | Seconds     |       |
        | Add Order   | ACME  |

    @ruling
    Scenario Outline: With <setting>, a request for <asked> starts at <given>
      Given the venue has these settings:
        """
        soupbintcp: { <setting> }
        """
      When a reader logs in to soupbintcp with:
        | sequence |
        | <asked>  |
      Then the reader's login is accepted at sequence number <given>

      Examples:
        | setting           | asked | given |
        | zero: next        | 0     | 96    |
        | zero: latest      | 0     | 95    |
        | beyondEnd: next   | 500   | 96    |
        | beyondEnd: reject | 96    | 96    |

    @ruling
    Scenario: A request beyond the end can be refused instead
      Given the venue has these settings:
        """
        soupbintcp: { beyondEnd: reject }
        """
      When a reader logs in to soupbintcp with:
        | sequence |
        | 97       |
      Then all else that the reader is sent is "\x00\x02JS"

  @BX-SOUP-04
  Rule: A client that resumes at its next number neither loses nor repeats a message
    Source: SoupBinTCP 3.00, recovery

    Scenario: What was published during an outage is waiting
      Given a reader is logged in to soupbintcp for live messages
      And order "A" arrives to buy 100 ACME at 24.00
      When market control runs "disconnect"
      Then the reader is disconnected
      When order "A" is deleted
      And a reader logs in to soupbintcp with:
        | sessionId | sequence |
        | BX250611  | 98       |
      Then the reader's login is accepted at sequence number 98
      And the reader is sent
        | message      | reference |
        | Order Delete | "A"       |
      And all else that the reader is sent is ""

  @BX-SOUP-05
  Rule: The server sends a heartbeat after each idle second, and drops a client that is silent for 15
    Source: SoupBinTCP 3.00, heartbeats

    Scenario: Heartbeats fill a silence, and use no number
      Given a reader is logged in to soupbintcp for live messages
      When 0.9 seconds pass
      Then all else that the reader is sent is ""
      When 1.2 seconds pass
      Then all else that the reader is sent is "\x00\x01H\x00\x01H"
      When a reader logs in to soupbintcp with:
        | sequence |
        | 0        |
      Then the reader's login is accepted at sequence number 96

    Scenario: A client's heartbeat gives it another 15 seconds
      Given a reader is logged in to soupbintcp for live messages
      When 14 seconds pass
      And the reader sends "\x00\x01R"
      And 14.9 seconds pass
      Then the reader is still connected
      And the reader is disconnected

    Scenario: A connection gets 30 seconds to log in
      Given a reader connects to soupbintcp
      When 29.9 seconds pass
      Then the reader is still connected
      And the reader is disconnected
      And all else that the reader is sent is ""

  @BX-SOUP-06
  Rule: Debug packets are ignored, and Logout Request and End of Session end the connection
    Source: SoupBinTCP 3.00, debug, logout and end of session packets

    Scenario: A debug packet gets no answer, and a logout only the close
      Given a reader is logged in to soupbintcp for live messages
      When the reader sends "\x00\x06+hello"
      Then the reader is still connected
      When the reader sends "\x00\x01O"
      Then the reader is disconnected
      And all else that the reader is sent is ""

    Scenario: A session that has ended cannot be joined again
      Given the market clock moves to "19:30"
      And a reader is logged in to soupbintcp for live messages
      When the market clock moves to "20:00"
      Then all else that the reader is sent is "\x00\x01Z"
      And the reader is disconnected
      When a reader logs in to soupbintcp with:
        | sessionId |
        | BX250611  |
      Then all else that the reader is sent is "\x00\x02JS"
      When the next trading day begins
      And a reader logs in to soupbintcp with:
        | sessionId |
        | BX250612  |
      Then the reader's login is accepted at sequence number 1
