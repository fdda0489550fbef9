@spectrum
@venue
Feature: What the gateways let through

  @SP-SES-10
  Rule: Brokers, market makers and market data users each have their own message types
    Source: Spectrum FIX Rules of Engagement, section 3; Market Data Rules of Engagement 1.4, section C

    Scenario: A broker may not quote
      When BRK1 sends a mass quote:
        | symbol | bidSize | bidPrice |
        | TURBO1 | 100     | 1.20     |
      Then BRK1 is sent
        | message | RefMsgType | SessionRejectReason |
        | Reject  | i          | 11                  |

    Scenario: A market maker may not send orders
      When MM1 sends order "A" to buy 100 TURBO1 at 1.20
      Then MM1 is sent
        | message | RefMsgType | SessionRejectReason |
        | Reject  | D          | 11                  |

    Scenario Outline: <gateway> does not take MsgType <type>
      When BRK1 on <gateway> sends a Heartbeat with:
        | MsgType |
        | <type>  |
      Then BRK1 on <gateway> is sent
        | message | RefMsgType | SessionRejectReason |
        | Reject  | <type>     | 11                  |

      Examples:
        | gateway     | type |
        | order-entry | V    |
        | market-data | D    |

  @SP-SES-11
  Rule: A missing mandatory field draws a Reject, and an invalid combination a Business Message Reject
    Source: Spectrum Market Data Rules of Engagement 1.4, section C

    @ruling
    Scenario: One order lacks a field, and another combines two wrongly
      When BRK1 sends order "A" to buy 100 TURBO1 at 1.20 with:
        | TimeInForce |
        | (none)      |
      And BRK1 sends order "B" to buy 100 TURBO1 at market
      Then BRK1 is sent
        | message                 | RefTagID | SessionRejectReason | BusinessRejectReason | BusinessRejectRefID |
        | Reject                  | 59       | 1                   |                      |                     |
        | Business Message Reject |          |                     | 0                    | "B"                 |

  @SP-SES-12
  Rule: Where configured, a disconnect or logout cancels the session's orders, quotes or both
    Source: Spectrum Market Data Rules of Engagement 1.4, section D

    Scenario Outline: With <setting> to be cancelled, the member <leaves>
      Given the venue has these settings:
        """
        logins: { BRK1: { roles: [trader, market-maker], cancelOnDisconnect: [<setting>] } }
        """
      And BRK1 has GTC order "A" to buy 100 TURBO1 at 1.20
      And BRK1 sends a mass quote:
        | symbol | bidSize | bidPrice |
        | TURBO1 | 30      | 1.19     |
      And BRK1 <leaves>
      And BRK2 sends IOC order "B" to sell 500 TURBO1 at 1.10
      When BRK2 asks for the status of order "B"
      Then BRK2 is sent
        | order | CumQty |
        | B     | <left> |

      Examples:
        | setting        | leaves               | left |
        | orders         | loses its connection | 30   |
        | quotes         | logs out             | 100  |
        | orders, quotes | logs out             | 0    |
        |                | loses its connection | 130  |

    Scenario: The cancel is reported after the next logon, and other members' orders stay
      Given the venue has these settings:
        """
        logins: { BRK1: { cancelOnDisconnect: [orders] } }
        """
      And BRK1 has order "A" to buy 100 TURBO1 at 1.20
      And BRK2 bids for 100 TURBO1 at 1.20
      When BRK1 loses its connection
      And BRK1 logs on again
      Then BRK1 is sent
        | order | ExecType  | CxlQty |
        | A     | Cancelled | 100    |
      And BRK2 is sent nothing

  @SP-SES-13
  Rule: A message over the gateway's rate limit draws a Business Message Reject
    Source: Spectrum Market Data Rules of Engagement 1.4, section E, Rate Limit

    Background:
      Given the venue has these settings:
        """
        logins: { BRK1: { rateLimit: 2 } }
        """
      And BRK1 bids for 100 TURBO1 at 1.20
      And BRK1 bids for 100 TURBO1 at 1.21

    Scenario: The third order within a second is rejected, and one a second later is not
      When BRK1 sends order "C" to buy 100 TURBO1 at 1.22
      Then BRK1 is sent
        | message                 | BusinessRejectReason | RefSeqNum | RefMsgType | Text                  |
        | Business Message Reject | 4                    | 6         | D          | Message rate exceeded |
      When 1 second passes
      And BRK1 sends order "D" to buy 100 TURBO1 at 1.22
      Then BRK1 is sent
        | order | ExecType |
        | D     | New      |

    Scenario: Market data has a limit of its own
      When BRK1 on market-data sends a Trading Session Status Request with:
        | TradSesReqID | MarketID | SubscriptionRequestType |
        | T1           | SPEX     | Snapshot                |
        | T2           | SPEX     | Snapshot                |
        | T3           | SPEX     | Snapshot                |
      Then BRK1 on market-data is sent
        | message                 | BusinessRejectReason | RefMsgType |
        | Trading Session Status  |                      |            |
        | Trading Session Status  |                      |            |
        | Business Message Reject | 4                    | g          |

  @SP-SES-14
  Rule: Routing and location fields are accepted in the header; secure data, signatures and encodings are not
    Source: Spectrum FIX Rules of Engagement, Appendix; Market Data Rules of Engagement 1.4, Appendix

    Scenario: An order comes with every optional header field
      When BRK1 sends order "A" to buy 100 TURBO1 at 1.20 with:
        | field                  | value     |
        | CstmApplVerID          | 1         |
        | OnBehalfOfCompID       | CLIENT    |
        | OnBehalfOfSubID        | DESK      |
        | OnBehalfOfLocationID   | MILAN     |
        | SenderSubID            | ANNEX     |
        | SenderLocationID       | FRANKFURT |
        | TargetSubID            | ANY       |
        | TargetLocationID       | FRANKFURT |
        | DeliverToSubID         | ANY       |
        | DeliverToLocationID    | FRANKFURT |
        | LastMsgSeqNumProcessed | 1         |
      Then BRK1 is sent
        | order | ExecType |
        | A     | New      |

    Scenario Outline: <what> is rejected
      When BRK1 sends order "A" to buy 100 TURBO1 at 1.20 with:
        | <first> | <second> |
        | <one>   | <two>    |
      Then BRK1 is sent
        | message | RefTagID |
        | Reject  | <first>  |

      Examples:
        | what               | first | one   | second | two |
        | Secure data        | 90    | 3     | 91     | abc |
        | A signature        | 93    | 3     | 89     | abc |
        | A message encoding | 347   | UTF-8 | 369    | 1   |
