@spectrum
@venue
Feature: Instrument definitions

  Background:
    Given BRK1 on market-data sends a Security List Request with:
      | SecurityReqID | SecurityListRequestType | SubscriptionRequestType |
      | L1            | All                     | Subscribe               |

  @SP-REF-08
  Rule: Turbos, warrants and factor certificates each carry their own fields, alternative IDs and underlyings
    Source: Spectrum FIX Rules of Engagement, section 7; Market Data Rules of Engagement 1.4, section E, Security List

    Scenario: A turbo
      Then BRK1 on market-data has been sent this definition of TURBO1:
        | field                        | value                    |
        | SecurityID                   | 1001                     |
        | SecurityIDSource             | 8                        |
        | NoSecurityAltID              | DE000EX01001/4, EX1001/B |
        | CFICode                      | /^R[A-Z]{5}$/            |
        | EUSIPACode                   | 2200                     |
        | SecurityStatus               | 100                      |
        | IssueDate                    | 20250102                 |
        | Factor                       | 100                      |
        | StrikePrice                  | 17500                    |
        | BarrierPrice                 | 17500                    |
        | StrikePriceBoundaryMethod    | 1                        |
        | SettlMethod                  | C                        |
        | ExerciseStyle                | 0                        |
        | PutOrCall                    | 1                        |
        | Issuer                       | /^\w{20}$/               |
        | FinancialInstrumentShortName | TURBO1                   |
        | FinancialInstrumentFullName  | (any)                    |
        | SecurityDesc                 | (any)                    |
        | DatedDate                    | 20250102                 |
        | NoUnderlyings                | 1                        |
        | UnderlyingSymbol             | INDEX40                  |
        | UnderlyingSecurityID         | DE000EXIDX01             |
        | UnderlyingSecurityIDSource   | 4                        |
        | UnderlyingAssetClass         | 4                        |
        | UnderlyingAssetType          | (none)                   |
        | UnderlyingCurrency           | EUR                      |
        | NoUnderlyingSecurityAltID    | .EXIDX/5                 |
        | Currency                     | EUR                      |

    Scenario: A short turbo is a put, and an underlying without an ISIN goes by its RIC
      Then BRK1 on market-data has been sent this definition of TURBO2:
        | PutOrCall | StrikePriceBoundaryMethod |
        | 0         | 5                         |
      And BRK1 on market-data has been sent this definition of GOLD1:
        | UnderlyingSecurityID | UnderlyingSecurityIDSource | UnderlyingAssetClass |
        | XAU=                 | 5                          | 5                    |

    Scenario Outline: A <product> has none of a turbo's own fields
      Then BRK1 on market-data has been sent this definition of <symbol>:
        | EUSIPACode | MaturityDate | StrikePrice | BarrierPrice | StrikePriceBoundaryMethod | UnderlyingAssetType |
        | <code>     | <maturity>   | (none)      | (none)       | (none)                    | (any)               |

      Examples:
        | product            | symbol | code | maturity |
        | warrant            | WARR1  | 2100 | 20351221 |
        | factor certificate | FACT1  | 2300 | (none)   |

  @SP-REF-09
  Rule: Attribute types 600 to 618 appear by product, and commodity products have 604 to 606
    Source: Spectrum FIX Rules of Engagement, section 7; Market Data Rules of Engagement 1.4, section E, Instrument
    Attribute Types

    Scenario Outline: The attributes of <symbol>
      Then BRK1 on market-data has been sent this definition of <symbol>:
        | NoInstrAttrib |
        | <attributes>  |

      Examples:
        | symbol | attributes                                                                                   |
        | TURBO1 | 600/N, 601/Y, 602/20250102-00:00:00, 614/17500, 617/17500, 618/1                             |
        | GOLD1  | 600/Y, 601/Y, 602/20250102-00:00:00, 604/METL, 605/PRME, 606/GOLD, 614/2120, 617/2100, 618/1 |
        | WARR1  | 607/20250102, 608/20351228, 609/20351221, 610/20351221, 616/N                                |
        | FACT1  | 607/20250102, 612/20250102-00:00:00, 615/5, 616/N                                            |

    Scenario Outline: A factor certificate that is <stage> says when
      When market control runs "life-cycle" with:
        | symbol | stage   |
        | FACT1  | <stage> |
      Then BRK1 on market-data has been sent this definition of FACT1:
        | NoInstrAttrib                                                   |
        | 603/20250611-08:00:00, 607/20250102, <attributes>, 615/5, 616/N |

      Examples:
        | stage       | attributes                                   |
        | delisted    | 611/20250611-08:00:00, 612/20250102-00:00:00 |
        | knocked-out | 612/20250102-00:00:00, 613/20250611-08:00:00 |

  @SP-REF-10
  Rule: An underlying's complex events carry their type and price
    Source: Spectrum Market Data Rules of Engagement 1.4, section E, Underlying Complex Events Types

    Scenario Outline: The strike (209) and knock-out (206) of <symbol>
      Then BRK1 on market-data has been sent this definition of <symbol>:
        | NoUnderlyingComplexEvents |
        | <events>                  |

      Examples:
        | symbol | events             |
        | GOLD1  | 209/2100, 206/2120 |
        | WARR1  | 209/120            |
        | FACT1  | 206/14000          |

  @SP-REF-11
  Rule: Tick value is tick size times the contract multiplier, which is 1
    Source: Spectrum FIX Rules of Engagement, section 7; Market Data Rules of Engagement 1.4, section E, Security List

    Scenario Outline: The tick of <symbol>
      Then BRK1 on market-data has been sent this definition of <symbol>:
        | ContractMultiplier | MinPriceIncrement | MinPriceIncrementAmount |
        | 1                  | <tick>            | <tick>                  |

      Examples:
        | symbol | tick  |
        | TURBO1 | 0.01  |
        | GOLD1  | 0.001 |

  @SP-REF-13
  Rule: A changed strike adds the original, and a knocked-out or redeemed instrument has its settlement
    Source: Spectrum FIX Rules of Engagement, section 7; Market Data Rules of Engagement 1.4, section E, Security List

    Scenario: The strike is changed twice
      Then BRK1 on market-data has been sent this definition of TURBO1:
        | OrigStrikePrice | RedemptionSettlDate | RedemptionSettlPrice |
        | (none)          | (none)              | (none)               |
      When market control runs "strike" with:
        | symbol | strike |
        | TURBO1 | 17502  |
        | TURBO1 | 17504  |
      Then BRK1 on market-data has been sent this definition of TURBO1:
        | StrikePrice | OrigStrikePrice |
        | 17504       | 17500           |

    Scenario Outline: A turbo is <stage>
      When market control runs "life-cycle" with:
        | symbol | stage   | price |
        | TURBO1 | <stage> | 0.35  |
      Then BRK1 on market-data has been sent this definition of TURBO1:
        | MaturityDate | RedemptionSettlDate | RedemptionSettlPrice |
        | 20250611     | 20250613            | 0.35                 |

      Examples:
        | stage       |
        | knocked-out |
        | redeemed    |
