@equiduct
@venue
Feature: Tick sizes
  A tick size is found by trying orders at both ends of a price range: one tick in, and at fractions of a tick.

  @EQ-REF-01
  Rule: Prices are on the tick for their price range and the instrument's liquidity band
    Source: Equiduct Market Configuration, section 6.1; Trading Rules, Art. 6 ii and 16a

    Each instrument is named after its average daily number of transactions.

    Scenario Outline: From <from> up to <to>
      Given the venue has these settings:
        """
        instruments:
        - { symbol: N0b, isin: BE0000000000, currency: EUR, homeMarket: XBRU, turnover: 1, lastClose: 1, dailyTrades: 0 }
        - { symbol: N9b, isin: BE0000000009, currency: EUR, homeMarket: XBRU, turnover: 1, lastClose: 1, dailyTrades: 9 }
        - { symbol: N10b, isin: BE0000000010, currency: EUR, homeMarket: XBRU, turnover: 1, lastClose: 1, dailyTrades: 10 }
        - { symbol: N79b, isin: BE0000000079, currency: EUR, homeMarket: XBRU, turnover: 1, lastClose: 1, dailyTrades: 79 }
        - { symbol: N80b, isin: BE0000000080, currency: EUR, homeMarket: XBRU, turnover: 1, lastClose: 1, dailyTrades: 80 }
        - { symbol: N599b, isin: BE0000000599, currency: EUR, homeMarket: XBRU, turnover: 1, lastClose: 1, dailyTrades: 599 }
        - { symbol: N600b, isin: BE0000000600, currency: EUR, homeMarket: XBRU, turnover: 1, lastClose: 1, dailyTrades: 600 }
        - { symbol: N1999b, isin: BE0000001999, currency: EUR, homeMarket: XBRU, turnover: 1, lastClose: 1, dailyTrades: 1999 }
        - { symbol: N2000b, isin: BE0000002000, currency: EUR, homeMarket: XBRU, turnover: 1, lastClose: 1, dailyTrades: 2000 }
        - { symbol: N8999b, isin: BE0000008999, currency: EUR, homeMarket: XBRU, turnover: 1, lastClose: 1, dailyTrades: 8999 }
        - { symbol: N9000b, isin: BE0000009000, currency: EUR, homeMarket: XBRU, turnover: 1, lastClose: 1, dailyTrades: 9000 }
        """
      Then from <from> up to <to>, BRK1 finds these tick sizes:
        | symbols       | tick           |
        | N0b N9b       | <0 to 10>      |
        | N10b N79b     | <10 to 80>     |
        | N80b N599b    | <80 to 600>    |
        | N600b N1999b  | <600 to 2000>  |
        | N2000b N8999b | <2000 to 9000> |
        | N9000b        | <9000 up>      |

      Examples:
        | from  | to      | 0 to 10 | 10 to 80 | 80 to 600 | 600 to 2000 | 2000 to 9000 | 9000 up |
        | 0     | 0.1     | 0.0005  | 0.0002   | 0.0001    | 0.0001      | 0.0001       | 0.0001  |
        | 0.1   | 0.2     | 0.001   | 0.0005   | 0.0002    | 0.0001      | 0.0001       | 0.0001  |
        | 0.2   | 0.5     | 0.002   | 0.001    | 0.0005    | 0.0002      | 0.0001       | 0.0001  |
        | 0.5   | 1       | 0.005   | 0.002    | 0.001     | 0.0005      | 0.0002       | 0.0001  |
        | 1     | 2       | 0.01    | 0.005    | 0.002     | 0.001       | 0.0005       | 0.0002  |
        | 2     | 5       | 0.02    | 0.01     | 0.005     | 0.002       | 0.001        | 0.0005  |
        | 5     | 10      | 0.05    | 0.02     | 0.01      | 0.005       | 0.002        | 0.001   |
        | 10    | 20      | 0.1     | 0.05     | 0.02      | 0.01        | 0.005        | 0.002   |
        | 20    | 50      | 0.2     | 0.1      | 0.05      | 0.02        | 0.01         | 0.005   |
        | 50    | 100     | 0.5     | 0.2      | 0.1       | 0.05        | 0.02         | 0.01    |
        | 100   | 200     | 1       | 0.5      | 0.2       | 0.1         | 0.05         | 0.02    |
        | 200   | 500     | 2       | 1        | 0.5       | 0.2         | 0.1          | 0.05    |
        | 500   | 1000    | 5       | 2        | 1         | 0.5         | 0.2          | 0.1     |
        | 1000  | 2000    | 10      | 5        | 2         | 1           | 0.5          | 0.2     |
        | 2000  | 5000    | 20      | 10       | 5         | 2           | 1            | 0.5     |
        | 5000  | 10000   | 50      | 20       | 10        | 5           | 2            | 1       |
        | 10000 | 20000   | 100     | 50       | 20        | 10          | 5            | 2       |
        | 20000 | 50000   | 200     | 100      | 50        | 20          | 10           | 5       |
        | 50000 | 1000000 | 500     | 200      | 100       | 50          | 20           | 10      |

    Scenario Outline: A quote with <terms>
      When MM1 opens its GMBBb quote with <terms>
      Then MM1 is sent
        | message             | QuoteStatus |
        | Quote Status Report | <status>    |

      Examples:
        | terms                                  | status   |
        | bid 200 at 19.995, offer 200 at 20.01  | Accepted |
        | bid 200 at 19.999, offer 200 at 20.01  | Rejected |
        | bid 200 at 19.995, offer 200 at 20.005 | Rejected |

  @EQ-REF-02
  Rule: An equity ETF has the ticks of the most liquid band
    Source: Equiduct Market Configuration, section 6.1

    Scenario: VIERa has only 200 transactions a day
      Then from 50 up to 100, BRK1 finds these tick sizes:
        | symbols | tick |
        | VIERa   | 0.01 |
