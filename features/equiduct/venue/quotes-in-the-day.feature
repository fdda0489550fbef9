@equiduct
@venue
Feature: Market makers in calls and crosses

  @EQ-DAY-06
  Rule: A limit order's offset order goes to the firm's declared liquidity providers, by priority
    Source: Equiduct Trading Rules, Art. 19(3)

    Scenario: BRK1 has declared MM2 before MM1
      Given the venue has these settings:
        """
        relationships:
          - { customer: BRK1, provider: MM1, symbol: GMBBb, quantity: 500, priority: 2 }
          - { customer: BRK1, provider: MM2, symbol: GMBBb, quantity: 500, priority: 1 }
        """
      And MM1 is logged on
      And MM2 is logged on
      And BRK1 bids for 100 GMBBb at 22.44
      And BRK1 bids for 200 GMBBb at 22.43
      And market control runs "phase GMBBb opening-freeze"
      When the home market opens GMBBb at 22.40
      Then MM2 is sent
        | message          | LastQty |
        | Execution Report | 100     |
        | Execution Report | 200     |
      And MM1 is sent nothing

    Scenario Outline: BRK1 has declared MM2 alone, and <case>
      Given the venue has these settings:
        """
        logins: { MM2: { allDay: <allDay> } }
        relationships:
        - { customer: BRK1, provider: MM2, symbol: GMBBb, quantity: 500 }
        """
      And MM1 is logged on
      And BRK1 has ATO order "A" to buy 100 GMBBb at <price>
      And market control runs "<command>"
      And market control runs "phase GMBBb opening-freeze"
      When the home market opens GMBBb at 22.40
      Then MM1 is sent
        | Side | LastQty |
        | Sell | 100     |

      Examples:
        | case                        | allDay | price  | command                        |
        | its market order goes round | true   | market | provider GMBBb MM2 available   |
        | MM2 is unavailable          | true   | 22.44  | provider GMBBb MM2 unavailable |
        | MM2 is not in the opening   | false  | 22.44  | provider GMBBb MM1 available   |

  @EQ-MAT-04
  Rule: In a call phase a quote does not trade until the auction ends
    Source: Equiduct Trading Rules, Art. 17(1) and (2)

    Scenario: A quote opens across an order
      Given market control runs "auction GMBBb"
      And BRK1 has order "A" to buy 100 GMBBb at 22.47
      When MM1 opens its GMBBb quote with bid 200 at 22.40, offer 300 at 22.47
      Then BRK1 is sent nothing
      When the market clock moves to "+35s"
      Then BRK1 is sent
        | order | LastPx |
        | A     | 22.47  |

  @EQ-DAY-02
  @ruling
  Rule: Quotes close as the opening freeze begins
    Source: Equiduct Market Configuration, section 7; Trading Rules, Art. 19(1)

    Scenario: At 08:59:59
      Given the market clock moves overnight to "08:59:58"
      And MM1 opens its GMBBb quote with bid 200 at 22.40, offer 300 at 22.50
      When the market clock moves to "08:59:59"
      Then MM1 is sent
        | message             | Symbol | QuoteCondition |
        | Quote Status Report | GMBBb  | B              |

  @EQ-DAY-21
  Rule: Quotes close as the closing freeze begins
    Source: Equiduct Market Configuration, section 7

    Scenario: At 17:34:59
      Given MM1 opens its GMBBb quote with bid 200 at 22.40, offer 300 at 22.50
      When the market clock moves to "17:34:58"
      Then MM1 is sent nothing
      When the market clock moves to "17:34:59"
      Then MM1 is sent
        | message             | Symbol | QuoteCondition |
        | Quote Status Report | GMBBb  | B              |

    @ruling
    Scenario Outline: On <market> the closing is five minutes earlier
      Given the venue has these settings:
        """
        instruments:
        - { symbol: <symbol>, isin: SE0000000025, currency: EUR, homeMarket: <market>, turnover: 90000, dailyTrades: 50, lastClose: 20 }
        """
      When the market clock moves to "17:24:59"
      Then <symbol>'s phase is continuous
      When the market clock moves to "17:29:59"
      Then <symbol>'s phase is closing-freeze

      Examples:
        | market | symbol |
        | XSTO   | NORDs  |
        | XHEL   | NORDh  |
        | XCSE   | NORDc  |
        | XOSL   | NORDo  |

  @EQ-AMD-19
  Rule: Market control can cancel a suspended instrument's quotes
    Source: Equiduct Trading Rules, Art. 14(5)

    Scenario: Both sides leave the book
      Given MM1 opens its GMBBb quote with bid 200 at 22.40, offer 300 at 22.50
      And market control suspends GMBBb
      When market control runs "cancel-orders symbol=GMBBb"
      Then hybridbook-1 publishes
        | message      | quantityDecrement |
        | Order Cancel | 200               |
        | Order Cancel | 300               |
