@equiduct
@venue
@extension
@ruling
Feature: Large-in-scale thresholds
  ONEb trades at EUR 1, so a quantity is also a value in euros. Each band is tried at both of its ends.

  @EQ-TRD-10
  Rule: A share's threshold follows its average daily turnover, in nine bands
    Source: Equiduct Market Configuration, section 15.1

    Scenario Outline: With a turnover of <turnover>, large in scale starts at <threshold>
      Given the venue has these settings:
        """
        instruments:
          - { symbol: ONEb, isin: BE0000000099, currency: EUR, homeMarket: XBRU, kind: share, turnover: <turnover>,
              dailyTrades: 100, lastClose: 1, referenceBid: 0.99, referenceOffer: 1.01 }
        """
      When BRK1 reports "A", a sale of <too small> ONEb at 1 to CLIENT, with:
        | TrdRegPublicationReason |
        | LargeInScale            |
      And BRK1 reports "B", a sale of <threshold> ONEb at 1 to CLIENT, with:
        | TrdRegPublicationReason |
        | LargeInScale            |
      Then BRK1 is sent a Trade Capture Report Ack with:
        | TradeReportID | TrdRptStatus |
        | "A"           | Rejected     |
        | "B"           | Accepted     |

      Examples:
        | turnover  | too small | threshold |
        | 0         | 14999     | 15000     |
        | 49999     | 14999     | 15000     |
        | 50000     | 29999     | 30000     |
        | 99999     | 29999     | 30000     |
        | 100000    | 59999     | 60000     |
        | 499999    | 59999     | 60000     |
        | 500000    | 99999     | 100000    |
        | 999999    | 99999     | 100000    |
        | 1000000   | 199999    | 200000    |
        | 4999999   | 199999    | 200000    |
        | 5000000   | 299999    | 300000    |
        | 24999999  | 299999    | 300000    |
        | 25000000  | 399999    | 400000    |
        | 49999999  | 399999    | 400000    |
        | 50000000  | 499999    | 500000    |
        | 99999999  | 499999    | 500000    |
        | 100000000 | 649999    | 650000    |
        | 900000000 | 649999    | 650000    |

    Scenario: The threshold is in euros, whatever the instrument's currency
      Given the venue has these settings:
        """
        rates: { SEK: 11 }
        instruments:
          - { symbol: ONEs, isin: SE0000000099, currency: SEK, homeMarket: XSTO, turnover: 40000,
              dailyTrades: 100, lastClose: 1, referenceBid: 0.99, referenceOffer: 1.01 }
        """
      When BRK1 reports "A", a sale of 164999 ONEs at 1 to CLIENT, with:
        | TrdRegPublicationReason |
        | LargeInScale            |
      And BRK1 reports "B", a sale of 165000 ONEs at 1 to CLIENT, with:
        | TrdRegPublicationReason |
        | LargeInScale            |
      Then BRK1 is sent a Trade Capture Report Ack with:
        | TradeReportID | TrdRptStatus |
        | "A"           | Rejected     |
        | "B"           | Accepted     |

  @EQ-TRD-11
  Rule: An ETF's threshold is EUR 3,000,000 in every band
    Source: Equiduct Market Configuration, section 15.1

    Scenario Outline: With a turnover of <turnover>, large in scale starts at <threshold>
      Given the venue has these settings:
        """
        instruments:
          - { symbol: ONEb, isin: BE0000000099, currency: EUR, homeMarket: XBRU, kind: etf, turnover: <turnover>,
              dailyTrades: 100, lastClose: 1, referenceBid: 0.99, referenceOffer: 1.01 }
        """
      When BRK1 reports "A", a sale of <too small> ONEb at 1 to CLIENT, with:
        | TrdRegPublicationReason |
        | LargeInScale            |
      And BRK1 reports "B", a sale of <threshold> ONEb at 1 to CLIENT, with:
        | TrdRegPublicationReason |
        | LargeInScale            |
      Then BRK1 is sent a Trade Capture Report Ack with:
        | TradeReportID | TrdRptStatus |
        | "A"           | Rejected     |
        | "B"           | Accepted     |

      Examples:
        | turnover  | too small | threshold |
        | 0         | 2999999   | 3000000   |
        | 49999     | 2999999   | 3000000   |
        | 50000     | 2999999   | 3000000   |
        | 99999     | 2999999   | 3000000   |
        | 100000    | 2999999   | 3000000   |
        | 499999    | 2999999   | 3000000   |
        | 500000    | 2999999   | 3000000   |
        | 999999    | 2999999   | 3000000   |
        | 1000000   | 2999999   | 3000000   |
        | 4999999   | 2999999   | 3000000   |
        | 5000000   | 2999999   | 3000000   |
        | 24999999  | 2999999   | 3000000   |
        | 25000000  | 2999999   | 3000000   |
        | 49999999  | 2999999   | 3000000   |
        | 50000000  | 2999999   | 3000000   |
        | 99999999  | 2999999   | 3000000   |
        | 100000000 | 2999999   | 3000000   |
        | 900000000 | 2999999   | 3000000   |
