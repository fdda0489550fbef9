@spectrum
@venue
Feature: The status of the exchange and of its instruments

  @SP-REF-01
  Rule: Trading Session Status answers each request, and then tells subscribers of changes
    Source: Spectrum FIX Rules of Engagement, section 7; Market Data Rules of Engagement 1.4, section E, Trading Session
    Status

    Scenario: A subscriber hears of the daily break and a halt, and one who asked for a snapshot does not
      When BRK1 on market-data sends a Trading Session Status Request with:
        | TradSesReqID | MarketID | SubscriptionRequestType |
        | T1           | SPEX     | Subscribe               |
      And BRK2 on market-data sends a Trading Session Status Request with:
        | TradSesReqID | MarketID | SubscriptionRequestType |
        | T2           | SPEX     | Snapshot                |
      And the market clock moves to "23:02"
      And market control runs "halt"
      Then BRK1 on market-data is sent
        | message                | TradSesReqID | MarketID | UnsolicitedIndicator | TradSesStatus |
        | Trading Session Status | T1           | SPEX     | N                    | 2             |
        | Trading Session Status | (none)       | SPEX     | Y                    | 3             |
        | Trading Session Status | (none)       | SPEX     | Y                    | 2             |
        | Trading Session Status | (none)       | SPEX     | Y                    | 1             |
      And BRK2 on market-data is sent
        | message                | TradSesReqID | UnsolicitedIndicator | TradSesStatus |
        | Trading Session Status | T2           | N                    | 2             |

    Scenario: An unsubscription is answered, and ends the updates
      When BRK1 on market-data sends a Trading Session Status Request with:
        | TradSesReqID | MarketID | SubscriptionRequestType |
        | T1           | SPEX     | Subscribe               |
        | T2           | SPEX     | Unsubscribe             |
      And the market clock moves to "23:00"
      Then BRK1 on market-data is sent
        | message                | TradSesReqID |
        | Trading Session Status | T1           |
        | Trading Session Status | T2           |

  @SP-REF-02
  Rule: A bad status request is rejected with a reason
    Source: Spectrum FIX Rules of Engagement, section 7; Market Data Rules of Engagement 1.4, section E, Trading Session
    Status

    Scenario: One request names another market, and one has no known type
      When BRK1 on market-data sends a Trading Session Status Request with:
        | TradSesReqID | MarketID | SubscriptionRequestType |
        | T1           | XETR     | Subscribe               |
        | T2           | SPEX     | 7                       |
      And the market clock moves to "23:00"
      Then BRK1 on market-data is sent
        | message                | TradSesReqID | TradSesStatus | TradSesStatusRejReason |
        | Trading Session Status | T1           | 6             | 1                      |
        | Trading Session Status | T2           | 6             | 99                     |

  @SP-REF-14
  Rule: Security Status answers each request, and then tells that instrument's subscribers of changes
    Source: Spectrum FIX Rules of Engagement, section 7; Market Data Rules of Engagement 1.4, section E, Security Status

    Scenario Outline: A subscriber hears that the instrument's status is <status>
      When BRK1 on market-data sends a Security Status Request with:
        | SecurityStatusReqID | SecurityID | SecurityIDSource | SubscriptionRequestType |
        | S1                  | 1001       | 8                | Subscribe               |
      And market control runs "trading-status" with:
        | symbol | status   |
        | TURBO2 | <status> |
        | TURBO1 | <status> |
      And BRK1 sends order "A" to buy 100 TURBO1 at 1.20
      And market control resumes TURBO1
      Then BRK1 on market-data is sent
        | message         | SecurityStatusReqID | SecurityID | TradeDate | UnsolicitedIndicator | SecurityTradingStatus | TransactTime          |
        | Security Status | S1                  | 1001       | 20250611  | N                    | 17                    | 20250611-08:00:00.000 |
        | Security Status | (none)              | 1001       | 20250611  | Y                    | <code>                |                       |
        | Security Status | (none)              | 1001       | 20250611  | Y                    | 17                    |                       |
      And BRK1 is sent
        | ExecType |
        | Rejected |

      Examples:
        | status            | code |
        | halted            | 2    |
        | closed            | 18   |
        | maintenance       | 100  |
        | holiday           | 101  |
        | strike-adjustment | 102  |
        | suspended         | 103  |

    Scenario: A snapshot brings no updates, an unsubscription ends them, and a product closes at its own time
      When BRK1 on market-data sends a Security Status Request with:
        | SecurityStatusReqID | SecurityID | SecurityIDSource | SubscriptionRequestType |
        | S1                  | 1001       | 8                | Snapshot                |
        | S2                  | 1002       | 8                | Subscribe               |
        | S3                  | 2001       | 8                | Subscribe               |
        | S4                  | 1002       | 8                | Unsubscribe             |
      And the market clock moves to "23:01"
      Then BRK1 on market-data is sent
        | message         | SecurityStatusReqID | SecurityID | SecurityTradingStatus | TransactTime          |
        | Security Status | S1                  | 1001       | 17                    |                       |
        | Security Status | S2                  | 1002       | 17                    |                       |
        | Security Status | S3                  | 2001       | 17                    |                       |
        | Security Status | S4                  | 1002       | 17                    |                       |
        | Security Status | (none)              | 2001       | 18                    | 20250611-20:00:00.000 |

  @SP-REF-15
  Rule: An unknown instrument's status is 20, with text and without a TradeDate
    Source: Spectrum FIX Rules of Engagement, section 7; Market Data Rules of Engagement 1.4, section E, Security Status

    Scenario: A request names no instrument of the exchange
      When BRK1 on market-data sends a Security Status Request with:
        | SecurityStatusReqID | SecurityID | SecurityIDSource | SubscriptionRequestType |
        | S1                  | 4711       | 8                | Subscribe               |
      Then BRK1 on market-data is sent
        | message         | SecurityStatusReqID | SecurityID | SecurityTradingStatus | Text  | TradeDate |
        | Security Status | S1                  | 4711       | 20                    | (any) | (none)    |

  @SP-REF-12
  @ruling
  Rule: SecurityStatus follows the life cycle, and only a listed instrument trades
    Source: Spectrum FIX Rules of Engagement, section 7; Market Data Rules of Engagement 1.4, section E, Instrument
    Lifecycle

    Background:
      Given BRK1 on market-data sends a Security List Request with:
        | SecurityReqID | SecurityListRequestType | SubscriptionRequestType |
        | L1            | All                     | Subscribe               |
      And BRK1 has GTC order "A" to buy 100 TURBO1 at 1.20
      And MM1 sends a mass quote:
        | symbol | offerSize | offerPrice |
        | TURBO1 | 100       | 1.25       |

    Scenario Outline: While it is <stage>, orders wait and new ones are rejected
      When market control runs "life-cycle" with:
        | symbol | stage   |
        | TURBO1 | <stage> |
      And BRK2 sends order "B" to sell 100 TURBO1 at 1.20
      And market control resumes TURBO1
      And BRK2 sends order "C" to sell 100 TURBO1 at 1.20
      Then BRK1 on market-data is sent
        | message       | Symbol | SecurityStatus |
        | Security List | TURBO1 | <code>         |
        | Security List | TURBO1 | 100            |
      And BRK2 is sent
        | order | ExecType |
        | B     | Rejected |
        | C     | New      |
        | C     | Trade    |

      Examples:
        | stage        | code |
        | inactive     | 2    |
        | suspended    | 9    |
        | pre-knockout | 101  |

    Scenario Outline: Once it is <stage>, its orders and quotes are cancelled and no more are taken
      When market control runs "life-cycle" with:
        | symbol | stage   |
        | TURBO1 | <stage> |
      And BRK1 sends order "B" to buy 100 TURBO1 at 1.20
      And MM1 sends a mass quote:
        | symbol | offerSize | offerPrice |
        | TURBO1 | 100       | 1.25       |
      Then BRK1 on market-data is sent
        | message       | Symbol | SecurityStatus |
        | Security List | TURBO1 | <code>         |
      And BRK1 is sent
        | order | ExecType  | OrdRejReason |
        | A     | Cancelled |              |
        | B     | Rejected  | 4            |
      And MM1 is sent
        | message                    | QuoteStatus | QuoteRejectReason |
        | Quote Status Report        | Cancelled   |                   |
        | Mass Quote Acknowledgement | Rejected    | 4                 |

      Examples:
        | stage            | code |
        | delisted         | 5    |
        | knocked-out      | 6    |
        | redeemed         | 102  |
        | terminated-early | 103  |
