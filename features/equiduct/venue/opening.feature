@equiduct
@venue
Feature: The opening
  MM1 and MM2 are registered as liquidity providers for the opening of GMBBb.

  Background:
    Given the market clock moves overnight to "08:50"
    And MM1 is logged on
    And MM2 is logged on

  @EQ-DAY-05
  Rule: At the home market's opening price, better-priced interest fills whole, and interest at the price as far as the home market's did
    Source: Equiduct Market Configuration, section 7; Trading Rules, Art. 19(5)

    Scenario: The home market fills 150 at its price
      Given BRK1 has order "A" to buy 1000 GMBBb at 22.51 showing 100
      And BRK1 has order "B" to buy 100 GMBBb at 22.50
      And BRK1 has order "C" to buy 100 GMBBb at 22.50
      And BRK1 has order "D" to buy 100 GMBBb at 22.49
      And BRK1 has order "E" to buy 300 GMBBb at market
      And the market clock moves to "09:00"
      When the home market opens GMBBb at 22.50, filling 150 at that price
      Then BRK1 is sent
        | order | LastQty | LastPx | OrdStatus       |
        | E     | 300     | 22.50  | Filled          |
        | A     | 1000    | 22.50  | Filled          |
        | B     | 100     | 22.50  | Filled          |
        | C     | 50      | 22.50  | PartiallyFilled |

  @EQ-DAY-06
  Rule: Offset orders go to the firm's declared liquidity providers by priority, and otherwise round robin
    Source: Equiduct Trading Rules, Art. 19(3)

    Scenario: Without a declaration, they go round in price and time priority
      Given BRK2 bids for 100 GMBBb at 22.51
      And BRK2 bids for 200 GMBBb at 22.52
      And BRK2 bids for 300 GMBBb at 22.51
      And the market clock moves to "09:00"
      When the home market opens GMBBb at 22.50
      Then MM1 is sent
        | ExecType | Side | LastQty | LastPx | OrderCapacity |
        | Trade    | Sell | 200     | 22.50  | P             |
        | Trade    | Sell | 300     | 22.50  | P             |
      And MM2 is sent
        | ExecType | Side | LastQty | LastPx |
        | Trade    | Sell | 100     | 22.50  |

    @ruling
    Scenario: A provider is not given its own order, and sees its side as an ATO order
      Given MM1 has order "A" to sell 100 GMBBb at 22.49
      And the market clock moves to "09:00"
      When the home market opens GMBBb at 22.50
      Then MM2 is sent
        | Side | LastQty | OrdStatus | TimeInForce | ClOrdID |
        | Buy  | 100     | Filled    | ATO         | (none)  |

  @EQ-DAY-07
  Rule: Market orders net first, the same member's and then by time, and the balance is offset round robin
    Source: Equiduct Trading Rules, Art. 19(3)

    Scenario: BRK1's own orders meet, though BRK2's came first
      Given BRK2 has order "A" to buy 300 GMBBb at market
      And BRK2 has order "B" to buy 70 GMBBb at market
      And BRK1 has order "C" to buy 100 GMBBb at market
      And BRK1 has order "D" to sell 350 GMBBb at market
      And the market clock moves to "09:00"
      When the home market opens GMBBb at 22.50
      Then BRK1 is sent
        | order | LastQty |
        | D     | 100     |
        | C     | 100     |
        | D     | 250     |
      And MM1 is sent
        | Side | LastQty |
        | Sell | 50      |
      And MM2 is sent
        | Side | LastQty |
        | Sell | 70      |

  @EQ-TIF-14
  @extension
  @ruling
  Rule: MOO and MOC orders are netted before the freeze, and what is unmatched is cancelled and makes no offset order
    Source: Equiduct Trading Rules, Art. 8 iii, 8 iv and 19(3)

    Scenario Outline: Two <name> orders buy more than a market order sells
      Given market control runs "phase GMBBb <procedure>-call"
      And BRK2 has order "S" to sell 300 GMBBb at market
      And BRK1 sends <validity> order "A" to buy 500 GMBBb at market with:
        | MatchOnly |
        | Y         |
      And BRK1 sends <validity> order "B" to buy 100 GMBBb at market with:
        | MatchOnly |
        | Y         |
      When market control runs "phase GMBBb <procedure>-freeze"
      Then BRK1 is sent
        | order | ExecType  | OrderQty | LeavesQty |
        | A     | Restated  | 300      | 300       |
        | B     | Cancelled | 100      | 0         |
      When the home market <verb> GMBBb at 22.50
      Then BRK1 is sent
        | order | OrdStatus | LastQty |
        | A     | Filled    | 300     |
      And MM1 is sent nothing
      And MM2 is sent nothing

      Examples:
        | name | validity | procedure | verb   |
        | MOO  | ATO      | opening   | opens  |
        | MOC  | ATC      | closing   | closes |

    Scenario Outline: A <validity> order at <price> can be neither
      When BRK1 sends <validity> order "A" to buy 100 GMBBb at <price> with:
        | MatchOnly |
        | Y         |
      Then BRK1 is sent
        | order | ExecType | Text        |
        | A     | Rejected | /MatchOnly/ |

      Examples:
        | validity | price  |
        | Day      | market |
        | ATO      | 22.40  |

  @EQ-DAY-09
  Rule: A provider that is unavailable or at its limit is passed over, and with none left orders match each other
    Source: Equiduct Trading Rules, Art. 19(4) and (6)

    Background:
      Given BRK2 has order "A" to buy 100 GMBBb at 22.53
      And BRK2 has order "B" to buy 200 GMBBb at 22.52
      And BRK2 has order "C" to buy 300 GMBBb at 22.51

    Scenario Outline: MM1 is <standing>
      Given market control runs "provider GMBBb MM1 <standing>"
      And the market clock moves to "09:00"
      When the home market opens GMBBb at 22.50
      Then MM1 is sent nothing
      And MM2 is sent
        | LastQty |
        | 100     |
        | 200     |
        | 300     |

      Examples:
        | standing             |
        | unavailable          |
        | available limit=2249 |

    Scenario: MM1 reaches its limit with the first order
      Given market control runs "provider GMBBb MM1 available limit=6750"
      And the market clock moves to "09:00"
      When the home market opens GMBBb at 22.50
      Then MM1 is sent
        | LastQty |
        | 100     |

    Scenario: Neither is available
      Given market control runs "provider GMBBb MM1 unavailable"
      And market control runs "provider GMBBb MM2 unavailable"
      And BRK1 offers 150 GMBBb at 22.45
      And the market clock moves to "09:00"
      When the home market opens GMBBb at 22.50
      Then BRK2 is sent
        | order | LastQty | LastPx |
        | A     | 100     | 22.50  |
        | B     | 50      | 22.50  |

    Scenario: MM1's limit is exactly the first and third orders together
      Given market control runs "provider GMBBb MM1 available limit=9000"
      And the market clock moves to "09:00"
      When the home market opens GMBBb at 22.50
      Then MM1 is sent
        | LastQty |
        | 100     |
        | 300     |

  @EQ-DAY-10
  Rule: If a provider reports nothing, market and better-priced orders still fill, and orders at the price match each other
    Source: Equiduct Trading Rules, Art. 19(7)

    Scenario: Both providers are silent
      Given market control runs "provider GMBBb MM1 silent"
      And market control runs "provider GMBBb MM2 silent"
      And BRK2 has order "A" to buy 100 GMBBb at market
      And BRK2 has order "B" to buy 200 GMBBb at 22.51
      And BRK2 has order "C" to buy 300 GMBBb at 22.50
      And BRK1 offers 120 GMBBb at 22.50
      And the market clock moves to "09:00"
      When the home market opens GMBBb at 22.50
      Then BRK2 is sent
        | order | LastQty | OrdStatus       |
        | A     | 100     | Filled          |
        | B     | 200     | Filled          |
        | C     | 120     | PartiallyFilled |
      And MM1 is sent
        | LastQty |
        | 100     |
      And MM2 is sent
        | LastQty |
        | 200     |

  @EQ-DAY-12
  Rule: With no home opening price, or a book that is still crossed, ATO orders are removed and an auction uncrosses the book
    Source: Equiduct Market Configuration, section 7; Trading Rules, Art. 20

    Background:
      Given BRK1 has ATO order "A" to buy 100 GMBBb at 22.49
      And BRK1 has order "B" to buy 100 GMBBb at 22.48
      And BRK2 offers 100 GMBBb at 22.48

    Scenario: The home market opens without a price
      Given the market clock moves to "09:10"
      When the home market's state for GMBBb becomes open
      And the market clock moves to "+5s"
      Then BRK1 is sent
        | order | ExecType | LastPx |
        | A     | Expired  |        |
        | B     | Trade    | 22.48  |
      And MM1 is sent nothing
      And GMBBb's phase is continuous

    Scenario: Nothing is heard until a minute before the closing call
      When the market clock moves to "17:28:59"
      Then BRK1 is sent nothing
      When the market clock moves to "17:29:05"
      Then BRK1 is sent
        | order | ExecType |
        | A     | Expired  |
        | B     | Trade    |

    Scenario: No provider takes the offer, so the cross leaves the book crossed
      Given market control runs "provider GMBBb MM1 unavailable"
      And market control runs "provider GMBBb MM2 unavailable"
      And the market clock moves to "09:00"
      When the home market opens GMBBb at 22.60
      Then GMBBb's phase is opening-auction
      When the market clock moves to "+5s"
      Then BRK1 is sent
        | order | LastPx |
        | B     | 22.48  |

    Scenario: The opening auction is a call like the others
      Given the market clock moves to "09:10"
      When the home market's state for GMBBb becomes open
      And BRK1 sends IOC order "C" to buy 100 GMBBb at 22.48
      Then BRK1 is sent
        | order | ExecType | Text                     |
        | A     | Expired  |                          |
        | C     | Rejected | /in the opening auction/ |
      And the Trading Status messages on hybridbook-1 are
        | tradingStatus | reason |
        | A             | AO     |

  @EQ-DAY-13
  Rule: The opening price is the opening's, or else the opening auction's, or else the first continuous trade's
    Source: Equiduct Trading Rules, Art. 19(9)

    Scenario Outline: It comes from <source>
      Given BRK1 bids for 100 GMBBb at <bid>
      And BRK2 offers 100 GMBBb at 22.48
      And the market clock moves to "09:00"
      And market control runs "<news>"
      And the market clock moves to "+5s"
      When BRK2 offers 100 GMBBb at 22.47
      And BRK1 buys 100 GMBBb at 22.47
      Then market control answers "status GMBBb" with openingPrice <price>

      Examples:
        | source              | bid   | news                  | price |
        | the opening         | 22.40 | home-open GMBBb 22.55 | 22.55 |
        | the opening auction | 22.48 | home-state GMBBb open | 22.48 |
        | continuous trading  | 22.40 | home-open GMBBb 22.44 | 22.47 |

    Scenario: The closing and trading at last do not set it
      Given the market clock moves to "17:31"
      And BRK1 has order "A" to buy 100 GMBBb at market
      And the market clock moves to "17:35"
      And the home market closes GMBBb at 22.50
      When BRK2 offers 100 GMBBb at 22.50
      And BRK1 buys 100 GMBBb at 22.50
      Then market control answers "status GMBBb" with openingPrice (none)
