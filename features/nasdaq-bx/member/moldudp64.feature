@nasdaq-bx
@member
@market-data
@uses:moldudp64
Feature: A MoldUDP64 receiver
  One order trades in parts of different sizes, so that each message that is lost or repeated shows in the book.

  Background:
    Given the member follows ACME on moldudp64
    And order "A" arrives to buy 10000 ACME at 24.99

  @BX-MOLD-01
  Rule: A packet holds a count of messages, each with a length, and it is the messages that are numbered
    Source: MoldUDP64 1.00, downstream packet

    Scenario: Packets of one message and of several
      Given the member's packets are held back
      When order "A" trades 100
      And order "A" trades 200
      And order "A" trades 400
      And order "A" trades 800
      And the held messages are cut into 4 parts, and the member is sent "1-3, 4"
      Then the member's book for ACME from moldudp64 is
        | side | quantity | price |
        | bid  | 8500     | 24.99 |
      Given the member's packets are held back
      When 60 random adds and executions happen in ACME
      And the held messages are cut into 3 parts, and the member is sent "1-2, 3"
      Then the member's book for ACME from moldudp64 is the venue's

  @BX-MOLD-02
  Rule: A heartbeat has the count 0, the end of session the count 0xFFFF, and neither uses a number
    Source: MoldUDP64 1.00, heartbeats and end of session

    Scenario: The message after a heartbeat has the heartbeat's number
      Given the member's packets are held back
      When order "A" trades 100
      And the held messages are cut into 1 part, and the member is sent "1, a heartbeat, a heartbeat"
      And order "A" trades 200
      Then the member's book for ACME from moldudp64 is
        | side | quantity | price |
        | bid  | 9700     | 24.99 |

  @BX-MOLD-03
  Rule: A gap, also one that only a heartbeat shows, is filled by a request to the re-request server
    Source: MoldUDP64 1.00, request packet

    Scenario Outline: <case>
      Given the member's packets are held back
      When order "A" trades 100
      And order "A" trades 200
      And order "A" trades 400
      And order "A" trades 800
      And the held messages are cut into 4 parts, and the member is sent "<packets>"
      Then the member asks for every message that it has missed
      And the member's book for ACME from moldudp64 is
        | side | quantity | price |
        | bid  | 8500     | 24.99 |
      And the member's messages keep to the rule

      Examples:
        | case                                                | packets          |
        | A packet is lost, and the next holds several        | 1, 3-4           |
        | Two packets are lost apart                          | 2, 4             |
        | Only a heartbeat shows that the last packet is lost | 1-3, a heartbeat |

    @realtime
    Scenario: The reply is lost too
      Given the member's packets are held back
      And the next reply to a request will be lost
      When 40 random adds and executions happen in ACME
      And the held messages are cut into 4 parts, and the member is sent "1, 3, 4"
      Then the member asks for every message that it has missed
      And the member's book for ACME from moldudp64 is the venue's

  @BX-MOLD-04
  Rule: A reply holds only the whole messages that fit one packet, so the member asks again for the rest
    Source: MoldUDP64 1.00, request packet

    Scenario: A gap of several packets
      Given the member's packets are held back
      When 200 random adds and executions happen in ACME
      And the held messages are cut into 10 parts, and the member is sent "1, 10"
      Then the member asks for every message that it has missed
      And the member's book for ACME from moldudp64 is the venue's

  @BX-MOLD-05
  Rule: Packets that are repeated, overlap or change places are applied once, and in order
    Source: MoldUDP64 1.00, downstream packet

    Scenario Outline: <case>
      Given the member's packets are held back
      When order "A" trades 100
      And order "A" trades 200
      And order "A" trades 400
      And order "A" trades 800
      And the held messages are cut into 4 parts, and the member is sent "<packets>"
      And order "A" trades 1600
      Then the member's book for ACME from moldudp64 is
        | side | quantity | price |
        | bid  | 6900     | 24.99 |

      Examples:
        | case                                       | packets              |
        | Each packet comes twice                    | 1, 1, 2, 2, 3-4, 3-4 |
        | An old packet comes again after newer ones | 1-2, 3, 4, 1-2       |
        | Packets overlap                            | 1-2, 2-3, 1-4        |

    Scenario: An execution overtakes its order
      Given the member's packets are held back
      When order "B" arrives to sell 700 ACME at 25.01
      And order "B" trades 300
      And the held messages are cut into 2 parts, and the member is sent "2, 1"
      Then the member's book for ACME from moldudp64 is
        | side  | quantity | price |
        | bid   | 10000    | 24.99 |
        | offer | 400      | 25.01 |
      Given the member's packets are held back
      When 80 random adds and executions happen in ACME
      And the held messages are cut into 8 parts, and the member is sent "2, 1, 4-5, 3-4, 3, 8, 7, 6-7, 1"
      Then the member's book for ACME from moldudp64 is the venue's

  @BX-MOLD-06
  @advisory
  Rule: Packets of another session are not applied
    Source: MoldUDP64 1.00, receiver example

    Scenario: Another session's order has the number that the member expects
      When the member is sent a packet of session "OTHER", with the number that it expects and this message:
        | field                  | bytes              |
        | Message Type           | "A"                |
        | Timestamp              | 0x00000000         |
        | Order Reference Number | 0x0000000070000001 |
        | Buy/Sell Indicator     | "S"                |
        | Shares                 | 0x00000309         |
        | Stock                  | "ACME  "           |
        | Price                  | 0x000493E0         |
        | Display                | "Y"                |
      And order "A" trades 100
      Then the member's book for ACME from moldudp64 is
        | side | quantity | price |
        | bid  | 9900     | 24.99 |
