@equiduct
@member
@market-data
Feature: The VBBO, Market by Limit and ALP feeds

  @EQ-ITCH-23
  @uses:vbbo-feed
  Rule: On the VBBO feed, the start of an order's ID says which size its price is for
    Source: Equiduct ITCHMD Specification 1.19, sections 2, 3.2 and 5

    Scenario: The prices follow the reference markets and the book
      Given the member is connected to vbbo-1
      When the home market quotes GMBBb at 150@22.45,230@22.44,5000@22.38 to 120@22.48,250@22.50,5000@22.56
      And another firm has 3 random bids in GMBBb from 22.39 to 22.43
      And another firm has 3 random offers in GMBBb from 22.51 to 22.55
      Then the member's RMS VBBO for GMBBb from vbbo-1 is the venue's RMS book
      And the member's SMS VBBO for GMBBb from vbbo-1 is the venue's SMS book

    Scenario: A price above a million comes in the long form
      Given the member is connected to vbbo-1
      When the home market quotes HIGHp at 50@1240000 to 50@1260000
      Then the member's RMS VBBO for HIGHp from vbbo-1 is the venue's RMS book

  @EQ-ITCH-24
  @uses:market-by-limit-feed
  Rule: The Market by Limit feed gives the consolidated book, and its trades of type T leave that book alone
    Source: Equiduct ITCHMD Specification 1.19, sections 2 and 5.8

    Scenario: Equiduct and the home market both show prices, and both trade
      Given the member is connected to market-by-limit-1
      When the home market quotes GMBBb at 150@22.44,230@22.43 to 120@22.49,250@22.50
      And another firm makes 12 random moves in GMBBb from 22.43 to 22.50
      And the home market prints a trade of 85 GMBBb at 22.49
      Then the member's last trade for GMBBb from market-by-limit-1 is 85 at 22.49
      And the member's book for GMBBb from market-by-limit-1 is the venue's consolidated book

    Scenario: The day has three trades, and one is cancelled
      Given the next trading day begins
      And the member connects to market-by-limit-1 again
      When the home market prints a trade of 85 GMBBb at 22.49
      And another firm offers 500 GMBBb at 22.47
      And a third firm buys 130 GMBBb at 22.47
      And a third firm buys 270 GMBBb at 22.47
      And market control cancels the last trade
      Then the member's volume for GMBBb from market-by-limit-1 is 215

    Scenario: A price above a million comes in the long form
      Given the member is connected to market-by-limit-1
      When the home market quotes HIGHp at 50@1240000 to 50@1260000
      And the home market quotes HIGHp at 30@1245000 to 50@1260000
      Then the member's book for HIGHp from market-by-limit-1 is the venue's consolidated book

  @EQ-ITCH-25
  @uses:alp-feed
  Rule: The ALP feed gives a book of its own, and a status without reasons
    Source: Equiduct ITCHMD Specification 1.19, sections 2 and 5

    Scenario: ALP orders come and go beside the hybrid book's
      Given the member is connected to alp-1
      When MM2 sends order "A" to sell 900 GMBBb at 22.47 via ALP
      And MM2 sends order "B" to buy 1300 GMBBb at 22.46 via ALP
      And MM2 sends order "C" to buy 250 GMBBb at 22.46 via ALP
      And another firm has 2 random bids in GMBBb from 22.40 to 22.45
      And MM2 cancels order "B"
      Then the member's book for GMBBb from alp-1 is
        | side  | quantity | price |
        | bid   | 250      | 22.46 |
        | offer | 900      | 22.47 |
      When market control suspends GMBBb
      Then the member's status for GMBBb from alp-1 is halted
      When market control resumes GMBBb
      Then the member's status for GMBBb from alp-1 is trading

    Scenario: Part of an ALP order is taken away
      Given the member is connected to alp-1
      When alp-1 publishes the bytes "28800000000APARTCANCEL01B   900PARTb     224600A"
      And alp-1 publishes the bytes "28800000000XPARTCANCEL01   250"
      Then the member's book for PARTb from alp-1 is
        | side | quantity | price |
        | bid  | 650      | 22.46 |
      When alp-1 publishes the bytes "28800000000XPARTCANCEL01   650"
      Then the member's book for PARTb from alp-1 is empty
