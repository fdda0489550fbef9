@equiduct
@venue
Feature: Segments and sizes

  @EQ-REF-03
  Rule: Turnover sets the segment, and the segment sets the minimum quote value and the maximum spread
    Source: Equiduct Market Configuration, section 1

    @ruling
    Scenario Outline: A turnover of EUR <turnover>, at a price of 100
      Given the venue has these settings:
        """
        instruments:
        - { symbol: TESTb, isin: BE0000000001, currency: EUR, homeMarket: XBRU, dailyTrades: 3000,
            turnover: <turnover>, lastClose: 100 }
        """
      Then market control answers "instrument TESTb" with segment <segment>
      And market control answers "instrument TESTb" with minimumQuoteValue <value>
      When MM1 amends its TESTb quote to bid size <under>
      And MM1 amends its TESTb quote to bid size <size>
      Then MM1 is sent
        | message             | QuoteStatus |
        | Quote Status Report | Rejected    |
        | Quote Status Report | Accepted    |
      When MM1 opens its TESTb quote with bid 100 at <bid>, offer 100 at <widest>
      Then market control answers "alerts" with count 0
      When MM1 amends its TESTb quote to offer price <too wide>
      Then market control answers "alerts" with count 1

      Examples:
        | turnover  | segment | value | size | under | bid  | widest | too wide |
        | 100000001 | 1       | 10000 | 100  | 99    | 95   | 105    | 105.05   |
        | 100000000 | 2       | 5000  | 50   | 49    | 92.5 | 107.5  | 107.55   |
        | 10000000  | 2       | 5000  | 50   | 49    | 92.5 | 107.5  | 107.55   |
        | 9999999   | 3       | 2500  | 25   | 24    | 90   | 110    | 110.05   |

  @EQ-REF-04
  Rule: The minimum quote size is that value in shares, rounded down by a ladder
    Source: Equiduct Market Configuration, section 2

    @ruling
    Scenario Outline: EUR 2,500 at <close> is <shares> shares
      Given the venue has these settings:
        """
        instruments:
        - { symbol: TESTb, isin: BE0000000001, currency: EUR, homeMarket: XBRU, dailyTrades: 3000,
            turnover: 1000000, lastClose: <close> }
        """
      When MM1 amends its TESTb quote to bid size <under>
      And MM1 amends its TESTb quote to bid size <size>
      Then MM1 is sent
        | message             | QuoteStatus |
        | Quote Status Report | Rejected    |
        | Quote Status Report | Accepted    |

      Examples:
        | close | shares | size | under |
        | 2501  | 0.9996 | 1    | 0     |
        | 2500  | 1      | 1    | 0     |
        | 1251  | 1.998  | 1    | 0     |
        | 501   | 4.99   | 4    | 3     |
        | 500   | 5      | 5    | 4     |
        | 251   | 9.96   | 5    | 4     |
        | 25.01 | 99.96  | 95   | 94    |
        | 25    | 100    | 100  | 99    |
        | 12.51 | 199.8  | 100  | 99    |
        | 2.501 | 999.6  | 900  | 899   |
        | 2.5   | 1000   | 1000 | 999   |
        | 1.251 | 1998.4 | 1000 | 999   |
        | 0.3   | 8333.3 | 8000 | 7999  |

  @EQ-REF-05
  Rule: Segments and quote sizes are reviewed from Wednesday's close, and change on Thursday
    Source: Equiduct Market Configuration, section 3

    Scenario: Monday's news waits for Thursday, and Thursday's for the next week
      Given the market's date is 2025-06-09
      And market control runs "turnover GMBBb 150000000"
      When the next trading day begins
      And the next trading day begins
      Then market control answers "instrument GMBBb" with segment 3
      And market control answers "instrument GMBBb" with minimumQuoteSize 100
      When the market clock moves to "17:35:00"
      And the home market closes GMBBb at 12.5
      And the next trading day begins
      Then market control answers "instrument GMBBb" with segment 1
      And market control answers "instrument GMBBb" with maximumSpread 10
      When MM1 amends its GMBBb quote to bid size 799
      And MM1 amends its GMBBb quote to bid size 800
      Then MM1 is sent
        | message             | QuoteStatus |
        | Quote Status Report | Rejected    |
        | Quote Status Report | Accepted    |
      When market control runs "turnover GMBBb 8000000"
      And the market clock moves to "17:35:00"
      And the home market closes GMBBb at 25
      And the next trading day begins
      Then market control answers "instrument GMBBb" with minimumQuoteSize 800
      And market control answers "instrument GMBBb" with retailMarketSize 300

  @EQ-REF-06
  Rule: Retail market size is EUR 7,500 in shares, to the nearest share
    Source: Equiduct Market Configuration, section 8

    Scenario Outline: At <close> that is <shares> shares
      Given the venue has these settings:
        """
        instruments:
        - { symbol: TESTb, isin: BE0000000001, currency: EUR, homeMarket: XBRU, dailyTrades: 3000,
            turnover: 1000000, lastClose: <close> }
        """
      When market control runs "reference-book TESTb <close> none"
      Then vbbo-1 publishes
        | message   | orderId | quantity |
        | Add Order | /^RMS/  | <size>   |

      Examples:
        | close | shares | size |
        | 18.75 | 400    | 400  |
        | 22.46 | 333.93 | 334  |
        | 22.49 | 333.48 | 333  |
        | 22.48 | 333.63 | 334  |
        | 3000  | 2.5    | 3    |
        | 3001  | 2.499  | 2    |

  @EQ-REF-07
  Rule: Standard market size follows the average value of transactions, in bands of EUR 20,000
    Source: Equiduct Market Configuration, section 8

    Scenario Outline: An average of EUR <average> gives EUR <value>, at a price of 10
      Given the venue has these settings:
        """
        instruments:
        - { symbol: TESTb, isin: BE0000000001, currency: EUR, homeMarket: XBRU, dailyTrades: 3000,
            turnover: 1000000, lastClose: 10, averageTransaction: <average> }
        """
      When market control runs "reference-book TESTb 10 none"
      Then vbbo-1 publishes
        | message   | orderId | quantity |
        | Add Order | /^RMS/  | 750      |
        | Add Order | /^SMS/  | <size>   |

      Examples:
        | average | value  | size  |
        | 0       | 10000  | 1000  |
        | 19999   | 10000  | 1000  |
        | 20000   | 30000  | 3000  |
        | 39999   | 30000  | 3000  |
        | 40000   | 50000  | 5000  |
        | 59999   | 50000  | 5000  |
        | 60000   | 70000  | 7000  |
        | 79999   | 70000  | 7000  |
        | 80000   | 90000  | 9000  |
        | 99999   | 90000  | 9000  |
        | 100000  | 110000 | 11000 |
        | 119999  | 110000 | 11000 |
        | 120000  | 130000 | 13000 |
        | 139999  | 130000 | 13000 |
        | 140000  | 150000 | 15000 |
        | 500000  | 510000 | 51000 |

  @EQ-REF-10
  Rule: Thresholds in euros apply to other currencies at the recorded rate
    Source: Equiduct Market Configuration, sections 3, 8 and 14

    By default a euro buys 11 Swedish kronor, or 85 pence.

    Scenario Outline: A share at <close> <currency>
      Given the venue has these settings:
        """
        instruments:
        - { symbol: <symbol>, isin: BE0000000001, currency: <currency>, homeMarket: <home>, dailyTrades: 3000,
            turnover: 1000000, lastClose: <close> }
        """
      Then market control answers "instrument <symbol>" with retailMarketSize <retail>
      When MM1 amends its <symbol> quote to bid size <under>
      And MM1 amends its <symbol> quote to bid size <size>
      Then MM1 is sent
        | message             | QuoteStatus |
        | Quote Status Report | Rejected    |
        | Quote Status Report | Accepted    |
      When BRK1 sends order "A" to buy 1 <symbol> at <below ten euros> via ALP
      And BRK1 sends order "B" to buy 1 <symbol> at <ten euros> via ALP
      Then BRK1 is sent
        | order | ExecType |
        | A     | Rejected |
        | B     | New      |

      Examples:
        | symbol | currency | home | close | size | under | retail | ten euros | below ten euros |
        | TESTs  | SEK      | XSTO | 110   | 200  | 199   | 750    | 110       | 109.95          |
        | TESTl  | GBX      | XLON | 2500  | 85   | 84    | 255    | 850       | 849.8           |

    Scenario: A new rate counts from the Thursday after it is recorded
      Given the market's date is 2025-06-10
      And the venue has these settings:
        """
        instruments:
        - { symbol: TESTl, isin: BE0000000001, currency: GBX, homeMarket: XLON, dailyTrades: 3000,
            turnover: 1000000, lastClose: 2500 }
        """
      When market control runs "exchange-rate GBP 0.9"
      And the next trading day begins
      Then market control answers "instrument TESTl" with minimumQuoteSize 85
      When the next trading day begins
      Then market control answers "instrument TESTl" with minimumQuoteSize 90
      And market control answers "instrument TESTl" with retailMarketSize 270

  @EQ-REF-11
  Rule: Order-to-trade ratios by volume and by number are held against each kind of member's limits
    Source: Equiduct Market Configuration, section 12

    @ruling
    Scenario Outline: <firm> enters <total> shares in two orders, and trades one share
      Given <firm> bids for <resting> GMBBb at 22.00
      And BRK2 offers 1 GMBBb at 22.46
      And <firm> buys 1 GMBBb at 22.46
      Then market control answers "order-to-trade <firm> GMBBb" with volume <resting>
      And market control answers "order-to-trade <firm> GMBBb" with number 1
      And market control answers "order-to-trade <firm> GMBBb" with numberLimit <limit by number>
      When the next trading day begins
      Then market control answers "alerts" with count <alerts>

      Examples:
        | firm | total     | resting   | limit by number | alerts |
        | BRK1 | 20000001  | 20000000  | 500000          | 0      |
        | BRK1 | 20000002  | 20000001  | 500000          | 1      |
        | MM1  | 200000001 | 200000000 | 5000000         | 0      |
        | MM1  | 200000002 | 200000001 | 5000000         | 1      |
