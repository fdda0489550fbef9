@equiduct
@member
@market-data
@uses:fix-market-data
Feature: Building books from FIX market data

  @EQ-MD-12
  @uses:price-depth
  Rule: Price depth is a snapshot of levels, with each New, Change and Delete laid over it
    Source: Equiduct FIX Specification 2.8, sections 3.3.2, 4.4.1 and 5.2.1

    Scenario: A snapshot of many levels, and then seeded flow
      Given another firm has 12 random bids in GMBBb from 22.20 to 22.43
      And another firm has 12 random offers in GMBBb from 22.51 to 22.70
      And another firm has order "A" to sell 100 GMBBb at 22.71
      When the member subscribes to the book of GMBBb on market-data
      Then the member's book for GMBBb from market-data is the venue's
      When another firm makes 20 random moves in GMBBb from 22.44 to 22.50
      And another firm bids for 300 GMBBb at 22.19
      And another firm bids for 400 GMBBb at 22.19
      And another firm cancels order "A"
      Then the member's book for GMBBb from market-data is the venue's

  @EQ-MD-13
  @uses:price-depth
  Rule: A deleted entry's ID may come again, and a Change may move an entry to another price
    Source: Equiduct FIX Specification 2.8, sections 4.4.1 and 5.2.1

    Background:
      Given the member subscribes to the book of GMBBb on market-data
      And another firm has order "A" to sell 100 GMBBb at 22.51

    Scenario: A level is deleted, and its ID names a new one
      When another firm cancels order "A"
      And another firm offers 250 GMBBb at 22.49
      And another firm offers 70 GMBBb at 22.49
      Then the member's book for GMBBb from market-data is
        | side  | quantity | price |
        | offer | 320      | 22.49 |

    Scenario: A level moves in one Change
      Given market control runs "conflate" with:
        | member     | milliseconds |
        | the member | 60000        |
      When another firm amends order "A" to 50 at 22.52
      And market control runs "conflate" with:
        | member     | milliseconds |
        | the member | 0            |
      Then the member on market-data is sent a Market Data Incremental Refresh with:
        | MDUpdateAction | MDEntryPx |
        | Change         | 22.52     |
      And the member's book for GMBBb from market-data is
        | side  | quantity | price |
        | offer | 50       | 22.52 |

  @EQ-MD-14
  @uses:price-depth
  Rule: An update gives only what changed, and is tied to its instrument and its other fields by MDEntryID
    Source: Equiduct FIX Specification 2.8, sections 1.3.4 and 4.4.3

    Scenario: Two instruments change without being named, and one message adds two levels under one symbol
      Given the member subscribes to the book of GMBBb on market-data
      And the member subscribes to the book of PENYe on market-data
      When another firm bids for 4000 PENYe at 0.0499
      And MM2 opens its GMBBb quote with bid 700 at 22.39, offer 900 at 22.53
      And another firm bids for 1500 PENYe at 0.0499
      And another firm offers 60 GMBBb at 22.53
      Then the member's book for GMBBb from market-data is
        | side  | quantity | price |
        | bid   | 700      | 22.39 |
        | offer | 960      | 22.53 |
      And the member's book for PENYe from market-data is
        | side | quantity | price  |
        | bid  | 5500     | 0.0499 |

  @EQ-MD-18
  @uses:price-depth
  Rule: An update whose ApplLastSeqNum is the last ApplSeqNum of its ApplID, or its own, follows no gap
    Source: Equiduct FIX Specification 2.8, sections 4.4.1 and 4.4.3

    Scenario: Two instruments have their first updates of a day, with numbers of 61 bits that are not consecutive
      Given the next trading day begins
      And the member on market-data logs on again
      And the member subscribes to the book of GMBBb on market-data
      And the member subscribes to the book of IVVBb on market-data
      When another firm has 3 random bids in GMBBb from 22.40 to 22.45
      And another firm has 3 random bids in IVVBb from 41.0 to 41.2
      And another firm has 3 random offers in GMBBb from 22.47 to 22.52
      Then the member's book for GMBBb from market-data is the venue's
      And the member's book for IVVBb from market-data is the venue's
      And the member has had no need of a second snapshot on market-data

    Scenario: The chain goes on from the snapshot's own number
      Given the member on market-data loses its connection
      And another firm has 3 random bids in GMBBb from 22.40 to 22.45
      And the member on market-data logs on again
      And the member subscribes to the book of GMBBb on market-data
      When another firm has 3 random offers in GMBBb from 22.47 to 22.52
      Then the member's book for GMBBb from market-data is the venue's
      And the member has had no need of a second snapshot on market-data

  @EQ-MD-19
  @advisory
  @ruling
  @uses:price-depth
  Rule: After a break in the chain, the member asks for a new snapshot
    Source: Equiduct FIX Specification 2.8, section 4.4.1

    Scenario: One update is lost
      Given the member subscribes to the book of HIGHp on market-data
      And another firm bids for 5 HIGHp at 1240000
      And market control runs "lose-update" with:
        | member     |
        | the member |
      When another firm has 1 random bids in HIGHp from 1245000 to 1245000
      And another firm offers 5 HIGHp at 1255000
      Then the member's book for HIGHp from market-data is the venue's

  @EQ-MD-20
  @uses:price-depth
  @uses:conflation
  Rule: Conflated updates have no chain, and end at the same book
    Source: Equiduct FIX Specification 2.8, sections 2.3.5, 4.4.1 and 5.2.1

    Scenario: Seeded flow arrives merged
      Given the member subscribes to the book of GMBBb on market-data
      And another firm makes 10 random moves in GMBBb from 22.42 to 22.50
      And market control runs "conflate" with:
        | member     | milliseconds |
        | the member | 60000        |
      When another firm makes 20 random moves in GMBBb from 22.42 to 22.50
      And market control runs "conflate" with:
        | member     | milliseconds |
        | the member | 0            |
      Then the member's book for GMBBb from market-data is the venue's

  @EQ-MD-22
  @uses:price-depth
  Rule: An entry at price 0 is the market orders that rest in a halt or an auction
    Source: Equiduct FIX Specification 2.8, section 4.4.3

    Scenario: A market order to sell waits in a halt, ahead of every limit
      Given the member subscribes to the book of GMBBb on market-data
      And another firm offers 300 GMBBb at 22.48
      And market control runs "halt" with:
        | symbol |
        | GMBBb  |
      When another firm sends order "A" to sell 250 GMBBb at market
      Then the member's book for GMBBb from market-data is
        | side  | quantity | price |
        | offer | 250      | 0     |
        | offer | 300      | 22.48 |

  @EQ-MD-10
  @uses:top-of-book
  Rule: The best bid and offer are two lasting entries, which only ever change
    Source: Equiduct FIX Specification 2.8, sections 3.3.1, 4.4.1 and 5.2.1

    Scenario: The best bid changes its size alone, and then the best offer its price alone
      Given another firm has 3 random bids in GMBBb from 22.40 to 22.44
      And another firm bids for 310 GMBBb at 22.45
      And another firm has order "A" to sell 420 GMBBb at 22.49
      When the member subscribes to the top of book of GMBBb on market-data
      Then the member's top of book for GMBBb from market-data is the venue's
      When another firm has 1 random bids in GMBBb from 22.45 to 22.45
      And another firm amends order "A" to price 22.47
      Then the member's top of book for GMBBb from market-data is the venue's

  @EQ-MD-11
  @uses:top-of-book
  @uses:statistics
  Rule: Top of book also gives the open, close, high, low and volume
    Source: Equiduct FIX Specification 2.8, sections 3.3.1 and 4.4.3

    Scenario: A day's first trades come in updates for one instrument, and in the snapshot for another
      Given the next trading day begins
      And the member on market-data logs on again
      And the member subscribes to the top of book of VIERa on market-data
      And another firm offers 40 VIERa at 80.0
      And a third firm buys 25 VIERa at 80.0
      And the member's statistics for VIERa from market-data are
        | open |
        | 80.0 |
      And another firm offers 100 DREId at 64.4
      And another firm offers 200 DREId at 64.45
      And a third firm buys 300 DREId at 64.45
      And another firm bids for 50 DREId at 64.35
      And a third firm sells 50 DREId at 64.35
      When the member subscribes to the top of book of DREId on market-data
      Then the member's statistics for DREId from market-data are
        | open | close | high  | low   | volume |
        | 64.4 | 64.5  | 64.45 | 64.35 | 350    |
      When another firm offers 20 DREId at 64.5
      And a third firm buys 20 DREId at 64.5
      And another firm bids for 7 DREId at 64.3
      And a third firm sells 7 DREId at 64.3
      Then the member's statistics for DREId from market-data are
        | high | low  | volume |
        | 64.5 | 64.3 | 377    |

  @EQ-MD-21
  Rule: Top of book and the VBBO give the trading status, and the reason for a halt
    Source: Equiduct FIX Specification 2.8, section 4.4.3

    Scenario Outline: The <view> through a suspension and a halt
      When the member subscribes to the <view> of GMBBb on market-data
      Then the member's <view> for GMBBb from market-data shows it as trading with reason none
      When market control suspends GMBBb
      Then the member's <view> for GMBBb from market-data shows it as halted with reason S
      When market control suspends IVVBb
      And the member subscribes to the <view> of IVVBb on market-data
      Then the member's <view> for IVVBb from market-data shows it as halted with reason S
      When market control resumes GMBBb
      Then the member's <view> for GMBBb from market-data shows it as trading with reason none
      When the home market's state for GMBBb becomes halted
      Then the member's <view> for GMBBb from market-data shows it as halted with reason R

      @uses:top-of-book
      Examples:
        | view        |
        | top of book |

      @uses:vbbo-book
      Examples:
        | view |
        | VBBO |

  @EQ-MD-15
  @uses:time-and-sales
  Rule: Time and sales is the day's trades so far, then each new one and each cancellation
    Source: Equiduct FIX Specification 2.8, sections 3.3.3, 4.4.2 and 4.4.3

    Scenario: Trades are made before and after the subscription, one is reported and one is cancelled
      Given another firm offers 5000 GMBBb at 22.47
      And a third firm buys 170 GMBBb at 22.47
      When the member subscribes to the trades of GMBBb on market-data
      Then the member's volume for GMBBb from market-data is the venue's
      When another firm makes 8 random moves in GMBBb from 22.44 to 22.48
      And a third firm buys 230 GMBBb at 22.47
      And market control cancels the last trade
      And another firm reports "T", a sale of 1900 GMBBb at 22.4612345 to CLIENT, with:
        | TrdSubType |
        | Portfolio  |
      Then the member's last trade for GMBBb from market-data is 1900 at 22.4612345
      And the member's volume for GMBBb from market-data is the venue's

    Scenario: The snapshot of an instrument that has not traded is empty
      When the member subscribes to the trades of VIERa on market-data
      And another firm offers 40 VIERa at 80.0
      And a third firm buys 25 VIERa at 80.0
      Then the member's last trade for VIERa from market-data is 25 at 80.0

  @EQ-MD-17
  @uses:vbbo-book
  Rule: The VBBO's entries are named RMS or SMS in the snapshot, and known by their IDs from then on
    Source: Equiduct FIX Specification 2.8, sections 3.3.4, 4.4.1 and 5.2.4

    Scenario: The prices follow the reference markets and the book
      Given the member subscribes to the VBBO of GMBBb on market-data
      When the home market quotes GMBBb at 150@22.45,230@22.44,5000@22.38 to 120@22.48,250@22.50,5000@22.56
      And another firm has 3 random bids in GMBBb from 22.39 to 22.43
      And another firm has 3 random offers in GMBBb from 22.51 to 22.55
      Then the member's RMS VBBO for GMBBb from market-data is the venue's RMS book
      And the member's SMS VBBO for GMBBb from market-data is the venue's SMS book
