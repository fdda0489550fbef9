@equiduct
@member
@market-data
@uses:itchmd
Feature: Counting trades from the HybridBook feed

  Background:
    Given the member starts in step with hybridbook-1 in GMBBb

  @EQ-ITCH-09
  Rule: Order Executed takes its quantity off the order, and is a trade at that order's price
    Source: Equiduct ITCHMD Specification 1.19, section 5.4

    Scenario: Seeded orders meet, and the later of two orders at a price trades first
      When another firm makes 20 random moves in GMBBb from 22.44 to 22.48
      Then the member's book for GMBBb from hybridbook-1 is the venue's
      When another firm offers 300000 GMBBb at 22.49
      And a third firm offers 200000 GMBBb at 22.49
      And a third firm buys 123456 GMBBb at 22.50
      Then the member's book for GMBBb from hybridbook-1 is the venue's
      And the member's last trade for GMBBb from hybridbook-1 is the venue's
      And the member's volume for GMBBb from hybridbook-1 is the venue's

  @EQ-ITCH-10
  Rule: Order Executed (Long) does the same for a large quantity
    Source: Equiduct ITCHMD Specification 1.19, section 5.5

    Scenario: More than a billion shares trade at once
      Given another firm offers 2000000000 GMBBb at 22.47
      When a third firm buys 1234567891 GMBBb at 22.47
      Then the member's book for GMBBb from hybridbook-1 is
        | side  | quantity  | price |
        | offer | 765432109 | 22.47 |
      And the member's last trade for GMBBb from hybridbook-1 is 1234567891 at 22.47
      And the member's volume for GMBBb from hybridbook-1 is the venue's

  @EQ-ITCH-14
  @ruling
  Rule: A Trade counts as a trade, and leaves the book alone
    Source: Equiduct ITCHMD Specification 1.19, section 5.8

    Scenario: An auction fills part of a visible order
      Given market control runs "auction" with:
        | symbol |
        | GMBBb  |
      And another firm offers 345678 GMBBb at 22.47
      And a third firm bids for 123456 GMBBb at 22.47
      When the market clock moves to "+1m"
      Then the member's last trade for GMBBb from hybridbook-1 is 123456 at 22.47
      And the member's volume for GMBBb from hybridbook-1 is the venue's
      And the member's book for GMBBb from hybridbook-1 is
        | side  | quantity | price |
        | offer | 222222   | 22.47 |

    Scenario: Trades of every type count
      When hybridbook-1 publishes the bytes "28800000000PHIDDEN000001B     1TYPEb     224600EVERYTYPE001--"
      And hybridbook-1 publishes the bytes "28800000000PHIDDEN000002S     2TYPEb     224600EVERYTYPE002--"
      And hybridbook-1 publishes the bytes "28800000000PHIDDEN000003b     4TYPEb     224600EVERYTYPE003--"
      And hybridbook-1 publishes the bytes "28800000000PHIDDEN000004s     8TYPEb     224600EVERYTYPE004--"
      And hybridbook-1 publishes the bytes "28800000000PHIDDEN000005A    16TYPEb     224600EVERYTYPE005--"
      And hybridbook-1 publishes the bytes "28800000000PHIDDEN000006O    32TYPEb     224600EVERYTYPE006--"
      And hybridbook-1 publishes the bytes "28800000000PHIDDEN000007C    64TYPEb     224600EVERYTYPE007--"
      And hybridbook-1 publishes the bytes "28800000000PHIDDEN000008U   128TYPEb     224600EVERYTYPE008--"
      Then the member's volume for TYPEb from hybridbook-1 is 255

  @EQ-ITCH-16
  Rule: Trade (Long) does the same, with the execution ID where the short form has the order ID
    Source: Equiduct ITCHMD Specification 1.19, section 5.9

    Scenario: An auction trades more than a billion shares, and the trade is cancelled
      Given market control runs "auction" with:
        | symbol |
        | GMBBb  |
      And another firm offers 1234567891 GMBBb at 22.47
      And a third firm bids for 1234567891 GMBBb at 22.47
      When the market clock moves to "+1m"
      Then the member's last trade for GMBBb from hybridbook-1 is 1234567891 at 22.47
      And the member's volume for GMBBb from hybridbook-1 is the venue's
      When market control cancels the last trade
      Then the member's volume for GMBBb from hybridbook-1 is the venue's

  @EQ-ITCH-15
  @ruling
  Rule: A Trade with flag C cancels the trade with its execution ID, and puts nothing back in the book
    Source: Equiduct ITCHMD Specification 1.19, section 5.8

    Scenario Outline: A trade of <quantity> that came as Order Executed is cancelled
      Given another firm offers 3000000 GMBBb at 22.47
      And a third firm buys 170 GMBBb at 22.47
      And a third firm buys <quantity> GMBBb at 22.47
      When market control cancels the last trade
      And another firm has 2 random bids in GMBBb from 22.40 to 22.45
      Then the member's book for GMBBb from hybridbook-1 is the venue's
      And the member's volume for GMBBb from hybridbook-1 is the venue's

      Examples:
        | quantity |
        | 430      |
        | 1200000  |

  @EQ-ITCH-11
  Rule: The first trade flag marks a cancellation, and the second an algorithmic trade, which counts like any other
    Source: Equiduct ITCHMD Specification 1.19, section 5.4.1

    Scenario: Two algorithmic trades are made, and one is cancelled
      Given another firm offers 1000 GMBBb at 22.47
      When a third firm sends order "A" to buy 210 GMBBb at 22.47 with:
        | OrderRestrictions |
        | E                 |
      And a third firm sends order "B" to buy 340 GMBBb at 22.47 with:
        | OrderRestrictions |
        | E                 |
      Then the member's last trade for GMBBb from hybridbook-1 is 340 at 22.47
      When market control cancels the last trade
      Then the member's volume for GMBBb from hybridbook-1 is the venue's

  @EQ-ITCH-17
  Rule: Trade (Extended) is a reported trade: it counts, and leaves the book alone
    Source: Equiduct ITCHMD Specification 1.19, section 5.10

    Scenario: A trade is reported at the price of a resting order
      Given another firm offers 500 GMBBb at 22.47
      When another firm reports "T", a sale of 1234567891 GMBBb at 22.47 to CLIENT
      Then the member's last trade for GMBBb from hybridbook-1 is 1234567891 at 22.47
      And the member's volume for GMBBb from hybridbook-1 is the venue's
      And the member's book for GMBBb from hybridbook-1 is the venue's

  @EQ-ITCH-02
  Rule: A price has four implied decimals, or seven in the long form, and none is lost
    Source: Equiduct ITCHMD Specification 1.19, section 3.1

    Scenario: A short price uses its fourth decimal, and a long one all nineteen digits
      When another firm bids for 100 PENYe at 0.0497
      And another firm reports "T", a sale of 7 HIGHp at 987654321098.7654321 to CLIENT, with:
        | TrdSubType |
        | Portfolio  |
      Then the member's book for PENYe from hybridbook-1 is the venue's
      And the member's last trade for HIGHp from hybridbook-1 is 7 at 987654321098.7654321

  @EQ-ITCH-18
  Rule: The second of a reported trade's seven flags cancels it, and no other flag stops it counting
    Source: Equiduct ITCHMD Specification 1.19, section 5.10.1

    Scenario: A plain report is cancelled, and one with every other flag stands
      When another firm reports "T", a sale of 710 GMBBb at 22.46 to CLIENT
      And another firm reports "U", a sale of 1300 GMBBb at 22.47 to CLIENT, with:
        | TrdSubType | SecondaryTrdType | ExecMethod | AlgorithmicTradeIndicator | TransactTime      |
        | Portfolio  | Benchmark        | Automated  | Algorithmic               | 20240102-10:00:00 |
      Then the member's last trade for GMBBb from hybridbook-1 is 1300 at 22.47
      When another firm cancels report "T"
      Then the member's volume for GMBBb from hybridbook-1 is the venue's
