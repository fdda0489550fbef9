@equiduct
@venue
Feature: Market control's hand in the day

  @EQ-DAY-16
  Rule: Market control can move, extend or shorten a phase, call an auction, and halt, suspend and resume an instrument
    Source: Equiduct Trading Rules, Art. 13(5), 16(2), 23(1) and 31; FIX Specification 2.8, section 4.4.3

    Scenario: A suspension, a halt and an auction
      When market control suspends GMBBb
      And market control resumes GMBBb
      And market control runs "halt GMBBb"
      And market control resumes GMBBb
      And market control runs "auction GMBBb 60"
      And the market clock moves to "+60s"
      Then hybridbook-1 publishes for GMBBb
        | tradingStatus | reason  |
        | H             | S       |
        | T             | (empty) |
        | H             | H       |
        | T             | (empty) |
        | A             | AU      |

    @ruling
    Scenario: A book that crossed in a halt resumes through an auction
      Given market control runs "halt GMBBb"
      And BRK2 offers 100 GMBBb at 22.46
      And BRK1 bids for 100 GMBBb at 22.46
      When market control resumes GMBBb
      Then GMBBb's phase is intraday-auction
      And market control answers "status GMBBb" with auctionVolume 100
      When the market clock moves to "+30s"
      Then GMBBb's phase is intraday-auction
      When the market clock moves to "+5s"
      Then GMBBb's phase is continuous

    Scenario: A suspension lasts overnight, and ends in whatever phase is due
      Given market control suspends GMBBb
      When the market clock moves overnight to "08:50"
      Then GMBBb's phase is suspended
      When market control resumes GMBBb
      Then GMBBb's phase is opening-call

    Scenario: Continuous trading is extended for one instrument, and shortened for another
      Given market control runs "reschedule GMBBb closing 18:00"
      And market control runs "reschedule IVVBb closing 14:00"
      When the market clock moves to "14:00"
      Then IVVBb's phase is closing-call
      When the market clock moves to "17:59:59"
      Then GMBBb's phase is continuous
      When the market clock moves to "18:04:59"
      Then GMBBb's phase is closing-freeze

    Scenario: The opening is put off
      Given the market clock moves overnight to "08:50"
      And market control runs "reschedule GMBBb opening 09:30"
      When the market clock moves to "09:29:58"
      Then GMBBb's phase is opening-call
      And market control refuses "reschedule GMBBb closing 21:00" because "over by 22:00"
      When the market clock moves to "09:29:59"
      Then GMBBb's phase is opening-freeze

    @ruling
    Scenario Outline: A suspension ends at <time>
      Given market control suspends GMBBb
      And the market clock moves overnight to "<time>"
      When market control resumes GMBBb
      Then GMBBb's phase is <phase>

      Examples:
        | time  | phase        |
        | 08:00 | pre-open     |
        | 12:00 | continuous   |
        | 17:32 | closing-call |
        | 17:50 | post-close   |
        | 19:30 | closed       |

    @ruling
    Scenario: A halt misses the closing, and ends with the day
      Given market control runs "halt GMBBb"
      When the market clock moves to "17:44"
      Then GMBBb's phase is halted
      When the market clock moves to "17:45"
      Then GMBBb's phase is post-close

    Scenario: An auction is given more time
      Given market control runs "auction GMBBb"
      And market control runs "auction GMBBb 120"
      When the market clock moves to "+120s"
      Then hybridbook-1 publishes nothing
      When the market clock moves to "+5s"
      Then GMBBb's phase is continuous

    Scenario Outline: The <phase> is cut short, and its ATO orders expire
      Given the market clock moves overnight to "08:00"
      And BRK1 has ATO order "A" to buy 100 GMBBb at 22.40
      And market control runs "phase GMBBb <phase>"
      When market control runs "phase GMBBb continuous"
      Then BRK1 is sent
        | order | ExecType |
        | A     | Expired  |
      And GMBBb's phase is continuous

      Examples:
        | phase          |
        | opening-call   |
        | opening-freeze |

    Scenario: A crossed book trades when market control ends a call, and Day orders expire when it ends the day
      Given market control runs "phase GMBBb closing-call"
      And BRK2 offers 100 GMBBb at 22.46
      And BRK1 has order "A" to buy 300 GMBBb at 22.46
      When market control runs "phase GMBBb continuous"
      And market control runs "phase GMBBb post-close"
      Then BRK1 is sent
        | order | ExecType | CumQty |
        | A     | Trade    | 100    |
        | A     | Expired  | 100    |

    Scenario: A day that market control ended early has no closing, and keeps the evening's orders
      Given market control runs "phase GMBBb post-close"
      And BRK1 has order "A" to buy 100 GMBBb at 22.40
      When the market clock moves to "18:00"
      Then BRK1 is sent nothing

    Scenario: The closing's later stages move with it, and the opening stays
      Given the market clock moves overnight to "08:00"
      And market control runs "reschedule GMBBb closing 16:30"
      When the market clock moves to "08:45"
      Then GMBBb's phase is opening-call
      When the market clock moves to "16:29:05"
      Then GMBBb's phase is continuous
      When the market clock moves to "16:35"
      Then GMBBb's phase is closing-freeze
      When the market clock moves to "16:40:01"
      Then GMBBb's phase is post-close
      When the market clock moves to "18:00"
      Then GMBBb's phase is closed

    Scenario: The phases keep their order
      Then market control refuses "reschedule GMBBb opening 11:00" because "opening has passed"
      When the market clock moves overnight to "08:00"
      Then market control refuses "reschedule GMBBb opening 17:29" because "must come before the closing"
      And market control refuses "reschedule GMBBb closing 08:30" because "must come before the closing"
      And market control refuses "reschedule GMBBb closing 20:30" because "over by 22:00"

    Scenario Outline: A closing that market control has brought as far as <phase> does not start again at 17:30
      Given market control runs "phase GMBBb <phase>"
      When the market clock moves to "17:31"
      Then GMBBb's phase is <phase>

      Examples:
        | phase          |
        | closing-freeze |
        | closed         |

    Scenario: Nor does one that has traded
      Given BRK1 has ATC order "A" to buy 100 GMBBb at market
      And market control runs "phase GMBBb closing-freeze"
      And the home market closes GMBBb at 22.46
      When the market clock moves to "17:31"
      Then GMBBb's phase is trading-at-last

    Scenario: An instrument that is closed early has no post-closing
      Given market control runs "phase GMBBb closed"
      When the market clock moves to "18:00"
      Then GMBBb's phase is closed

    Scenario: Trading that is reopened in the evening still ends for the night
      Given the market clock moves to "20:00"
      And market control runs "phase GMBBb continuous"
      When the market clock moves overnight to "07:00"
      Then GMBBb's phase is pre-open

    Scenario: Orders for a phase expire when market control moves on from it
      Given BRK1 has GFS order "A" to buy 100 GMBBb at 22.40
      And BRK1 has ATO order "B" to buy 100 GMBBb at 22.40
      When market control runs "phase GMBBb opening-call"
      And market control runs "phase GMBBb closing-call"
      Then BRK1 is sent
        | order | ExecType |
        | A     | Expired  |
        | B     | Restated |
        | B     | Expired  |

    Scenario: A peg becomes a market order when market control goes back to pre-opening
      Given BRK1 has order "A" to buy 100 GMBBb at the primary peg
      When market control runs "phase GMBBb pre-open"
      Then BRK1 is sent
        | order | ExecType | ExecRestatementReason | Price  |
        | A     | Restated | 99                    | (none) |
