@equiduct
@member
@market-data
@uses:itchmd
Feature: The ITCHMD session

  Background:
    Given the member starts in step with hybridbook-1 in GMBBb

  @EQ-SOUP-03
  Rule: A Login Request has its fields at the stated offsets
    Source: Equiduct ITCHMD Specification 1.19, section 4.1.1

    Scenario: The member logs in
      Then the member's messages keep to the rule

  @EQ-SOUP-01
  Rule: A packet ends at its line feed, however TCP splits or joins them
    Source: Equiduct ITCHMD Specification 1.19, sections 3.1 and 4

    Scenario Outline: Messages arrive <how>
      Given what hybridbook-1 sends the member is held back
      When another firm makes 12 random moves in GMBBb from 22.40 to 22.50
      And what hybridbook-1 held back arrives <how>
      Then the member's book for GMBBb from hybridbook-1 is the venue's
      And the member's messages keep to the rule

      Examples:
        | how                         |
        | in one piece                |
        | in pieces of up to 11 bytes |

  @EQ-SOUP-02
  Rule: Text is padded on the right and integers on the left, with spaces
    Source: Equiduct ITCHMD Specification 1.19, section 3.1

    Scenario: The member pads its login, and reads numbers of every width
      When another firm bids for 7 GMBBb at 22.40
      And another firm offers 999999 GMBBb at 22.50
      Then the member's book for GMBBb from hybridbook-1 is
        | side  | quantity | price |
        | bid   | 7        | 22.40 |
        | offer | 999999   | 22.50 |
      And the member's messages keep to the rule

  @EQ-SOUP-05
  Rule: A member that joins during the day asks for the messages before it
    Source: Equiduct ITCHMD Specification 1.19, section 4.1.1

    Scenario: Orders were entered before the member's first login to a session
      Given the next trading day begins
      And another firm has 6 random bids in GMBBb from 22.40 to 22.45
      When the member connects to hybridbook-1 again
      Then the member's book for GMBBb from hybridbook-1 is the venue's

  @EQ-SOUP-06
  Rule: Sequence numbers count sequenced packets only
    Source: Equiduct ITCHMD Specification 1.19, section 4.2.5

    Scenario: Heartbeats and debug packets do not move the member's position
      Given another firm has 3 random bids in GMBBb from 22.40 to 22.45
      And hybridbook-1 sends the member the packet "H\x0aH\x0a+Not counted\x0aH\x0a"
      And another firm has 3 random offers in GMBBb from 22.47 to 22.52
      And the member's book for GMBBb from hybridbook-1 is the venue's
      When the member loses its connection to hybridbook-1
      And another firm has 6 random bids in GMBBb from 22.40 to 22.45
      And the member connects to hybridbook-1 again
      Then the member's book for GMBBb from hybridbook-1 is the venue's

  @EQ-SOUP-07
  Rule: After a disconnect the member neither loses nor repeats a message
    Source: Equiduct ITCHMD Specification 1.19, section 3.5

    @ruling
    Scenario: The connection is cut in the middle of a message, and trading goes on
      Given another firm makes 8 random moves in GMBBb from 22.40 to 22.50
      And what hybridbook-1 sends the member is held back
      And another firm has 6 random bids in GMBBb from 22.30 to 22.35
      When what hybridbook-1 held back is cut off in the middle of a message
      And another firm makes 8 random moves in GMBBb from 22.40 to 22.50
      And the member connects to hybridbook-1 again
      Then the member's book for GMBBb from hybridbook-1 is the venue's
      And the member's volume for GMBBb from hybridbook-1 is the venue's

    @ruling
    Scenario: The last message before the cut was an execution, which must not be applied again
      Given another firm offers 500 GMBBb at 22.47
      And a third firm buys 120 GMBBb at 22.47
      And the member's book for GMBBb from hybridbook-1 is the venue's
      When the member loses its connection to hybridbook-1
      And another firm has 2 random bids in GMBBb from 22.40 to 22.45
      And the member connects to hybridbook-1 again
      Then the member's book for GMBBb from hybridbook-1 is the venue's

  @EQ-SOUP-08
  @EQ-SOUP-04
  Rule: When its session is refused as gone, the member starts over as at the start of a day
    Source: Equiduct ITCHMD Specification 1.19, sections 3.5 and 4.2.2

    Scenario: The feed restarts while the member is away
      Given another firm has order "A" to buy 100 GMBBb at 22.46
      And another firm has 4 random offers in GMBBb from 22.47 to 22.52
      And the member's book for GMBBb from hybridbook-1 is the venue's
      When the member loses its connection to hybridbook-1
      And another firm cancels order "A"
      And market control runs "restart-feeds"
      And another firm has 2 random bids in GMBBb from 22.40 to 22.45
      And the member connects to hybridbook-1 again
      Then the member's book for GMBBb from hybridbook-1 is the venue's
      # The new session does not hold the day's earlier trades, so later scenarios get a day of their own.
      When the next trading day begins

  @EQ-SOUP-09
  Rule: On a new day the member forgets yesterday's book, and takes the snapshot
    Source: Equiduct ITCHMD Specification 1.19, section 3.4

    Scenario: One order lasts the night, and the member never sees the others go
      Given another firm has GTC order "A" to buy 120 GMBBb at 22.41
      And another firm has 4 random offers in GMBBb from 22.47 to 22.52
      And the member's book for GMBBb from hybridbook-1 is the venue's
      When the member loses its connection to hybridbook-1
      And the next trading day begins
      And the member connects to hybridbook-1 again
      Then the member's book for GMBBb from hybridbook-1 is
        | side | quantity | price |
        | bid  | 120      | 22.41 |

  @EQ-SOUP-10
  Rule: The member sends a heartbeat at least every 15 seconds, and accepts the server's
    Source: Equiduct ITCHMD Specification 1.19, sections 4.1.3 and 4.2.3

    @realtime
    Scenario: The feed is idle
      Then the member sends hybridbook-1 a heartbeat within 16 seconds
      When another firm has 2 random bids in GMBBb from 22.40 to 22.45
      Then the member's book for GMBBb from hybridbook-1 is the venue's

  @EQ-SOUP-11
  Rule: The member leaves with a Logout Request, and waits for no reply
    Source: Equiduct ITCHMD Specification 1.19, section 4.1.2

    @advisory
    Scenario: The member logs out
      When the member logs out of hybridbook-1
      Then the member has sent hybridbook-1 a logout request

  @EQ-SOUP-12
  Rule: Debug packets are ignored
    Source: Equiduct ITCHMD Specification 1.19, section 4.2.4

    Scenario: One is empty, and one looks like an order
      When hybridbook-1 sends the member the packet "+\x0a+28800000000ADEBUG0000001B   100GMBBb     224600Y\x0a"
      And another firm has 3 random bids in GMBBb from 22.40 to 22.45
      Then the member's book for GMBBb from hybridbook-1 is the venue's

  @EQ-SOUP-13
  Rule: Unknown message types are skipped, and so are extra bytes at the end of a known one
    Source: Equiduct ITCHMD Specification 1.19, section 3.1

    Scenario: A message of a new type still takes a sequence number
      When hybridbook-1 publishes the bytes "28800000000QFUTURE000001B   100GMBBb     224600Y"
      And another firm has 3 random bids in GMBBb from 22.40 to 22.45
      Then the member's book for GMBBb from hybridbook-1 is the venue's
      When the member loses its connection to hybridbook-1
      And another firm has 2 random offers in GMBBb from 22.47 to 22.52
      And the member connects to hybridbook-1 again
      Then the member's book for GMBBb from hybridbook-1 is the venue's

    Scenario: An Add Order and two Order Cancels have grown
      When hybridbook-1 publishes the bytes "28800000000ALONGER000001B   300GMBBb     224600Y123 NEW"
      And hybridbook-1 publishes the bytes "28800000000XLONGER000001   12045"
      Then the member's book for GMBBb from hybridbook-1 is
        | side | quantity | price |
        | bid  | 180      | 22.46 |
      When hybridbook-1 publishes the bytes "28800000000XLONGER000001   1807"
      Then the member's book for GMBBb from hybridbook-1 is the venue's

  @EQ-SOUP-14
  Rule: A member that wants every instrument reads all four trading groups' ports
    Source: Equiduct ITCHMD Specification 1.19, section 3.6

    Scenario Outline: <symbol> comes from <feed>
      Given the member is connected to <feed>
      When another firm has 4 random bids in <symbol> from <low> to <high>
      Then the member's book for <symbol> from <feed> is the venue's

      Examples:
        | feed         | symbol | low   | high  |
        | hybridbook-2 | IVVBb  | 41.0  | 41.2  |
        | hybridbook-3 | DREId  | 64.30 | 64.50 |
        | hybridbook-4 | VIERa  | 79.90 | 80.05 |
