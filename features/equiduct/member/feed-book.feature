@equiduct
@member
@market-data
@uses:itchmd
Feature: Building a book from the HybridBook feed

  Background:
    Given the member starts in step with hybridbook-1 in GMBBb

  @EQ-ITCH-06
  Rule: Add Order puts an order's visible quantity in the book
    Source: Equiduct ITCHMD Specification 1.19, section 5.2

    Scenario: Orders arrive on both sides of two instruments
      When another firm has 6 random bids in GMBBb from 22.40 to 22.45
      And another firm has 6 random offers in GMBBb from 22.47 to 22.52
      And another firm bids for 987654 PENYe at 0.0499
      Then the member's book for GMBBb from hybridbook-1 is the venue's
      And the member's book for PENYe from hybridbook-1 is
        | side | quantity | price  |
        | bid  | 987654   | 0.0499 |

    Scenario Outline: <symbol> comes on the port of trading group <group>
      Given the member is connected to hybridbook-<group>
      When another firm has 3 random bids in <symbol> from <low> to <high>
      Then the member's book for <symbol> from hybridbook-<group> is the venue's

      Examples:
        | symbol | group | low  | high |
        | IVVBb  | 2     | 41.0 | 41.2 |
        | DREId  | 3     | 64.3 | 64.5 |
        | VIERa  | 4     | 79.8 | 80.0 |

  @EQ-ITCH-08
  Rule: Add Order (Long) does the same for a large quantity or price
    Source: Equiduct ITCHMD Specification 1.19, section 5.3

    Scenario: Orders of a million shares and more, and at a price above a million
      When another firm bids for 1234567891 GMBBb at 22.41
      And another firm offers 1000000 GMBBb at 22.52
      And another firm has 3 random offers in HIGHp from 1250000 to 1250000
      Then the member's book for GMBBb from hybridbook-1 is
        | side  | quantity   | price |
        | bid   | 1234567891 | 22.41 |
        | offer | 1000000    | 22.52 |
      And the member's book for HIGHp from hybridbook-1 is the venue's

  @EQ-ITCH-12
  Rule: Order Cancel takes its quantity off the order, which goes at zero
    Source: Equiduct ITCHMD Specification 1.19, section 5.6

    Scenario: One order is cancelled, and a quote is made smaller
      Given another firm has 3 random bids in GMBBb from 22.40 to 22.45
      And another firm has order "A" to sell 765432 GMBBb at 22.48
      And MM2 opens its GMBBb quote with bid 700 at 22.39, offer 900 at 22.53
      When another firm cancels order "A"
      And MM2 opens its GMBBb quote with bid 450 at 22.39, offer 900 at 22.53
      Then the member's book for GMBBb from hybridbook-1 is the venue's

  @EQ-ITCH-13
  Rule: Order Cancel (Long) does the same for a large quantity
    Source: Equiduct ITCHMD Specification 1.19, section 5.7

    Scenario: One large order is cancelled, and a large quote is made smaller
      Given another firm has order "A" to sell 1234567891 GMBBb at 22.48
      And MM2 opens its GMBBb quote with bid 5000000 at 22.39, offer 900 at 22.53
      When another firm cancels order "A"
      And MM2 opens its GMBBb quote with bid 3765433 at 22.39, offer 900 at 22.53
      Then the member's book for GMBBb from hybridbook-1 is
        | side  | quantity | price |
        | bid   | 3765433  | 22.39 |
        | offer | 900      | 22.53 |

  @EQ-ITCH-04
  Rule: The ID of an order that has gone may come again, for a new order
    Source: Equiduct ITCHMD Specification 1.19, sections 3.2 and 5.6

    Scenario: An amended order comes back under its ID at another price, and trades there
      Given another firm has order "A" to buy 400 GMBBb at 22.41
      When another firm amends order "A" to 650 at 22.46
      And a third firm sells 130 GMBBb at 22.46
      Then the member's book for GMBBb from hybridbook-1 is
        | side | quantity | price |
        | bid  | 520      | 22.46 |
      And the member's last trade for GMBBb from hybridbook-1 is 130 at 22.46

  @EQ-ITCH-03
  Rule: One order's messages may come in either form
    Source: Equiduct ITCHMD Specification 1.19, section 3.1

    Scenario: Orders that were added in the long form are executed and cancelled in the short one
      Given another firm has order "A" to sell 1000400 GMBBb at 22.47
      And another firm offers 9 HIGHp at 1250000
      When a third firm buys 900 GMBBb at 22.47
      And a third firm buys 2 HIGHp at 1250000
      Then the member's book for GMBBb from hybridbook-1 is the venue's
      And the member's book for HIGHp from hybridbook-1 is the venue's
      When another firm cancels order "A"
      Then the member's book for GMBBb from hybridbook-1 is empty

  @EQ-ITCH-07
  @advisory
  @ruling
  Rule: An Add Order for a live ID increases that order
    Source: Equiduct ITCHMD Specification 1.19, section 5.2

    Scenario: An order of 300 grows by 200
      When hybridbook-1 publishes the bytes "28800000000AGROWING00001B   300GROWb     224000Y"
      And hybridbook-1 publishes the bytes "28800000000AGROWING00001B   200GROWb     224000Y"
      Then the member's book for GROWb from hybridbook-1 is
        | side | quantity | price |
        | bid  | 500      | 22.40 |
      When hybridbook-1 publishes the bytes "28800000000XGROWING00001   500"
      Then the member's book for GROWb from hybridbook-1 is empty

  @EQ-ITCH-01
  Rule: A timestamp is the microseconds since midnight UTC
    Source: Equiduct ITCHMD Specification 1.19, section 3.1

    Scenario: A message is stamped to the microsecond
      When hybridbook-1 publishes the bytes "52345678901HTIMEb T    "
      Then the member's time for the latest message from hybridbook-1 is "14:32:25.678901"

  @EQ-ITCH-05
  @ruling
  Rule: System Events start and end the day, and the member reads on past both
    Source: Equiduct ITCHMD Specification 1.19, section 5.1

    Scenario: A day ends with the event that Equiduct does not yet send, and the next one starts
      Given another firm has 3 random bids in GMBBb from 22.40 to 22.45
      When hybridbook-1 publishes the bytes "72000000000SE"
      And the next trading day begins
      And the member connects to hybridbook-1 again
      And another firm logs on again
      And another firm has 3 random offers in GMBBb from 22.47 to 22.52
      Then the member's book for GMBBb from hybridbook-1 is the venue's

  @EQ-ITCH-20
  Rule: Trading Status gives an instrument's state, and the reason when it is not trading
    Source: Equiduct ITCHMD Specification 1.19, sections 5.11 and 5.11.1

    Scenario: One instrument is suspended and resumed, and another is frozen for the closing
      When market control suspends GMBBb
      And market control runs "phase" with:
        | symbol | phase          |
        | PENYe  | closing-freeze |
      Then the member's status for GMBBb from hybridbook-1 is halted with reason S
      And the member's status for PENYe from hybridbook-1 is auction with reason ACF
      When market control resumes GMBBb
      Then the member's status for GMBBb from hybridbook-1 is trading with reason none
      And the member's status for PENYe from hybridbook-1 is auction
