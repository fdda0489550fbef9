@equiduct
@venue
Feature: Halts and price monitoring
  The reference mid price of GMBBb is 22.465 and its tolerance 5%, so it may trade from 21.35 to 23.58.

  @EQ-DAY-14
  Rule: An auction on the home market halts the instrument, which resumes through an auction of 5 seconds and a random end
    Source: Equiduct Market Configuration, section 7; Trading Rules, Art. 23

    Scenario: Orders that cross in the halt trade after it
      Given the home market's state for GMBBb becomes auction
      And BRK2 offers 100 GMBBb at 22.46
      And BRK1 has order "A" to buy 100 GMBBb at 22.46
      When the market clock moves to "+5m"
      Then GMBBb's phase is home-halt
      When the home market's state for GMBBb becomes open
      And the market clock moves to "+5s"
      Then GMBBb's phase is resumption-auction
      And BRK1 is sent nothing
      When the market clock moves to "+5s"
      Then BRK1 is sent
        | order | OrdStatus |
        | A     | Filled    |
      And GMBBb's phase is continuous

    Scenario Outline: The home market halts and resumes after "<command>"
      Given market control runs "<command>"
      When the home market's state for GMBBb becomes auction
      And the market clock moves to "+60s"
      Then GMBBb's phase is <during>
      When the home market's state for GMBBb becomes open
      Then GMBBb's phase is <after>

      Examples:
        | command                  | during       | after              |
        | auction GMBBb            | home-halt    | resumption-auction |
        | suspend GMBBb            | suspended    | suspended          |
        | halt GMBBb               | halted       | halted             |
        | phase GMBBb closing-call | closing-call | closing-call       |

    Scenario: Market control cannot resume before the home market does
      Given market control suspends GMBBb
      And the home market's state for GMBBb becomes halted
      When market control resumes GMBBb
      Then GMBBb's phase is home-halt

  @EQ-DAY-15
  Rule: Xetra's instruments halt for its intraday auction at 13:00, and resume in the same way
    Source: Equiduct Market Configuration, section 7

    Scenario: Xetra returns after two minutes
      When the market clock moves to "12:59:59"
      Then DREId's phase is continuous
      When the market clock moves to "13:00"
      Then DREId's phase is home-halt
      And GMBBb's phase is continuous
      When the market clock moves to "13:02"
      And the home market's state for DREId becomes open
      Then DREId's phase is resumption-auction
      When the market clock moves to "+10s"
      Then DREId's phase is continuous

    @ruling
    Scenario: Without word from Xetra, the halt ends at 13:20
      When the market clock moves to "13:19:59"
      Then DREId's phase is home-halt
      When the market clock moves to "13:20:10"
      Then DREId's phase is continuous

    Scenario: Xetra's outright halt outlasts 13:20
      Given the market clock moves to "13:02"
      And the home market's state for DREId becomes halted
      When the market clock moves to "13:21"
      Then DREId's phase is home-halt

  @EQ-DAY-17
  Rule: In continuous trading, a trade that would break the price tolerance does not happen, and a 30 second auction starts
    Source: Equiduct Market Configuration, section 11; Trading Rules, Art. 23a

    Scenario Outline: A <side> order at <price> trades as far as the tolerance
      Given BRK2 <rests> 100 GMBBb at <inside>
      And BRK2 <rests> 100 GMBBb at <outside>
      When BRK1 sends order "A" to <side> 200 GMBBb at <price>
      Then BRK1 is sent
        | order | OrdStatus       | LastPx   |
        | A     | PartiallyFilled | <inside> |
      And GMBBb's phase is volatility-auction
      When the home market quotes GMBBb at <outside> to <outside>
      And the market clock moves to "+30s"
      Then BRK1 is sent nothing
      When the market clock moves to "+5s"
      Then BRK1 is sent
        | order | OrdStatus | LastPx    |
        | A     | Filled    | <outside> |

      Examples:
        | side | rests    | price  | inside | outside |
        | buy  | offers   | 23.59  | 23.58  | 23.59   |
        | sell | bids for | market | 21.35  | 21.34   |

    @ruling
    Scenario Outline: An immediate order: <validity>
      Given BRK2 offers 100 GMBBb at 23.58
      And BRK2 offers 100 GMBBb at 23.59
      When BRK1 sends <validity> order "A" to buy 200 GMBBb at 23.59
      Then BRK1 is sent
        | order | OrdStatus | CumQty   |
        | A     | Cancelled | <filled> |
      And GMBBb's phase is <phase>

      Examples:
        | validity | filled | phase              |
        | IOC      | 100    | volatility-auction |
        | FOK      | 0      | continuous         |

    Scenario: The closing is not monitored
      Given BRK1 has ATC order "A" to buy 100 GMBBb at market
      And the market clock moves to "17:35"
      When the home market closes GMBBb at 25
      Then BRK1 is sent
        | order | LastPx |
        | A     | 25     |

    Scenario: The opening auction is not monitored
      Given the market clock moves overnight to "08:50"
      And BRK2 offers 100 GMBBb at 25
      And BRK1 has order "A" to buy 100 GMBBb at 25
      And the market clock moves to "09:10"
      When the home market's state for GMBBb becomes open
      And the market clock moves to "+5s"
      Then BRK1 is sent
        | order | LastPx |
        | A     | 25     |

    Scenario Outline: An order for <quantity> at <price> has no need of the offer beyond the tolerance
      Given BRK2 offers 100 GMBBb at 23.58
      And BRK2 offers 100 GMBBb at 23.59
      When BRK1 sends order "A" to buy <quantity> GMBBb at <price>
      Then GMBBb's phase is continuous

      Examples:
        | quantity | price |
        | 100      | 23.59 |
        | 200      | 23.58 |

    @ruling
    Scenario: A FOK finds the best offer itself beyond the tolerance
      Given BRK2 offers 100 GMBBb at 23.59
      When BRK1 sends FOK order "A" to buy 100 GMBBb at 23.59
      Then GMBBb's phase is continuous

  @EQ-DAY-18
  Rule: An intraday auction whose price is outside the tolerance extends by 30 seconds, until it is inside or the book is uncrossed
    Source: Equiduct Market Configuration, section 11

    Background:
      Given BRK2 has order "S" to sell 100 GMBBb at 24
      And BRK1 has order "A" to buy 100 GMBBb at 24
      When the market clock moves to "+10m"
      Then BRK1 is sent nothing
      And GMBBb's phase is volatility-auction

    Scenario: The reference price catches up
      When the home market quotes GMBBb at 23.90 to 24.10
      And the market clock moves to "+35s"
      Then BRK1 is sent
        | order | LastPx |
        | A     | 24     |

    Scenario: The book uncrosses by a cancel
      When BRK2 cancels order "S"
      And the market clock moves to "+35s"
      Then GMBBb's phase is continuous
      And BRK1 is sent nothing

  @EQ-DAY-19
  Rule: Market orders that would be left unfilled extend an auction once, by 30 seconds
    Source: Equiduct Market Configuration, section 11

    Scenario: More is offered in the extension, but still not enough
      Given market control runs "auction GMBBb"
      And BRK1 has order "A" to buy 500 GMBBb at market
      And BRK2 offers 100 GMBBb at 22.47
      When the market clock moves to "10:01:00"
      And BRK2 offers 200 GMBBb at 22.47
      Then BRK1 is sent nothing
      When the market clock moves to "10:01:10"
      Then BRK1 is sent
        | order | OrdStatus       | CumQty |
        | A     | PartiallyFilled | 100    |
        | A     | PartiallyFilled | 300    |
        | A     | Cancelled       | 300    |
      And GMBBb's phase is continuous

    Scenario Outline: A market order to <side> <quantity> meets 300
      Given market control runs "auction GMBBb"
      And BRK1 has order "A" to <side> <quantity> GMBBb at market
      And BRK2 <rests> 300 GMBBb at 22.46
      When the market clock moves to "+35s"
      Then GMBBb's phase is <phase>

      Examples:
        | side | rests    | quantity | phase            |
        | buy  | offers   | 300      | continuous       |
        | sell | bids for | 300      | continuous       |
        | sell | bids for | 301      | intraday-auction |

    Scenario: A market order finds nothing at all
      Given market control runs "auction GMBBb"
      And BRK1 has order "A" to sell 100 GMBBb at market
      When the market clock moves to "+60s"
      Then BRK1 is sent nothing
      When the market clock moves to "+10s"
      Then BRK1 is sent
        | order | OrdStatus | CumQty |
        | A     | Cancelled | 0      |

  @EQ-DAY-20
  Rule: Every auction ends at a random moment within 5 seconds of its time
    Source: Equiduct Market Configuration, section 11

    Scenario: Two auctions that start together end apart
      Given market control runs "auction GMBBb"
      And market control runs "auction IVVBb"
      When the market clock moves to "10:00:30"
      Then hybridbook-1 publishes nothing
      And hybridbook-2 publishes nothing
      When the market clock moves to "10:00:35"
      Then hybridbook-1 publishes
        | tradingStatus | timestamp |
        | T             | {first}   |
      And hybridbook-2 publishes
        | tradingStatus | timestamp   |
        | T             | not {first} |
