@spectrum
@venue
Feature: Market data subscriptions

  Background:
    Given the venue has these settings:
      """
      logins: { BRK2: { fullBook: false } }
      """
    And BRK3 on market-data sends a Market Data Request with:
      | MDReqID | SubscriptionRequestType | MarketDepth | NoMDEntryTypes | NoRelatedSym  |
      | R1      | Subscribe               | FullBook    | Bid, Offer     | TURBO1/1001/8 |

  @SP-MD-06
  @ruling
  Rule: An MDReqID that is in use, or a second subscription to one instrument and depth, is rejected
    Source: Spectrum FIX Rules of Engagement, section 7; Market Data Rules of Engagement 1.4, section E, Subscription
    Management

    Scenario: Both are rejected, and the first subscription goes on
      When BRK3 on market-data sends a Market Data Request with:
        | MDReqID | SubscriptionRequestType | MarketDepth | NoMDEntryTypes | NoRelatedSym  |
        | R1      | Subscribe               | FullBook    | Bid            | TURBO2/1002/8 |
        | R2      | Subscribe               | FullBook    | Bid            | TURBO1/1001/8 |
      And BRK1 bids for 100 TURBO1 at 1.20
      Then BRK3 on market-data is sent
        | message                    | MDReqID | MDReqRejReason |
        | Market Data Request Reject | R1      | 1              |
        | Market Data Request Reject | R2      | 1              |
        | Market Data Incremental    | R1      |                |

  @SP-MD-07
  Rule: Unsubscribing uses the original MDReqID, and ends all of that subscription
    Source: Spectrum FIX Rules of Engagement, section 7; Market Data Rules of Engagement 1.4, section E, Subscription
    Management

    Scenario: An unsubscription that names only bids ends offers too
      When BRK3 on market-data sends a Market Data Request with:
        | MDReqID | SubscriptionRequestType | MarketDepth | NoMDEntryTypes | NoRelatedSym  |
        | R1      | Unsubscribe             | FullBook    | Bid            | TURBO1/1001/8 |
      And BRK1 offers 100 TURBO1 at 1.20
      Then BRK3 on market-data is sent nothing

    Scenario: Another MDReqID ends nothing
      When BRK3 on market-data sends a Market Data Request with:
        | MDReqID | SubscriptionRequestType | MarketDepth | NoMDEntryTypes | NoRelatedSym  |
        | R2      | Unsubscribe             | FullBook    | Bid, Offer     | TURBO1/1001/8 |
      And BRK1 offers 100 TURBO1 at 1.20
      Then BRK3 on market-data is sent
        | message                    | MDReqID |
        | Market Data Request Reject | R2      |
        | Market Data Incremental    | R1      |

    Scenario: A subscription ends with its connection
      When BRK3 on market-data loses its connection
      And BRK3 on market-data logs on again
      And BRK1 offers 100 TURBO1 at 1.20
      Then BRK3 on market-data is sent nothing

  @SP-MD-08
  @ruling
  Rule: A bad request is rejected with its reason
    Source: Spectrum FIX Rules of Engagement, section 7; Market Data Rules of Engagement 1.4, section E, Market Data
    Request Reject

    Scenario Outline: <case> is rejected with reason <reason>
      When BRK2 on market-data sends a Market Data Request with:
        | MDReqID | SubscriptionRequestType | MarketDepth | MDUpdateType | AggregatedBook | NoMDEntryTypes | NoRelatedSym  |
        | R2      | <type>                  | <depth>     | <update>     | <aggregated>   | <entries>      | <instruments> |
      Then BRK2 on market-data is sent
        | message                    | MDReqID | MDReqRejReason | Text  |
        | Market Data Request Reject | R2      | <reason>       | (any) |

      Examples:
        | case                    | type | depth | update | aggregated | entries | instruments                  | reason |
        | An unknown instrument   | 1    | 1     | 1      | N          | Bid     | NOPE/4711/8                  | 0      |
        | A request for two       | 1    | 1     | 1      | N          | Bid     | TURBO1/1001/8, TURBO2/1002/8 | 0      |
        | Depth beyond its rights | 1    | 0     | 1      | N          | Bid     | TURBO1/1001/8                | 3      |
        | An unknown type         | 5    | 1     | 1      | N          | Bid     | TURBO1/1001/8                | 4      |
        | A full refresh          | 1    | 1     | 0      | N          | Bid     | TURBO1/1001/8                | 4      |
        | A depth of five         | 1    | 5     | 1      | N          | Bid     | TURBO1/1001/8                | 5      |
        | An aggregated book      | 1    | 1     | 1      | Y          | Bid     | TURBO1/1001/8                | 7      |
        | An unknown entry type   | 1    | 1     | 1      | N          | Z       | TURBO1/1001/8                | 8      |

  @SP-MD-12
  Rule: Top of book and full book of one instrument can run together
    Source: Spectrum FIX Rules of Engagement, section 7; Market Data Rules of Engagement 1.4, section E, Subscription
    Management

    Scenario: A better bid reaches both, and a worse one only the full book
      When BRK3 on market-data sends a Market Data Request with:
        | MDReqID | SubscriptionRequestType | MarketDepth | NoMDEntryTypes | NoRelatedSym  |
        | R2      | Subscribe               | TopOfBook   | Bid            | TURBO1/1001/8 |
      And BRK1 bids for 100 TURBO1 at 1.20
      And BRK1 bids for 100 TURBO1 at 1.19
      Then BRK3 on market-data is sent
        | message                 | MDReqID | MDEntryPx |
        | Market Data Snapshot    | R2      | (none)    |
        | Market Data Incremental | R1      | 1.20      |
        | Market Data Incremental | R2      | 1.20      |
        | Market Data Incremental | R1      | 1.19      |
