@equiduct
@venue
Feature: Auctions
  Market control calls an auction of 30 seconds, which has ended 35 seconds later.

  @EQ-MAT-04
  Rule: In a call phase orders are entered, amended and cancelled without trading, and what is unfilled afterwards stays
    Source: Equiduct Trading Rules, Art. 17(1) and (2)

    Scenario: A crossed book waits for the end of the call
      Given market control runs "auction GMBBb"
      And BRK2 offers 100 GMBBb at 22.46
      When BRK1 sends order "A" to buy 200 GMBBb at 22.46
      And BRK1 amends order "A" to quantity 300
      And BRK1 sends order "B" to buy 100 GMBBb at 22.50
      And BRK1 cancels order "B"
      Then BRK1 is sent
        | order | ExecType  |
        | A     | New       |
        | A     | Replace   |
        | B     | New       |
        | B     | Cancelled |
      When the market clock moves to "+35s"
      And BRK2 sells 200 GMBBb at 22.46
      Then BRK1 is sent
        | order | LastQty | LeavesQty | LastLiquidityInd |
        | A     | 100     | 200       | (none)           |
        | A     | 200     | 0         | AddedLiquidity   |

    @ruling
    Scenario: An IOC cannot trade at once, and so is cancelled
      Given market control runs "auction GMBBb"
      And BRK2 offers 100 GMBBb at 22.46
      When BRK1 sends IOC order "A" to buy 100 GMBBb at 22.46
      Then BRK1 is sent
        | order | OrdStatus | CumQty |
        | A     | Cancelled | 0      |

  @EQ-ORD-07
  Rule: A market order that is entered in an auction rests, and is acknowledged as New
    Source: Equiduct FIX Specification 2.8, section 3.2.2

    Scenario: It trades when the auction ends
      Given BRK2 offers 100 GMBBb at 22.47
      And market control runs "auction GMBBb"
      When BRK1 sends order "A" to buy 100 GMBBb at market
      And the market clock moves to "+35s"
      Then BRK1 is sent
        | order | ExecType | OrdStatus | LastPx |
        | A     | New      | New       |        |
        | A     | Trade    | Filled    | 22.47  |

  @EQ-MAT-05
  Rule: The auction price is the one at which most can trade, hidden quantity included
    Source: Equiduct Trading Rules, Art. 17(3) i

    Scenario: 500 can trade at 22.44, but only 200 at 22.50
      Given market control runs "auction GMBBb"
      And BRK2 bids for 200 GMBBb at 22.50
      And BRK2 bids for 900 GMBBb at 22.44
      And BRK2 offers 100 GMBBb at 22.50
      And BRK1 has order "A" to sell 500 GMBBb at 22.44 showing 100
      When the market clock moves to "+35s"
      Then BRK1 is sent
        | order | LastQty | LastPx | OrdStatus       |
        | A     | 200     | 22.44  | PartiallyFilled |
        | A     | 300     | 22.44  | Filled          |

    Scenario: Orders at one price add up, in whatever order the prices came
      Given market control runs "auction GMBBb"
      And BRK2 offers 150 GMBBb at 22.52
      And BRK2 offers 100 GMBBb at 22.50
      And BRK2 offers 50 GMBBb at 22.53
      And BRK2 offers 100 GMBBb at 22.51
      And BRK2 offers 150 GMBBb at 22.52
      And BRK1 bids for 200 GMBBb at 22.52
      And BRK1 bids for 100 GMBBb at 22.53
      And BRK1 bids for 900 GMBBb at 22.50
      When BRK1 bids for 150 GMBBb at 22.52
      Then market control answers "status GMBBb" with auctionPrice 22.52
      And market control answers "status GMBBb" with auctionVolume 450

    Scenario Outline: A market order to <side> counts at every price
      Given market control runs "auction GMBBb"
      And BRK2 <rests> 100 GMBBb at <near>
      And BRK2 <rests> 300 GMBBb at <far>
      And BRK2 <rests> 300 GMBBb at <beyond>
      And BRK1 has order "A" to <side> 250 GMBBb at market
      When the market clock moves to "+35s"
      Then BRK1 is sent
        | order | LastQty | LastPx |
        | A     | 100     | <far>  |
        | A     | 150     | <far>  |

      Examples:
        | side | rests    | near  | far   | beyond |
        | buy  | offers   | 22.50 | 22.51 | 22.52  |
        | sell | bids for | 22.42 | 22.41 | 22.40  |

  @EQ-MAT-06
  Rule: Among those prices, it is the one that leaves the least surplus
    Source: Equiduct Trading Rules, Art. 17(3) ii

    Scenario Outline: 300 can trade at 22.40 and at 22.41, leaving <bids> bid or <offers> offered
      Given market control runs "auction GMBBb"
      And BRK1 has order "A" to buy 300 GMBBb at 22.41
      And BRK2 offers 300 GMBBb at 22.40
      And BRK2 bids for <bids> GMBBb at 22.40
      And BRK2 offers <offers> GMBBb at 22.41
      When the market clock moves to "+35s"
      Then BRK1 is sent
        | order | LastQty | LastPx  |
        | A     | 300     | <price> |

      Examples:
        | bids | offers | price |
        | 100  | 101    | 22.40 |
        | 101  | 100    | 22.41 |

    @ruling
    Scenario: No order is limited at the price that leaves no surplus
      Given market control runs "auction GMBBb"
      And BRK1 has order "A" to buy 300 GMBBb at 22.42
      And BRK2 offers 300 GMBBb at 22.40
      And BRK2 bids for 100 GMBBb at 22.40
      And BRK2 offers 100 GMBBb at 22.42
      When the market clock moves to "+35s"
      Then BRK1 is sent
        | order | LastQty | LastPx |
        | A     | 300     | 22.41  |

  @EQ-MAT-07
  Rule: Among those, a surplus of bids takes the highest price, and a surplus of offers the lowest
    Source: Equiduct Trading Rules, Art. 17(3) iii

    Scenario Outline: <bids> are bid at 22.50 and <offers> offered at 22.40
      Given market control runs "auction GMBBb"
      And BRK1 has order "A" to buy <bids> GMBBb at 22.50
      And BRK2 offers <offers> GMBBb at 22.40
      When the market clock moves to "+35s"
      Then BRK1 is sent
        | order | LastQty | LastPx  |
        | A     | 300     | <price> |

      Examples:
        | bids | offers | price |
        | 400  | 300    | 22.50 |
        | 300  | 400    | 22.40 |

  @EQ-MAT-08
  Rule: Among those, it is the price nearest the last trade in continuous trading
    Source: Equiduct Trading Rules, Art. 17(3) iv

    Scenario Outline: Any price from 22.40 to 22.50 would do, and the last trade was at <last>
      Given BRK2 offers 100 GMBBb at <last>
      And MM1 buys 100 GMBBb at <last>
      And market control runs "auction GMBBb"
      And BRK1 has order "A" to buy 300 GMBBb at 22.50
      And BRK2 offers 300 GMBBb at 22.40
      When the market clock moves to "+35s"
      Then BRK1 is sent
        | order | LastPx  |
        | A     | <price> |

      Examples:
        | last  | price |
        | 22.60 | 22.50 |
        | 22.30 | 22.40 |
        | 22.43 | 22.43 |

    Scenario Outline: 100 are left bid at 22.40 and 100 offered at <offer>, and the last trade was at <last>
      Given BRK2 offers 100 GMBBb at <last>
      And MM1 buys 100 GMBBb at <last>
      And market control runs "auction GMBBb"
      And BRK1 has order "A" to buy 300 GMBBb at <offer>
      And BRK2 offers 300 GMBBb at 22.40
      And BRK2 bids for 100 GMBBb at 22.40
      And BRK2 offers 100 GMBBb at <offer>
      When the market clock moves to "+35s"
      Then BRK1 is sent
        | order | LastQty | LastPx  |
        | A     | 300     | <price> |

      @ruling
      Examples: The prices in between leave no surplus
        | offer | last  | price |
        | 22.50 | 22.60 | 22.49 |
        | 22.50 | 22.50 | 22.49 |
        | 22.50 | 22.40 | 22.41 |
        | 22.50 | 22.30 | 22.41 |

      Examples: There is no price in between
        | offer | last  | price |
        | 22.41 | 22.60 | 22.41 |
        | 22.41 | 22.30 | 22.40 |

    @ruling
    Scenario Outline: Nothing has traded since the close at 22.46, and 300 are bid at <bid> and offered at <offer>
      Given market control runs "auction GMBBb"
      And BRK1 has order "A" to buy 300 GMBBb at <bid>
      And BRK2 has order "B" to sell 300 GMBBb at <offer>
      When the market clock moves to "+35s"
      Then BRK1 is sent
        | order | LastQty | LastPx  |
        | A     | 300     | <price> |

      Examples:
        | bid    | offer  | price |
        | market | market | 22.46 |
        | market | 22.40  | 22.46 |
        | 22.50  | market | 22.46 |
        | market | 22.50  | 22.50 |

    Scenario: An earlier auction's price is not the last price
      Given BRK2 offers 100 GMBBb at 22.43
      And MM1 buys 100 GMBBb at 22.43
      And market control runs "auction GMBBb"
      And BRK2 offers 100 GMBBb at 22.48
      And MM1 bids for 100 GMBBb at 22.48
      And the market clock moves to "+35s"
      And market control runs "auction GMBBb"
      When BRK1 bids for 300 GMBBb at 22.50
      And BRK2 offers 300 GMBBb at 22.40
      Then market control answers "status GMBBb" with auctionPrice 22.43

  @EQ-MAT-09
  Rule: Auction fills go to market orders, then by price and time, with no preference for the same member
    Source: Equiduct Trading Rules, Art. 17(4)

    Scenario: The seller's own bid comes last, and gets nothing
      Given market control runs "auction GMBBb"
      And BRK1 has order "A" to buy 100 GMBBb at 22.46
      And BRK2 has order "OWN" to buy 100 GMBBb at 22.46
      And BRK1 has order "B" to buy 100 GMBBb at 22.47
      And BRK1 has order "C" to buy 100 GMBBb at market
      And BRK2 offers 300 GMBBb at 22.46
      When the market clock moves to "+35s"
      Then BRK1 is sent
        | order | LastQty | LastPx |
        | C     | 100     | 22.46  |
        | B     | 100     | 22.46  |
        | A     | 100     | 22.46  |
