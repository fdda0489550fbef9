@spectrum
@venue
Feature: The Security List

  @SP-REF-03
  Rule: A list comes in fragments that share one SecurityReportID
    Source: Spectrum FIX Rules of Engagement, section 7; Market Data Rules of Engagement 1.4, section E, Security List

    Scenario: Six instruments come four at a time
      Given the venue has these settings:
        """
        fragmentSize: 4
        """
      When BRK1 on market-data sends a Security List Request with:
        | SecurityReqID | SecurityListRequestType | SubscriptionRequestType |
        | L1            | All                     | Snapshot                |
      Then BRK1 on market-data is sent
        | message       | SecurityReportID | SecurityListID | SecurityReqID | SecurityRequestResult | MarketID | TotNoRelatedSym | LastFragment | Symbol                       |
        | Security List | {report}         | {first}        | L1            | 0                     | SPEX     | 6               | N            | TURBO1, TURBO2, GOLD1, WARR1 |
        | Security List | {report}         | not {first}    | L1            | 0                     | SPEX     | 6               | Y            | FACT1, TEST1                 |

  @SP-REF-04
  Rule: The list holds live instruments, and those that ended in the last 3 days
    Source: Spectrum FIX Rules of Engagement, section 7; Market Data Rules of Engagement 1.4, section E, Security List

    Scenario Outline: A turbo that was knocked out on Monday at 10:00 is looked for at <time>
      Given the venue has these settings:
        """
        fragmentSize: 10
        """
      And the market's date is 2025-06-09
      And market control runs "life-cycle" with:
        | symbol | stage       |
        | TURBO2 | knocked-out |
      When the market clock moves to "<time>"
      And BRK1 on market-data sends a Security List Request with:
        | SecurityReqID | SecurityListRequestType | SubscriptionRequestType |
        | L1            | All                     | Snapshot                |
      Then BRK1 on market-data is sent
        | message       | Symbol    |
        | Security List | <symbols> |

      Examples:
        | time             | symbols                                    |
        | 2025-06-12 09:59 | TURBO1, TURBO2, GOLD1, WARR1, FACT1, TEST1 |
        | 2025-06-12 10:01 | TURBO1, GOLD1, WARR1, FACT1, TEST1         |

  @SP-REF-05
  Rule: A subscriber gets each new or changed instrument as a list of one
    Source: Spectrum FIX Rules of Engagement, section 7; Market Data Rules of Engagement 1.4, section E, Security List

    Scenario: A turbo is listed and another's strike moves
      Given BRK1 on market-data sends a Security List Request with:
        | SecurityReqID | SecurityListRequestType | SubscriptionRequestType |
        | L1            | All                     | Subscribe               |
      And BRK2 on market-data sends a Security List Request with:
        | SecurityReqID | SecurityListRequestType | SubscriptionRequestType |
        | L1            | All                     | Snapshot                |
      When market control runs "list" with:
        | symbol | like   | securityId | strike |
        | TURBO3 | TURBO1 | 1004       | 17600  |
      And market control runs "strike" with:
        | symbol | strike |
        | TURBO2 | 18990  |
      Then BRK1 on market-data is sent
        | message       | TotNoRelatedSym | LastFragment | SecurityID | StrikePrice | SecurityReqID |
        | Security List | 1               | Y            | 1004       | 17600       | (none)        |
        | Security List | 1               | Y            | 1002       | 18990       | (none)        |
      And BRK2 on market-data is sent nothing

  @SP-REF-06
  @ruling
  Rule: A session has one list subscription, and asks only for all instruments
    Source: Spectrum Market Data Rules of Engagement 1.4, section E, Security List

    Background:
      Given BRK1 on market-data sends a Security List Request with:
        | SecurityReqID | SecurityListRequestType | SubscriptionRequestType |
        | L1            | All                     | Subscribe               |

    Scenario: A second subscription, and a request by symbol, are refused
      When BRK1 on market-data sends a Security List Request with:
        | SecurityReqID | SecurityListRequestType | SubscriptionRequestType |
        | L2            | All                     | Subscribe               |
        | L3            | 0                       | Snapshot                |
      Then BRK1 on market-data is sent
        | message       | SecurityReqID | SecurityRequestResult | NoRelatedSym |
        | Security List | L2            | 1                     | 0            |
        | Security List | L3            | 1                     | 0            |

    Scenario: After unsubscribing there are no updates, and room for a new subscription
      When BRK1 on market-data sends a Security List Request with:
        | SecurityReqID | SecurityListRequestType | SubscriptionRequestType |
        | L1            | All                     | Unsubscribe             |
      And market control runs "strike" with:
        | symbol | strike |
        | TURBO1 | 17510  |
      And BRK1 on market-data sends a Security List Request with:
        | SecurityReqID | SecurityListRequestType | SubscriptionRequestType | IncludesDemoInstrument |
        | L2            | All                     | Subscribe               | Demo                   |
      Then BRK1 on market-data is sent
        | message       | SecurityReqID | SecurityRequestResult |
        | Security List | L2            | 0                     |

  @SP-REF-07
  Rule: Tag 5000 selects live, demo or all instruments, and tags 5002 and 5003 mark test and demo ones
    Source: Spectrum FIX Rules of Engagement, section 7; Market Data Rules of Engagement 1.4, section E, Security List

    Scenario Outline: A request with 5000 as <selection>
      Given the venue has these settings:
        """
        fragmentSize: 10
        """
      When BRK1 on market-data sends a Security List Request with:
        | SecurityReqID | SecurityListRequestType | SubscriptionRequestType | 5000        |
        | L1            | All                     | Snapshot                | <selection> |
      Then BRK1 on market-data is sent
        | message       | SecurityID | 5003   |
        | Security List | <ids>      | <demo> |

      Examples:
        | selection | ids                                      | demo                |
        | (none)    | 1001, 1002, 1003, 2001, 3001, 8001       | N, N, N, N, N, N    |
        | 0         | 1001, 1002, 1003, 2001, 3001, 8001       | N, N, N, N, N, N    |
        | 1         | 9001                                     | Y                   |
        | 2         | 1001, 1002, 1003, 2001, 3001, 8001, 9001 | N, N, N, N, N, N, Y |

    Scenario: Only the test instrument is marked as one
      When BRK1 on market-data sends a Security List Request with:
        | SecurityReqID | SecurityListRequestType | SubscriptionRequestType |
        | L1            | All                     | Snapshot                |
      Then BRK1 on market-data has been sent this definition of TEST1:
        | 5002 |
        | Y    |
      And BRK1 on market-data has been sent this definition of TURBO1:
        | 5002   |
        | (none) |
