@spectrum
@member
@market-maker
Feature: Mass quotes

  @SP-QUO-01
  @SP-QUO-02
  @SP-QUO-03
  @SP-QUO-06
  Rule: A Mass Quote has a new QuoteID, numbered sets, one set for each instrument, and whole entries that do not cross
    Source: Spectrum FIX Rules of Engagement, section 6, Mass Quote

    Scenario: The member quotes two sides, and then one
      When the member sends a mass quote:
        | symbol | bidSize | bidPrice | offerPrice | offerSize |
        | TURBO1 | 100     | 1.20     | 1.21       | 200       |
      And the member sends a mass quote:
        | symbol | offerPrice | offerSize |
        | TURBO1 | 1.22       | 300       |
      Then the member's messages keep to the rules

    @uses:quote-ladders
    @uses:multi-instrument-quotes
    Scenario: The member quotes several levels in two instruments
      When the member sends a mass quote:
        | symbol | bidSize | bidPrice | offerPrice | offerSize |
        | TURBO1 | 100     | 1.20     | 1.22       | 100       |
        | TURBO2 | 300     | 2.20     | 2.22       | 300       |
        | TURBO1 | 200     | 1.19     | 1.23       | 200       |
      Then the member's messages keep to the rules

  @SP-QUO-04
  @uses:multi-instrument-quotes
  Rule: Each instrument of a Mass Quote has its own acknowledgement
    Source: Spectrum FIX Rules of Engagement, section 6, Mass Quote

    Scenario Outline: <refused> is rejected, and <accepted> is accepted
      Given market control runs "refuse-next" with:
        | member     | cause  | symbol    |
        | the member | halted | <refused> |
      When the member sends a mass quote:
        | symbol | bidSize | bidPrice | offerPrice | offerSize |
        | TURBO1 | 100     | 1.20     | 1.22       | 200       |
        | TURBO2 | 100     | 1.20     | 1.22       | 200       |
      Then the member shows that it quotes <accepted> with bid 100 at 1.20, offer 200 at 1.22
      And the member shows that it quotes nothing in <refused>

      Examples:
        | refused | accepted |
        | TURBO1  | TURBO2   |
        | TURBO2  | TURBO1   |

  @SP-QUO-05
  Rule: A Mass Quote replaces all earlier entries for its instrument, and no others
    Source: Spectrum FIX Rules of Engagement, section 6, Full Replacement Mode

    Scenario: A one-sided quote follows a two-sided one
      Given the member sends a mass quote:
        | symbol | bidSize | bidPrice | offerPrice | offerSize |
        | TURBO1 | 100     | 1.20     | 1.22       | 200       |
      And the member sends a mass quote:
        | symbol | bidSize | bidPrice |
        | TURBO2 | 70      | 2.20     |
      When the member sends a mass quote:
        | symbol | bidSize | bidPrice |
        | TURBO1 | 50      | 1.18     |
      Then the member shows that it quotes TURBO1 with bid 50 at 1.18
      And the member shows that it quotes TURBO2 with bid 70 at 2.20

  @SP-QUO-07
  Rule: A rejection also takes away the earlier quote
    Source: Spectrum FIX Rules of Engagement, section 6, Rejection

    Scenario: An update is rejected
      Given the member sends a mass quote:
        | symbol | bidSize | bidPrice | offerPrice | offerSize |
        | TURBO1 | 100     | 1.20     | 1.22       | 200       |
      And the member shows that it quotes TURBO1 with bid 100 at 1.20, offer 200 at 1.22
      And the venue will reject the member's next request
      When the member sends a mass quote:
        | symbol | bidSize | bidPrice | offerPrice | offerSize |
        | TURBO1 | 100     | 1.21     | 1.23       | 200       |
      Then the member shows that it quotes nothing in TURBO1

  @SP-QUO-09
  Rule: A fill belongs to the side of the entry that its ClOrdID and SecondaryClOrdID name
    Source: Spectrum FIX Rules of Engagement, section 6, Mass Quote and Execution Report

    Background:
      Given the member sends a mass quote:
        | symbol | bidSize | bidPrice | offerPrice | offerSize |
        | TURBO1 | 100     | 1.20     | 1.22       | 2000      |

    Scenario: Both sides of one entry trade
      When another firm sells 30 TURBO1 at 1.20
      And another firm buys 500 TURBO1 at 1.22
      Then the member shows that it quotes TURBO1 with bid 70 at 1.20, offer 1500 at 1.22
      When another firm sells 70 TURBO1 at 1.20
      Then the member shows that it quotes TURBO1 with offer 1500 at 1.22
      When another firm buys a random part, up to 999, of TURBO1 at 1.22
      Then the member has booked each fill that it was sent as a market maker in TURBO1, once

    @SP-ORD-20
    @SP-ORD-22
    Scenario: One of a quote's fills is busted, and another is corrected
      When another firm sells 30 TURBO1 at 1.20
      And another firm buys 500 TURBO1 at 1.22
      And another firm buys 200 TURBO1 at 1.22
      * this part tests SP-ORD-20
      And market control cancels the last trade
      Then the member has booked each fill that it was sent as a market maker in TURBO1, once
      And the member shows that it quotes TURBO1 with bid 70 at 1.20, offer 1300 at 1.22
      * this part tests SP-ORD-22
      When market control runs "correct-trade" with:
        | price |
        | 1.21  |
      Then the member has booked each fill that it was sent as a market maker in TURBO1, once
      And the member shows that it quotes TURBO1 with bid 70 at 1.20, offer 1300 at 1.22

  @SP-QUO-10
  Rule: A Quote Status Report says whether a quote was cancelled
    Source: Spectrum FIX Rules of Engagement, section 6, Quote Cancellation

    Background:
      Given the member sends a mass quote:
        | symbol | bidSize | bidPrice |
        | TURBO1 | 100     | 1.20     |

    @uses:quote-cancels
    Scenario: A Quote Cancel is rejected, and a second one works
      Given the venue will reject the member's next request
      When the member cancels its quotes in TURBO1
      Then the member shows that it quotes TURBO1 with bid 100 at 1.20
      When the member cancels its quotes in TURBO1
      Then the member shows that it quotes nothing in TURBO1
      And the member's messages keep to the rule

    Scenario: The exchange cancels the quote
      When market control runs "cancel-quotes"
      Then the member shows that it quotes nothing in TURBO1

  @SP-QUO-11
  @ruling
  Rule: A quote that is cancelled for locking the market is gone, though it was accepted
    Source: Spectrum FIX Rules of Engagement, section 6, Quote Status Report

    Scenario: The member's bid meets another market maker's offer
      Given another market maker sends a mass quote:
        | symbol | offerSize | offerPrice |
        | TURBO1 | 100       | 1.22       |
      When the member sends a mass quote:
        | symbol | bidSize | bidPrice |
        | TURBO1 | 100     | 1.22     |
      Then the member is sent
        | message             | QuoteStatus |
        | Quote Status Report | 14          |
      And the member shows that it quotes nothing in TURBO1
