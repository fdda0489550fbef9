@spectrum
@member
@market-data
Feature: Books

  @SP-MD-01
  Rule: A valid request names one instrument, and its updates are laid over its snapshot
    Source: Spectrum FIX Rules of Engagement, section 7; Market Data Rules of Engagement 1.4, section E, L1 / L2 Data

    @uses:full-book
    @SP-MD-08
    Scenario: The full book follows random orders
      Given another firm has 4 random bids in TURBO1 from 1.10 to 1.15
      When the member subscribes to the book of TURBO1 on market-data
      And another firm makes 30 random moves in TURBO1 from 1.16 to 1.26
      Then the member's book for TURBO1 from market-data is the venue's
      And the member's messages keep to the rules

    @uses:top-of-book
    @SP-MD-08
    Scenario: Top of book follows random orders
      When the member subscribes to the top of book of TURBO1 on market-data
      And another firm makes 30 random moves in TURBO1 from 1.16 to 1.26
      Then the member's top of book for TURBO1 from market-data is the venue's
      And the member's messages keep to the rules

  @SP-MD-02
  @uses:full-book
  Rule: Full book has one entry for each order, and only bids and offers
    Source: Spectrum FIX Rules of Engagement, section 7; Market Data Rules of Engagement 1.4, section E, Market Depth

    Scenario: One of two bids at a price goes
      Given the member subscribes to the book of TURBO1 on market-data
      When another firm has order "B" to buy 100 TURBO1 at 1.20
      And another firm bids for 70 TURBO1 at 1.20
      Then the member's book for TURBO1 from market-data is
        | side | quantity | price |
        | bid  | 170      | 1.20  |
      When another firm cancels order "B"
      Then the member's book for TURBO1 from market-data is
        | side | quantity | price |
        | bid  | 70       | 1.20  |
      And the member's messages keep to the rule

  @SP-MD-03
  @uses:top-of-book
  @uses:statistics
  Rule: Top of book's figures are kept apart from its bid and offer
    Source: Spectrum FIX Rules of Engagement, section 7; Market Data Rules of Engagement 1.4, section E, Supported
    Combinations

    Scenario: A session's first three trades and its close, in updates and then in a snapshot
      Given market control runs "close"
      And market control runs "open"
      And the member subscribes to the top of book of TURBO2 on market-data
      When another firm bids for 25 TURBO2 at 13.00
      And another firm sells 25 TURBO2 at 13.00
      And another firm bids for 25 TURBO2 at 16.00
      And another firm sells 25 TURBO2 at 16.00
      And another firm bids for 60 TURBO2 at 10.00
      And another firm sells 50 TURBO2 at 10.00
      Then the member's statistics for TURBO2 from market-data are
        | open | high | low | vwap  | volume |
        | 13   | 16   | 10  | 12.25 | 100    |
      And the member's last trade for TURBO2 from market-data is 50 at 10.00
      And the member's top of book for TURBO2 from market-data is
        | side | quantity | price |
        | bid  | 10       | 10.00 |
      When market control runs "close"
      Then the member's statistics for TURBO2 from market-data are
        | close |
        | 10    |
      When the member loses its connection to market-data
      And the member connects to market-data again
      And the member subscribes to the top of book of TURBO2 on market-data
      Then the member's statistics for TURBO2 from market-data are
        | open | high | low | close | vwap  | volume |
        | 13   | 16   | 10  | 10    | 12.25 | 100    |
      And the member's last trade for TURBO2 from market-data is 50 at 10.00

  @SP-MD-04
  @uses:full-book
  Rule: A snapshot's entries come in no particular order
    Source: Spectrum FIX Rules of Engagement, section 7; Market Data Rules of Engagement 1.4, section E, L1 / L2 Data

    Scenario: The member subscribes to a deep book
      Given the member loses its connection to market-data
      And another firm has 12 random bids in TURBO1 from 1.00 to 1.19
      And another firm has 12 random offers in TURBO1 from 1.20 to 1.39
      When the member connects to market-data again
      And the member subscribes to the book of TURBO1 on market-data
      Then the member's book for TURBO1 from market-data is the venue's

  @SP-MD-05
  @uses:top-of-book
  Rule: An entry has a price and a size only where they exist
    Source: Spectrum FIX Rules of Engagement, section 7; Market Data Rules of Engagement 1.4, section E, Market Data
    Snapshot and Incremental

    Scenario: An instrument has no prices, then a bid, then a trade and no bid
      When the member subscribes to the top of book of GOLD1 on market-data
      Then the member's top of book for GOLD1 from market-data is empty
      When another firm bids for 100 GOLD1 at 4.003
      Then the member's top of book for GOLD1 from market-data is
        | side | quantity | price |
        | bid  | 100      | 4.003 |
      When another firm sells 100 GOLD1 at 4.003
      Then the member's top of book for GOLD1 from market-data is empty

  @SP-MD-06
  Rule: Each subscription has its own MDReqID, and is the only one to its instrument and depth
    Source: Spectrum FIX Rules of Engagement, section 7; Market Data Rules of Engagement 1.4, section E, Subscription
    Management

    @uses:full-book
    Scenario: The member subscribes to two full books
      When the member subscribes to the book of TURBO1 on market-data
      And the member subscribes to the book of TURBO2 on market-data
      Then the member's messages keep to the rule

    @uses:top-of-book
    Scenario: The member subscribes to two tops of book
      When the member subscribes to the top of book of TURBO1 on market-data
      And the member subscribes to the top of book of TURBO2 on market-data
      Then the member's messages keep to the rule

  @SP-MD-07
  @uses:unsubscribe
  Rule: Unsubscribing uses the original MDReqID
    Source: Spectrum FIX Rules of Engagement, section 7; Market Data Rules of Engagement 1.4, section E, Subscription
    Management

    Scenario Outline: The member leaves the <view> and comes back to a new snapshot
      Given another firm has order "B" to buy 100 FACT1 at 1.20
      And the member subscribes to the <view> of FACT1 on market-data
      When the member unsubscribes from the <view> of FACT1 on market-data
      And another firm cancels order "B"
      And another firm bids for 30 FACT1 at 1.15
      And the member subscribes to the <view> of FACT1 on market-data
      Then the member's <view> for FACT1 from market-data is the venue's
      And the member's messages keep to the rule

      @uses:full-book
      Examples:
        | view |
        | book |

      @uses:top-of-book
      Examples:
        | view        |
        | top of book |

  @SP-MD-10
  Rule: An indicative quote is not a price that can be traded
    Source: Spectrum Market Data Rules of Engagement 1.4, section E, Market Data Snapshot and Incremental

    Scenario Outline: The <view> has an indicative offer, and later a firm one
      Given the member subscribes to the <view> of TURBO1 on market-data
      When market control runs "indicate" with:
        | symbol | side | price | quantity |
        | TURBO1 | sell | 1.22  | 500      |
      And another firm bids for 100 TURBO1 at 1.20
      Then the member's <view> for TURBO1 from market-data is
        | side | quantity | price |
        | bid  | 100      | 1.20  |
      When another firm offers 40 TURBO1 at 1.25
      Then the member's <view> for TURBO1 from market-data is the venue's

      @uses:full-book
      Examples:
        | view |
        | book |

      @uses:top-of-book
      Examples:
        | view        |
        | top of book |

  @SP-MD-11
  Rule: An update belongs to its MDReqID, and each New, Change or Delete to its MDEntryID
    Source: Spectrum FIX Rules of Engagement, section 7; Market Data Rules of Engagement 1.4, section E, Market Data
    Incremental

    Scenario Outline: The <view> of two instruments moves in turn
      Given the member subscribes to the <view> of TURBO1 on market-data
      And the member subscribes to the <view> of TURBO2 on market-data
      When another firm has order "B" to buy 100 TURBO1 at 1.20
      And another firm makes 20 random moves in TURBO2 from 1.16 to 1.26
      And another firm amends order "B" to 80 at 1.23
      Then the member's <view> for TURBO1 from market-data is
        | side | quantity | price |
        | bid  | 80       | 1.23  |
      And the member's <view> for TURBO2 from market-data is the venue's

      @uses:full-book
      Examples:
        | view |
        | book |

      @uses:top-of-book
      Examples:
        | view        |
        | top of book |
