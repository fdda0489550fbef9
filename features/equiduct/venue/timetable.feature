@equiduct
@venue
Feature: The timetable
  Times on the market clock are Central European. Those on the wire are UTC.

  @EQ-DAY-01
  @ruling
  Rule: The day runs from pre-opening to closed, on the home market's calendar and in Central European time
    Source: Equiduct Trading Rules, Art. 16, 21 and 47; Market Configuration, section 7

    Scenario: A whole day
      Given the market clock moves overnight to "07:00"
      And BRK1 has ATC order "A" to buy 100 IVVBb at market
      Then IVVBb's phase is pre-open
      When the market clock moves to "09:00"
      And the home market opens IVVBb at 41.20
      And the market clock moves to "17:35"
      And the home market closes IVVBb at 41.30
      And the market clock moves to "21:00"
      Then hybridbook-2 publishes these Trading Status messages:
        | timestamp   | tradingStatus | reason  |
        | 24300000000 | A             | AO      |
        | 25199000000 | A             | AOF     |
        | 25200000000 | T             | (empty) |
        | 55800000000 | A             | AC      |
        | 56099000000 | A             | ACF     |
        | 56100000000 | T             | (empty) |
        | 56700000000 | H             | CC      |
        | 61200000000 | H             | C       |

    Scenario Outline: From <today> to <next>, when the freeze is at <UTC> UTC
      Given the market's date is <today>
      When the market clock moves overnight to "<eve> 12:00"
      Then GMBBb's phase is closed
      When the market clock moves to "<next> 08:59:58"
      Then GMBBb's phase is opening-call
      When the market clock moves to "+1s"
      Then hybridbook-2 publishes
        | timestamp   | reason |
        | <timestamp> | AOF    |

      Examples: Weekends on which summer time starts and ends
        | today      | eve        | next       | UTC      | timestamp   |
        | 2025-03-28 | 2025-03-30 | 2025-03-31 | 06:59:59 | 25199000000 |
        | 2025-10-24 | 2025-10-25 | 2025-10-27 | 07:59:59 | 28799000000 |

    Scenario: Brussels has a holiday, and then every market does
      Given the venue has these settings:
        """
        holidays: { XBRU: [2025-06-12], all: [2025-06-13] }
        """
      When the next trading day begins
      Then GMBBb's phase is closed
      And DREId's phase is continuous
      When the next trading day begins
      Then GMBBb's phase is continuous
      And market control answers "clock" with time 2025-06-16T08:00:00.000Z

    Scenario: A suspension outlasts a holiday of the home market
      Given the venue has these settings:
        """
        holidays: { XBRU: [2025-06-12] }
        """
      And market control suspends GMBBb
      When the next trading day begins
      Then GMBBb's phase is suspended

  @EQ-DAY-02
  @ruling
  Rule: From 08:59:59 the book is frozen: entry, amendment and cancellation are rejected
    Source: Equiduct Market Configuration, section 7; Trading Rules, Art. 19(1); FIX Specification 2.8, section 3.2.3

    Scenario: One second makes the difference
      Given the market clock moves overnight to "08:59:58"
      And BRK1 has order "A" to buy 100 GMBBb at 22.40
      When the market clock moves to "08:59:59"
      And BRK1 sends order "B" to buy 100 GMBBb at 22.40
      And BRK1 amends order "A" to quantity 200
      And BRK1 cancels order "A"
      Then BRK1 is sent
        | message             | OrdStatus | Text     |
        | Execution Report    | Rejected  | /frozen/ |
        | Order Cancel Reject | New       | /frozen/ |
        | Order Cancel Reject | New       | /frozen/ |

  @EQ-DAY-03
  Rule: Euronext's ETFs freeze at 09:03:59
    Source: Equiduct Market Configuration, section 7

    Scenario: An ETF from Amsterdam
      When the market clock moves overnight to "09:03:58"
      And BRK1 sends order "A" to buy 100 VIERa at 80
      And the market clock moves to "09:03:59"
      And BRK1 sends order "B" to buy 100 VIERa at 80
      Then BRK1 is sent
        | order | ExecType |
        | A     | New      |
        | B     | Rejected |

    Scenario Outline: At 09:00 <a> from <market> is in the <phase>
      Given the venue has these settings:
        """
        instruments:
        - { symbol: <symbol>, isin: IE0000000024, currency: EUR, homeMarket: <market>, kind: <kind>, turnover: 90000, dailyTrades: 50, lastClose: 20 }
        """
      When the market clock moves overnight to "09:00"
      Then <symbol>'s phase is <phase>

      Examples:
        | a      | kind | market | symbol | phase          |
        | an ETF | etf  | XPAR   | FUNDp  | opening-call   |
        | an ETF | etf  | XBRU   | FUNDb  | opening-call   |
        | an ETF | etf  | XLIS   | FUNDu  | opening-call   |
        | an ETF | etf  | XETR   | FUNDd  | opening-freeze |

  @EQ-DAY-04
  Rule: Only an instrument with a liquidity provider registered for the opening has one
    Source: Equiduct Trading Rules, Art. 18 and 19(2)

    Scenario: Another goes straight to continuous trading, and its ATO orders expire
      Given the venue has these settings:
        """
        instruments:
          - { symbol: LONEb, isin: BE0000000023, currency: EUR, homeMarket: XBRU, turnover: 90000, dailyTrades: 50, lastClose: 20, allDayProviders: none }
        """
      And the market clock moves overnight to "08:59:59"
      And BRK1 has ATO order "A" to buy 100 LONEb at market
      Then LONEb's phase is pre-open
      When the market clock moves to "09:00"
      Then LONEb's phase is continuous
      And GMBBb's phase is opening-freeze
      And BRK1 is sent
        | order | ExecType |
        | A     | Expired  |

    Scenario: Nor does it get an opening call when a suspension ends
      Given the venue has these settings:
        """
        instruments:
        - { symbol: LONEb, isin: BE0000000023, currency: EUR, homeMarket: XBRU, turnover: 90000, dailyTrades: 50, lastClose: 20, allDayProviders: none }
        """
      And market control suspends LONEb
      And the market clock moves overnight to "08:50"
      When market control resumes LONEb
      Then LONEb's phase is pre-open

  @EQ-DAY-11
  Rule: Continuous trading starts within 5 seconds of the home market's opening price
    Source: Equiduct Market Configuration, section 7

    Scenario: The price comes late
      When the market clock moves overnight to "09:02"
      Then GMBBb's phase is opening-freeze
      When the home market opens GMBBb at 22.46
      And the market clock moves to "+5s"
      Then GMBBb's phase is continuous

    @ruling
    Scenario: The price comes early, and waits for 09:00
      Given the market clock moves overnight to "08:50"
      And BRK1 has order "A" to buy 100 GMBBb at market
      When the home market opens GMBBb at 22.50
      And the market clock moves to "08:59:59"
      Then BRK1 is sent nothing
      When the market clock moves to "09:00:05"
      Then BRK1 is sent
        | order | LastPx |
        | A     | 22.50  |
      And GMBBb's phase is continuous

  @EQ-DAY-21
  Rule: Order management goes on in the closing call until the freeze, one second before the home market uncrosses
    Source: Equiduct Market Configuration, section 7; Trading Rules, Art. 36(1)

    Scenario: Brussels uncrosses at 17:35
      Given BRK2 offers 100 GMBBb at 22.46
      When the market clock moves to "17:34:58"
      And BRK1 sends order "A" to buy 100 GMBBb at 22.46
      And BRK1 amends order "A" to quantity 200
      And the market clock moves to "17:34:59"
      And BRK1 cancels order "A"
      And BRK1 sends order "B" to buy 100 GMBBb at 22.46
      Then BRK1 is sent
        | message             | ExecType |
        | Execution Report    | New      |
        | Execution Report    | Replace  |
        | Order Cancel Reject |          |
        | Execution Report    | Rejected |
