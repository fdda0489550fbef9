@equiduct
@venue
Feature: The ITCHMD session

  @EQ-SOUP-01
  Rule: Every packet is ASCII and ends in a line feed, however TCP splits or joins them
    Source: Equiduct ITCHMD Specification 1.19, sections 3.1 and 4

    Scenario: A login arrives one byte at a time
      Given a reader connects to hybridbook-1
      When the reader sends "LBRK1  demo                         1\x0a" one byte at a time
      Then the reader's login is accepted at sequence number 1

    Scenario: A login and a logout arrive in one piece
      Given a reader connects to hybridbook-1
      When the reader sends "LBRK1  demo                         1\x0aR\x0aO\x0a"
      Then the reader's login is accepted at sequence number 1
      And the reader is disconnected

    Scenario: A login is not read before its line feed
      Given a reader connects to hybridbook-1
      When the reader sends "LBRK1  demo                         1"
      Then all else that the reader is sent is ""

    Scenario: A sequenced packet is an S, printable ASCII and a line feed
      Given a reader is logged in to hybridbook-1 for live messages
      When BRK1 bids for 100 GMBBb at 22.40
      Then the reader is sent a packet with these bytes:
        | field      | offset | length | bytes      |
        | Type       | 0      | 1      | "S"        |
        | Add Order  | 1      | 48     | /^[ -~]+$/ |
        | Terminator | 49     | 1      | 0x0a       |

  @EQ-SOUP-02
  Rule: Text is padded on the right and integers on the left, with spaces
    Source: Equiduct ITCHMD Specification 1.19, section 3.1

    @ruling
    Scenario: A short symbol, a small quantity and a low price
      When BRK1 bids for 7 GMBBb at 22.40
      Then the last Add Order on hybridbook-1 has these bytes:
        | field        | offset | length | bytes         |
        | Timestamp    | 0      | 11     | "28800000000" |
        | Message type | 11     | 1      | "A"           |
        | Order ID     | 12     | 12     | /^\w{12}$/    |
        | Side         | 24     | 1      | "B"           |
        | Quantity     | 25     | 6      | "     7"      |
        | Instrument   | 31     | 6      | "GMBBb "      |
        | Price        | 37     | 10     | "    224000"  |
        | Display flag | 47     | 1      | "Y"           |

    Scenario: A username that is padded on the left is not known
      Given a reader connects to hybridbook-1
      When the reader sends "L  BRK1demo                         1\x0a"
      Then all else that the reader is sent is "JA\x0a"

  @EQ-SOUP-03
  Rule: Login Accepted gives the session and the number of the next message
    Source: Equiduct ITCHMD Specification 1.19, sections 4.1.1 and 4.2.1

    Scenario: A login that fills every field is read at the stated offsets
      Given the venue has these settings:
        """
        logins: { READER: { password: tenletters } }
        """
      And a reader connects to hybridbook-1
      When the reader sends "LREADERtenletters                   2\x0a"
      Then the reader is sent a packet with these bytes:
        | field        | offset | length | bytes        |
        | Message type | 0      | 1      | "A"          |
        | Session ID   | 1      | 10     | /^\w+ *$/    |
        | Sequence     | 11     | 10     | "         2" |
        | Terminator   | 21     | 1      | 0x0a         |

  @EQ-SOUP-04
  Rule: Login Rejected gives A for bad credentials and S for a bad session
    Source: Equiduct ITCHMD Specification 1.19, section 4.2.2

    Scenario Outline: A wrong <field>
      When a reader logs in to hybridbook-1 with:
        | <field> |
        | WRONG   |
      Then all else that the reader is sent is "J<reason>\x0a"
      And the reader is disconnected

      Examples:
        | field     | reason |
        | username  | A      |
        | password  | A      |
        | sessionId | S      |

  @EQ-SOUP-05
  Rule: A blank session is the current one; sequence 0 is live only, 1 the whole day, and N from N
    Source: Equiduct ITCHMD Specification 1.19, section 4.1.1

    Scenario: Sequence 0 skips what has been published
      Given BRK1 bids for 110 GMBBb at 22.40
      And a reader is logged in to hybridbook-1 for live messages
      When BRK1 bids for 120 GMBBb at 22.40
      Then the reader is sent
        | message   | quantity |
        | Add Order | 120      |

    Scenario Outline: Sequence <sequence> begins with a <message>
      When a reader logs in to hybridbook-1 with:
        | sessionId | sequence   |
        | (empty)   | <sequence> |
      Then the reader's login is accepted at sequence number <sequence>
      And the reader is sent
        | message   |
        | <message> |

      Examples:
        | sequence | message        |
        | 1        | System Event   |
        | 2        | Trading Status |

    @ruling
    Scenario: A number beyond the last message starts at the next one
      Given a reader logs in to hybridbook-1 for live messages, and is given {session} and {next}
      When a reader logs in to hybridbook-1 with:
        | sequence |
        | 99999    |
      Then the reader's login is accepted for {session} at {next}

  @EQ-SOUP-06
  Rule: Sequence numbers are implied: they start at 1 and count sequenced packets only
    Source: Equiduct ITCHMD Specification 1.19, section 4.2.5

    Scenario: Heartbeats and logins take no number
      Given a reader logs in to hybridbook-1 for live messages, and is given {session} and {next}
      And 3 seconds pass
      And a reader is logged in to hybridbook-1 for live messages
      When a reader logs in to hybridbook-1 with:
        | sequence |
        | 0        |
      Then the reader's login is accepted for {session} at {next}

    Scenario: The number that a login is given is one more than the messages so far
      Given BRK1 bids for 110 GMBBb at 22.40
      And a reader logs in to hybridbook-1 for live messages, and is given {session} and {next}
      When a reader logs in to hybridbook-1 with:
        | sequence |
        | 1        |
      Then the reader's login is accepted at sequence number 1
      And the reader is sent one message for each number below {next}

  @EQ-SOUP-07
  Rule: A reader that logs in with its session and position neither loses nor repeats a message
    Source: Equiduct ITCHMD Specification 1.19, section 3.5

    @ruling
    Scenario: The replay runs on into live messages
      Given BRK1 bids for 110 GMBBb at 22.40
      And a reader logs in to hybridbook-1 for live messages, and is given {session} and {next}
      And the reader sends "O\x0a"
      And BRK1 bids for 120 GMBBb at 22.40
      And BRK1 bids for 130 GMBBb at 22.40
      When a reader logs in to hybridbook-1 with:
        | sessionId | sequence |
        | {session} | {next}   |
      And BRK1 bids for 140 GMBBb at 22.40
      Then the reader's login is accepted for {session} at {next}
      And the reader is sent
        | message   | quantity |
        | Add Order | 120      |
        | Add Order | 130      |
        | Add Order | 140      |
      And all else that the reader is sent is ""

  @EQ-SOUP-08
  Rule: When a session is gone, a reader starts over as at the start of a day
    Source: Equiduct ITCHMD Specification 1.19, section 3.5

    Scenario: After an outage the old session is refused, and the new one holds the book
      Given BRK1 bids for 110 GMBBb at 22.40
      And BRK2 sells 30 GMBBb at 22.40
      And a reader logs in to hybridbook-1 for live messages, and is given {session} and {next}
      When market control runs "restart-feeds"
      Then the reader is disconnected
      And the Add Order messages on hybridbook-1 are
        | message   | quantity | price |
        | Add Order | 80       | 22.40 |
      When a reader logs in to hybridbook-1 with:
        | sessionId | sequence |
        | {session} | {next}   |
      Then all else that the reader is sent is "JS\x0a"

  @EQ-SOUP-09
  Rule: A new day's session opens with a snapshot of the live orders
    Source: Equiduct ITCHMD Specification 1.19, section 3.4

    Scenario: A GTC order is in the snapshot, and a Day order is not
      Given BRK1 has order "A" to buy 110 GMBBb at 22.40
      And BRK1 has GTC order "B" to buy 120 GMBBb at 22.41
      And a reader logs in to hybridbook-1 for live messages, and is given {session} and {next}
      When the next trading day begins
      Then the Add Order messages on hybridbook-1 are
        | message   | quantity | price |
        | Add Order | 120      | 22.41 |
      When a reader logs in to hybridbook-1 with:
        | sessionId |
        | {session} |
      Then all else that the reader is sent is "JS\x0a"

  @EQ-SOUP-10
  Rule: The server sends heartbeats when idle, and may drop a reader after 15 silent seconds
    Source: Equiduct ITCHMD Specification 1.19, sections 4.1.3 and 4.2.3

    Background:
      Given a reader is logged in to hybridbook-1 for live messages

    @ruling
    Scenario: A heartbeat follows each idle second
      When 2.5 seconds pass
      Then all else that the reader is sent is "H\x0aH\x0a"

    Scenario: A silent reader is dropped after 15 seconds, and not before
      When 14.5 seconds pass
      Then the reader is still connected
      When 1 second passes
      Then the reader is disconnected

    Scenario: A heartbeat keeps the session
      When 14 seconds pass
      And the reader sends "R\x0a"
      And 14 seconds pass
      Then the reader is still connected

  @EQ-SOUP-11
  Rule: A logout has no reply: the server closes the connection
    Source: Equiduct ITCHMD Specification 1.19, section 4.1.2

    Scenario: A reader logs out
      Given a reader is logged in to hybridbook-1 for live messages
      When the reader sends "O\x0a"
      Then the reader is disconnected
      And all else that the reader is sent is ""

  @EQ-SOUP-12
  Rule: Debug packets are ignored
    Source: Equiduct ITCHMD Specification 1.19, sections 4.1.4 and 4.2.4

    Scenario: Debug packets come before and after a login
      Given a reader connects to hybridbook-1
      When the reader sends "+Logging in\x0aLBRK1  demo                         0\x0a+O\x0a"
      Then the reader's login is accepted for {session} at {next}
      And all else that the reader is sent is ""
      And the reader is still connected

  @EQ-SOUP-14
  Rule: Instruments are split over four trading groups, each on its own port
    Source: Equiduct ITCHMD Specification 1.19, section 3.6

    Scenario: Each order appears on its own group's port, and on no other
      When BRK1 bids for 100 GMBBb at 22.40
      And BRK1 bids for 100 IVVBb at 41.00
      And BRK1 bids for 100 DREId at 64.00
      And BRK1 bids for 100 VIERa at 80.00
      Then hybridbook-1 publishes
        | message   | instrument |
        | Add Order | GMBBb      |
      And hybridbook-2 publishes
        | message   | instrument |
        | Add Order | IVVBb      |
      And hybridbook-3 publishes
        | message   | instrument |
        | Add Order | DREId      |
      And hybridbook-4 publishes
        | message   | instrument |
        | Add Order | VIERa      |
