@equiduct
@venue
Feature: The four book types of FIX market data
  GMBBb last closed at 22.46. Its retail and standard market sizes are 334 and 445 shares.

  @EQ-MD-09
  Rule: Each book type carries only its own entry types
    Source: Equiduct FIX Specification 2.8, section 1.3.4

    Scenario Outline: A snapshot of <book type> after a trade
      Given BRK1 bids for 100 GMBBb at 22.45
      And BRK1 offers 300 GMBBb at 22.47
      And BRK2 buys 100 GMBBb at 22.47
      When BRK2 on market-data sends a Market Data Request with:
        | MDReqID | SubscriptionRequestType | MDBookType  | NoRelatedSym | Symbol |
        | R1      | Snapshot                | <book type> | 1            | GMBBb  |
      Then BRK2 on market-data is sent
        | message              | MDEntryType   | NetChgPrevDay |
        | Market Data Snapshot | <entry types> | <net change>  |

      Examples:
        | book type  | entry types            | net change |
        | Trade      | 2                      | (none)     |
        | TopOfBook  | 0, 1, 4, 5, 7, 8, B, I | 0.01       |
        | PriceDepth | 0, 1                   | (none)     |
        | VBBO       | 0, 1, 0, 1, I          | (none)     |

  @EQ-MD-10
  Rule: Top of book is the best bid and offer over orders and open quotes, under IDs that last all day
    Source: Equiduct FIX Specification 2.8, sections 3.3.1, 4.4.1 and 5.2.1

    Scenario: The specification's example: a quote opens at the best bid, and a better bid comes
      Given MM2 opens its GMBBb quote with bid 250 at 22.44, offer 200 at 22.49
      And BRK1 bids for 100 GMBBb at 22.45
      And BRK1 bids for 200 GMBBb at 22.45
      And BRK1 offers 300 GMBBb at 22.48
      And BRK1 has order "A" to sell 100 GMBBb at 22.51
      And MM1 closes its GMBBb quote with bid 450 at 22.45, offer 100 at 22.49
      When BRK2 on market-data sends a Market Data Request with:
        | MDReqID | SubscriptionRequestType | MDBookType | NoRelatedSym | Symbol |
        | R1      | Subscribe               | TopOfBook  | 1            | GMBBb  |
      Then BRK2 on market-data is sent a Market Data Snapshot with these entries:
        | MDEntryType | MDEntryID | MDEntryPx | MDEntrySize | NumberOfOrders |
        | Bid         | {bid}     | 22.45     | 300         | 2              |
        | Offer       | not {bid} | 22.48     | 300         | 1              |
        | Open        |           |           |             |                |
        | Close       |           |           |             |                |
        | High        |           |           |             |                |
        | Low         |           |           |             |                |
        | Volume      |           |           |             |                |
        | Status      |           |           |             |                |
      When MM1 opens its GMBBb quote with bid 450 at 22.45, offer 100 at 22.49
      And BRK1 bids for 150 GMBBb at 22.46
      And BRK1 bids for 150 GMBBb at 22.40
      Then BRK2 on market-data is sent
        | message                         | MDUpdateAction | MDEntryID | MDEntryPx | MDEntrySize |
        | Market Data Incremental Refresh | Change         | {bid}     | (none)    | 750         |
        | Market Data Incremental Refresh | Change         | {bid}     | 22.46     | 150         |

    @ruling
    Scenario: A side that empties and fills again keeps its entry
      Given BRK2 on market-data sends a Market Data Request with:
        | MDReqID | SubscriptionRequestType | MDBookType | NoRelatedSym | Symbol |
        | R1      | Subscribe               | TopOfBook  | 1            | GMBBb  |
      When BRK1 sends order "A" to sell 100 GMBBb at 22.47
      And BRK1 cancels order "A"
      And BRK1 offers 200 GMBBb at 22.48
      Then BRK2 on market-data is sent
        | message                         | MDUpdateAction | MDEntryID | MDEntryPx | MDEntrySize |
        | Market Data Incremental Refresh | Change         | {offer}   | 22.47     | 100         |
        | Market Data Incremental Refresh | Change         | {offer}   | 0         | 0           |
        | Market Data Incremental Refresh | Change         | {offer}   | 22.48     | 200         |

  @EQ-MD-11
  @ruling
  Rule: Top of book also gives the open, close, high, low, volume and net change
    Source: Equiduct FIX Specification 2.8, sections 3.3.1 and 4.4.3

    Background:
      Given BRK1 offers 100 GMBBb at 22.47
      And BRK1 offers 200 GMBBb at 22.49
      And BRK2 buys 300 GMBBb at 22.49
      And BRK1 bids for 50 GMBBb at 22.43
      And BRK2 sells 50 GMBBb at 22.43

    Scenario: Three trades, of which the last is then cancelled
      When BRK2 on market-data sends a Market Data Request with:
        | MDReqID | SubscriptionRequestType | MDBookType | NoRelatedSym | Symbol |
        | R1      | Subscribe               | TopOfBook  | 1            | GMBBb  |
      Then BRK2 on market-data is sent a Market Data Snapshot with these entries:
        | MDEntryType | MDEntryPx | MDEntrySize | NetChgPrevDay |
        | Bid         |           |             | -0.03         |
        | Offer       |           |             |               |
        | Open        | 22.47     |             |               |
        | Close       | 22.46     |             |               |
        | High        | 22.49     |             |               |
        | Low         | 22.43     |             |               |
        | Volume      | (none)    | 350         |               |
        | Status      |           |             |               |
      When market control cancels the last trade
      Then BRK2 on market-data is sent a Market Data Incremental Refresh with these entries:
        | MDUpdateAction | MDEntryType | MDEntryPx | MDEntrySize | NetChgPrevDay |
        | Change         | Low         | 22.47     |             |               |
        | Change         | Volume      |           | 300         | 0.03          |

    Scenario: The close is yesterday's until today's closing has traded
      Given market control runs "phase" with:
        | symbol | phase        |
        | GMBBb  | closing-call |
      And BRK1 offers 100 GMBBb at 22.44
      And BRK2 bids for 100 GMBBb at 22.46
      And market control runs "phase" with:
        | symbol | phase          |
        | GMBBb  | closing-freeze |
      And the home market closes GMBBb at 22.45
      When BRK2 on market-data sends a Market Data Request with:
        | MDReqID | SubscriptionRequestType | MDBookType | NoRelatedSym | Symbol |
        | R1      | Subscribe               | TopOfBook  | 1            | GMBBb  |
      Then BRK2 on market-data is sent
        | message              | MDEntryType                                        | MDEntryPx                        |
        | Market Data Snapshot | Bid, Offer, Open, Close, High, Low, Volume, Status | 0, 0, 22.47, 22.45, 22.49, 22.43 |

  @EQ-MD-12
  @ruling
  Rule: Price depth has one entry for each level, with its number of orders, through New, Change and Delete
    Source: Equiduct FIX Specification 2.8, sections 3.3.2, 4.4.1 and 5.2.1

    Scenario: The specification's example: a level is joined, one is added, one moves and goes
      Given MM2 opens its GMBBb quote with bid 250 at 22.44, offer 200 at 22.49
      And BRK1 bids for 100 GMBBb at 22.45
      And BRK1 bids for 200 GMBBb at 22.45
      And BRK1 offers 300 GMBBb at 22.48
      And BRK1 has order "A" to sell 100 GMBBb at 22.51
      When BRK2 on market-data sends a Market Data Request with:
        | MDReqID | SubscriptionRequestType | MDBookType | NoRelatedSym | Symbol |
        | R1      | Subscribe               | PriceDepth | 1            | GMBBb  |
      Then BRK2 on market-data is sent a Market Data Snapshot with these entries:
        | MDEntryType | MDEntryID  | MDEntryPx | MDEntrySize | NumberOfOrders |
        | Bid         | {best}     | 22.45     | 300         | 2              |
        | Bid         | not {best} | 22.44     | 250         | 1              |
        | Offer       |            | 22.48     | 300         | 1              |
        | Offer       |            | 22.49     | 200         | 1              |
        | Offer       | {A}        | 22.51     | 100         | 1              |
      When BRK1 bids for 450 GMBBb at 22.45
      And BRK1 bids for 150 GMBBb at 22.46
      And BRK1 amends order "A" to 50 at 22.52
      And BRK1 cancels order "A"
      Then BRK2 on market-data is sent a Market Data Incremental Refresh with these entries:
        | MDUpdateAction | MDEntryID | MDEntrySize | NumberOfOrders |
        | Change         | {best}    | 750         | 3              |
      And BRK2 on market-data is sent a Market Data Incremental Refresh with these entries:
        | MDUpdateAction | MDEntryType | MDEntryID  | MDEntryPx | MDEntrySize | NumberOfOrders |
        | New            | Bid         | not {best} | 22.46     | 150         | 1              |
      And BRK2 on market-data is sent a Market Data Incremental Refresh with these entries:
        | MDUpdateAction | MDEntryID | MDEntryPx | MDEntrySize |
        | Delete         | {A}       |           |             |
        | New            | {moved}   | 22.52     | 50          |
      And BRK2 on market-data is sent a Market Data Incremental Refresh with these entries:
        | MDUpdateAction | MDEntryID |
        | Delete         | {moved}   |

    Scenario: An iceberg shows its peak
      Given BRK2 on market-data sends a Market Data Request with:
        | MDReqID | SubscriptionRequestType | MDBookType | NoRelatedSym | Symbol |
        | R1      | Subscribe               | PriceDepth | 1            | GMBBb  |
      When BRK1 sends order "A" to sell 5000 GMBBb at 22.47 with:
        | MaxFloor |
        | 600      |
      And BRK2 buys 700 GMBBb at 22.47
      Then BRK2 on market-data is sent
        | message                         | MDUpdateAction | MDEntrySize |
        | Market Data Incremental Refresh | New            | 600         |
        | Market Data Incremental Refresh | Change         | 500         |

  @EQ-MD-15
  Rule: Time and sales gives the day's trades and then each new one, with its ExecID and time
    Source: Equiduct FIX Specification 2.8, sections 3.3.3, 4.4.2 and 4.4.3

    Scenario: Nothing has traded
      When BRK2 on market-data sends a Market Data Request with:
        | MDReqID | SubscriptionRequestType | MDBookType | NoRelatedSym | Symbol |
        | R1      | Subscribe               | Trade      | 1            | GMBBb  |
      Then BRK2 on market-data is sent
        | message              | ApplSeqNum | NoMDEntries |
        | Market Data Snapshot | 0          | 0           |

    Scenario: Two trades come before the subscription, and one after it
      Given BRK1 offers 500 GMBBb at 22.47
      When BRK2 buys 100 GMBBb at 22.47
      And the market clock moves to "10:05"
      And BRK1 reports "T", a sale of 700 GMBBb at 22.46 to CLIENT
      And BRK2 on market-data sends a Market Data Request with:
        | MDReqID | SubscriptionRequestType | MDBookType | NoRelatedSym | Symbol |
        | R1      | Subscribe               | Trade      | 1            | GMBBb  |
      And the market clock moves to "10:06"
      And BRK2 buys 150 GMBBb at 22.47
      Then the Order Executed messages on hybridbook-1 are
        | Execution ID |
        | {first}      |
        | {third}      |
      And BRK2 on market-data is sent a Market Data Snapshot with these entries:
        | ApplSeqNum | MDEntryType | MDEntrySize | MDEntryPx | ExecID  | TransactTime          | TradeCondition |
        | not 0      | Trade       | 100         | 22.47     | {first} | 20250611-08:00:00.000 | AT             |
        |            | Trade       | 700         | 22.46     | {T}     | 20250611-08:05:00.000 | NT             |
      And BRK2 on market-data is sent a Market Data Incremental Refresh with these entries:
        | MDUpdateAction | MDEntryType | MDEntrySize | MDEntryPx | ExecID  | TransactTime          |
        | New            | Trade       | 150         | 22.47     | {third} | 20250611-08:06:00.000 |

    Scenario: Yesterday's trades are gone
      Given BRK1 reports "T", a sale of 700 GMBBb at 22.46 to CLIENT
      And the next trading day begins
      When BRK2 on market-data sends a Market Data Request with:
        | MDReqID | SubscriptionRequestType | MDBookType | NoRelatedSym | Symbol |
        | R1      | Subscribe               | Trade      | 1            | GMBBb  |
      Then BRK2 on market-data is sent
        | message              | NoMDEntries |
        | Market Data Snapshot | 0           |

  @EQ-MD-17
  Rule: The VBBO book has a bid and an offer for each market size, under lasting IDs
    Source: Equiduct FIX Specification 2.8, sections 3.3.4, 4.4.1 and 5.2.4

    Scenario: A change deep in the reference book moves only the standard size's bid
      Given the home market quotes GMBBb at 400@22.45,1000@22.40 to 10000@22.48
      When BRK2 on market-data sends a Market Data Request with:
        | MDReqID | SubscriptionRequestType | MDBookType | NoRelatedSym | Symbol |
        | R1      | Subscribe               | VBBO       | 1            | GMBBb  |
      Then BRK2 on market-data is sent a Market Data Snapshot with these entries:
        | MDEntryType | MDEntryID | PartyID | PartyIDSource | PartyRole | MDEntryPx | MDEntrySize |
        | Bid         |           | RMS     | C             | 1         | 22.45     | 334         |
        | Offer       |           | RMS     | C             | 1         | 22.48     | 334         |
        | Bid         | {bid}     | SMS     | C             | 1         | 22.4449   | 445         |
        | Offer       | not {bid} | SMS     | C             | 1         | 22.48     | 445         |
        | Status      |           | (none)  |               |           |           |             |
      When the home market quotes GMBBb at 400@22.45,1000@22.44 to 10000@22.48
      Then BRK2 on market-data is sent a Market Data Incremental Refresh with these entries:
        | MDUpdateAction | MDEntryID | MDEntryPx | MDEntrySize |
        | Change         | {bid}     | 22.449    | (none)      |

    Scenario: An instrument without a standard market size
      When BRK2 on market-data sends a Market Data Request with:
        | MDReqID | SubscriptionRequestType | MDBookType | NoRelatedSym | Symbol |
        | R1      | Subscribe               | VBBO       | 1            | PENYe  |
      Then BRK2 on market-data is sent
        | message              | PartyID  |
        | Market Data Snapshot | RMS, RMS |

  @EQ-MD-21
  @ruling
  Rule: Top of book and the VBBO report the trading status, and the reason for a halt
    Source: Equiduct FIX Specification 2.8, section 4.4.3

    Scenario Outline: <book type> through a halt, a suspension, the home market's halt and an auction
      When BRK2 on market-data sends a Market Data Request with:
        | MDReqID | SubscriptionRequestType | MDBookType  | NoRelatedSym | Symbol |
        | R1      | Subscribe               | <book type> | 1            | IVVBb  |
      And market control runs "halt" with:
        | symbol |
        | IVVBb  |
      And market control suspends IVVBb
      And market control resumes IVVBb
      And the home market's state for IVVBb becomes halted
      And the home market's state for IVVBb becomes open
      And the market clock moves to "+1m"
      Then BRK2 on market-data is sent
        | message                         | SecurityTradingStatus | HaltReason |
        | Market Data Snapshot            | 17                    | (none)     |
        | Market Data Incremental Refresh | 2                     | H          |
        | Market Data Incremental Refresh | 2                     | S          |
        | Market Data Incremental Refresh | 3                     | (none)     |
        | Market Data Incremental Refresh | 2                     | R          |
        | Market Data Incremental Refresh | 18                    | (none)     |
        | Market Data Incremental Refresh | 17                    | (none)     |

      Examples:
        | book type |
        | TopOfBook |
        | VBBO      |

  @EQ-MD-22
  Rule: A market order that rests in a halt or an auction is shown at price 0
    Source: Equiduct FIX Specification 2.8, section 4.4.3

    Scenario Outline: <book type> in <phase>
      Given BRK1 bids for 100 GMBBb at 22.45
      And market control runs "<command>" with:
        | symbol |
        | GMBBb  |
      And BRK2 on market-data sends a Market Data Request with:
        | MDReqID | SubscriptionRequestType | MDBookType  | NoRelatedSym | Symbol |
        | R1      | Subscribe               | <book type> | 1            | GMBBb  |
      When BRK1 sends order "A" to buy 250 GMBBb at market
      Then BRK2 on market-data is sent a Market Data Incremental Refresh with these entries:
        | MDUpdateAction | MDEntryType | MDEntryPx | MDEntrySize |
        | <action>       | Bid         | 0         | 250         |

      Examples:
        | book type  | phase      | command | action |
        | PriceDepth | a halt     | halt    | New    |
        | TopOfBook  | an auction | auction | Change |
