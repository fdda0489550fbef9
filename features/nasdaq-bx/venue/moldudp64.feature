@nasdaq-bx
@venue
Feature: The MoldUDP64 publisher and re-request server
  At 10:00 on 11 June 2025 the session is BX250611 and has 95 messages. The first two are a Seconds and a
  System Event, and five Stock Directory messages of 18 bytes follow them.

  @BX-MOLD-01
  Rule: A packet is a session, a 64-bit sequence number, a count and messages that each have a length
    Source: MoldUDP64 1.00, downstream packet

    Scenario: The layout of a packet
      Given a listener has joined moldudp64
      When an emergency market condition halts trading
      Then the listener is sent one packet, with these bytes:
        | field           | offset | length | bytes              |
        | Session         | 0      | 10     | "BX250611  "       |
        | Sequence Number | 10     | 8      | 0x0000000000000060 |
        | Message Count   | 18     | 2      | 0x0002             |
        | Message Length  | 20     | 2      | 0x0005             |
        | Message Data    | 22     | 5      | 0x54 00008CA0      |
        | Message Length  | 27     | 2      | 0x0006             |
        | Message Data    | 29     | 6      | 0x53 00000000 41   |

    Scenario: Both transports carry the same messages under the same numbers
      When a listener is sent the whole session on moldudp64
      And 500 random events happen in ACME
      Then the listener has the messages of soupbintcp, under the same numbers

  @BX-MOLD-02
  Rule: A heartbeat has the count 0 and the next sequence number, and the end of session the count 0xFFFF
    Source: MoldUDP64 1.00, heartbeats and end of session

    Scenario: A heartbeat comes after each idle second, and uses no number
      Given a listener has joined moldudp64
      When 2.5 seconds pass
      And an emergency market condition halts trading
      Then the listener is sent these packets:
        | session  | sequence | count | size |
        | BX250611 | 96       | 0     | 20   |
        | BX250611 | 96       | 0     | 20   |
        | BX250611 | 96       | 2     | 35   |

    Scenario: The end of session takes the place of heartbeats, and requests are still served
      The rest of the day is 360 messages before the close, 6 at it, and 2 each for E and C.

      Given the market clock moves to "19:30"
      And a listener has joined moldudp64
      When the market clock moves to "20:00"
      And 1.5 seconds pass
      And the listener sends a request with these bytes:
        | field                   | bytes              |
        | Session                 | "BX250611  "       |
        | Sequence Number         | 0x00000000000001D1 |
        | Requested Message Count | 0x0001             |
      Then the listener is sent these packets:
        | session  | sequence | count | size |
        | BX250611 | 466      | 65535 | 20   |
        | BX250611 | 466      | 65535 | 20   |
        | BX250611 | 465      | 1     | 28   |

  @BX-MOLD-03
  Rule: The re-request server answers a request with the messages that it names
    Source: MoldUDP64 1.00, request packet

    Scenario: Lost messages are sent again
      Given a listener has joined moldudp64
      And market control runs "lose-packets"
      When an emergency market condition halts trading
      And 1.5 seconds pass
      Then the listener is sent these packets:
        | session  | sequence | count | size |
        | BX250611 | 98       | 0     | 20   |
      When the listener sends a request with these bytes:
        | field                   | bytes              |
        | Session                 | "BX250611  "       |
        | Sequence Number         | 0x0000000000000061 |
        | Requested Message Count | 0x0009             |
      Then the listener is sent one packet, with these bytes:
        | field           | offset | length | bytes              |
        | Session         | 0      | 10     | "BX250611  "       |
        | Sequence Number | 10     | 8      | 0x0000000000000061 |
        | Message Count   | 18     | 2      | 0x0001             |
        | Message Length  | 20     | 2      | 0x0006             |
        | Message Data    | 22     | 6      | 0x53 00000000 41   |

    @ruling
    Scenario Outline: A request <fault> gets no answer
      Given a listener has joined moldudp64
      When the listener sends a request with these bytes:
        | field                   | bytes      |
        | Session                 | <session>  |
        | Sequence Number         | <sequence> |
        | Requested Message Count | <count>    |
      Then the listener is sent no packet

      Examples:
        | fault                   | session      | sequence           | count  |
        | for another session     | "BX250610  " | 0x0000000000000001 | 0x0001 |
        | for number 0            | "BX250611  " | 0x0000000000000000 | 0x0001 |
        | for the next number     | "BX250611  " | 0x0000000000000060 | 0x0001 |
        | for a number above 2^32 | "BX250611  " | 0x0000000100000001 | 0x0001 |
        | for no messages         | "BX250611  " | 0x0000000000000001 | 0x0000 |
        | that is too short       | "BX250611  " | 0x0000000000000001 | 0x01   |

  @BX-MOLD-04
  Rule: A reply holds only the whole messages that fit one packet
    Source: MoldUDP64 1.00, request packet

    Scenario Outline: A packet of at most <limit> bytes
      Given the venue has these settings:
        """
        moldudp64: { packetSize: <limit> }
        """
      And a listener has joined moldudp64
      When the listener sends a request with these bytes:
        | field                   | bytes              |
        | Session                 | "BX250611  "       |
        | Sequence Number         | 0x0000000000000001 |
        | Requested Message Count | 0x005F             |
      Then the listener is sent these packets:
        | session  | sequence | count   | size   |
        | BX250611 | 1        | <count> | <size> |

      Examples:
        | limit | count | size |
        | 94    | 4     | 75   |
        | 95    | 5     | 95   |
