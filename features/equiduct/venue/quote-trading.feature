@equiduct
@venue
Feature: Quotes in the book
  GMBBb has a minimum quote size of 100, and a tick of 0.005 from 10, 0.01 from 20 and 0.02 from 50.

  @EQ-QUO-09
  Rule: A side left under the minimum is refreshed to the minimum, TickMultiplier ticks worse
    Source: Equiduct FIX Specification 2.8, sections 1.3.1 and 3.2.1; Trading Rules, Art. 14(4)

    Scenario: An offer left with 99 moves up
      Given MM1 opens its GMBBb quote with bid 200 at 22.40, offer 300 at 22.50, tick multiplier 3
      When BRK1 buys 201 GMBBb at 22.50
      Then MM1 is sent
        | message             | LastQty | LeavesQty | QuoteStatus       | BidSize | BidPx | OfferPx | OfferSize |
        | Execution Report    | 201     | 99        |                   |         |       |         |           |
        | Quote Status Report |         |           | UnsolicitedUpdate | 200     | 22.40 | 22.53   | 100       |
      And hybridbook-1 publishes
        | message        | orderId | sharesTraded | quantityDecrement | quantity | price |
        | Order Executed | {offer} | 201          |                   |          |       |
        | Order Cancel   | {offer} |              | 99                |          |       |
        | Add Order      | {offer} |              |                   | 100      | 22.53 |

    Scenario: A bid that is used up moves down
      Given MM1 opens its GMBBb quote with bid 200 at 22.40, offer 300 at 22.50, tick multiplier 3
      When BRK1 sells 200 GMBBb at 22.40
      Then MM1 is sent
        | message             | LastQty | QuoteStatus       | QuoteCondition | BidSize | BidPx |
        | Execution Report    | 200     |                   |                |         |       |
        | Quote Status Report |         | UnsolicitedUpdate | Open           | 100     | 22.37 |

    @ruling
    Scenario: A refresh into a coarser range is rounded away from the market
      Given the home market shows no prices for GMBBb
      And MM1 opens its GMBBb quote with bid 200 at 49.90, offer 100 at 49.99, tick multiplier 2
      When BRK1 buys 100 GMBBb at 49.99
      Then MM1 is sent
        | message             | OfferPx |
        | Execution Report    |         |
        | Quote Status Report | 50.02   |

    @ruling
    Scenario: A bid with no price left below it takes the quote out of the market
      Given MM1 opens its GMBBb quote with bid 200 at 22.40, offer 300 at 22.50, tick multiplier 2240
      When BRK1 sells 200 GMBBb at 22.40
      Then MM1 is sent
        | message             | QuoteStatus | QuoteCondition |
        | Execution Report    |             |                |
        | Quote Status Report | Pending     | Closed         |

  @EQ-QUO-10
  Rule: A side left with the minimum or more is not refreshed
    Source: Equiduct FIX Specification 2.8, section 1.3.1

    Scenario: Exactly the minimum is left
      Given MM1 opens its GMBBb quote with bid 200 at 22.40, offer 300 at 22.50
      When BRK1 buys 200 GMBBb at 22.50
      Then MM1 is sent
        | ExecType | LastQty | LeavesQty |
        | Trade    | 200     | 100       |
      And hybridbook-1 publishes
        | message        | sharesTraded |
        | Order Executed | 200          |

  @EQ-QUO-11
  Rule: TickMultiplier is 100 until the market maker or market control sets it
    Source: Equiduct FIX Specification 2.8, sections 1.3.1 and 4.3.2

    Background:
      Given MM1 opens its GMBBb quote with bid 200 at 22.40, offer 300 at 22.50

    Scenario: The default
      When BRK1 buys 300 GMBBb at 22.50
      Then MM1 is sent
        | message             | OfferPx | TickMultiplier |
        | Execution Report    |         |                |
        | Quote Status Report | 23.50   | 100            |

    Scenario: Set by market control
      Given market control runs "tick-multiplier" with:
        | member | symbol | ticks |
        | MM1    | GMBBb  | 7     |
      When BRK1 buys 300 GMBBb at 22.50
      Then MM1 is sent
        | message             | OfferPx | TickMultiplier |
        | Execution Report    |         |                |
        | Quote Status Report | 22.57   | 7              |

    @ruling
    Scenario: Set by a Quote, it lasts through later ones
      Given MM1 amends its GMBBb quote to offer size 400, tick multiplier 5
      When MM1 amends its GMBBb quote to offer size 500
      Then MM1 is sent
        | message             | TickMultiplier |
        | Quote Status Report | 5              |

  @EQ-QUO-12
  Rule: Where permitted, TickMultiplier 0 turns refresh off, and a quote under the minimum is removed
    Source: Equiduct FIX Specification 2.8, sections 4.3.2 and 4.3.3

    Scenario: Both sides leave the book
      Given MM1 opens its GMBBb quote with bid 200 at 22.40, offer 300 at 22.50, tick multiplier 0
      When BRK1 buys 250 GMBBb at 22.50
      Then MM1 is sent
        | message             | QuoteStatus | QuoteCondition | OfferSize |
        | Execution Report    |             |                |           |
        | Quote Status Report | Pending     | Closed         | 50        |
      And hybridbook-1 publishes
        | message        | sharesTraded | quantityDecrement |
        | Order Executed | 250          |                   |
        | Order Cancel   |              | 200               |
        | Order Cancel   |              | 50                |

    Scenario: Where it is not permitted
      Given the venue has these settings:
        """
        logins: { MM1: { mayDisableRefresh: false } }
        """
      When MM1 opens its GMBBb quote with bid 200 at 22.40, offer 300 at 22.50, tick multiplier 0
      Then MM1 is sent
        | message             | QuoteStatus | QuoteCondition |
        | Quote Status Report | Rejected    | Closed         |

  @EQ-QUO-13
  Rule: A Quote that crosses is answered by its fills, and refreshes repeat until the book is uncrossed
    Source: Equiduct FIX Specification 2.8, section 3.2.1

    Scenario: An amendment that trades gets no acknowledgement
      Given BRK1 offers 150 GMBBb at 22.44
      And MM1 opens its GMBBb quote with bid 400 at 22.40, offer 300 at 22.50
      When MM1 amends its GMBBb quote to bid price 22.45
      Then MM1 is sent
        | ExecType | ClOrdID | Side | LastQty | LastPx | LeavesQty |
        | Trade    | "Q2"    | Buy  | 150     | 22.44  | 250       |

    Scenario: An opening walks down through a large offer
      Given BRK1 offers 1000 GMBBb at 22.42
      When MM1 opens its GMBBb quote with bid 200 at 22.46, offer 300 at 22.50, tick multiplier 2
      Then MM1 is sent
        | message             | LastQty | LastPx | QuoteStatus       | BidSize | BidPx |
        | Execution Report    | 200     | 22.42  |                   |         |       |
        | Quote Status Report |         |        | UnsolicitedUpdate | 100     | 22.44 |
        | Execution Report    | 100     | 22.42  |                   |         |       |
        | Quote Status Report |         |        | UnsolicitedUpdate | 100     | 22.42 |
        | Execution Report    | 100     | 22.42  |                   |         |       |
        | Quote Status Report |         |        | UnsolicitedUpdate | 100     | 22.40 |

  @EQ-QUO-14
  @EQ-QUO-15
  Rule: Reports on a quote carry its identifiers, which are those on the feed
    Source: Equiduct FIX Specification 2.8, sections 4.3.1 to 4.3.3

    Scenario: A status report, a fill and the feed agree all day
      When MM1 opens its GMBBb quote with bid 200 at 22.40, offer 300 at 22.50, tick multiplier 4
      Then MM1 is sent
        | field          | value               |
        | message        | Quote Status Report |
        | QuoteID        | {quote}             |
        | BuyQuoteID     | {bid}               |
        | SellQuoteID    | {offer}             |
        | QuoteMsgID     | "Q1"                |
        | QuoteCondition | Open                |
        | Parties        | MM1/C/1             |
        | Symbol         | GMBBb               |
        | TickMultiplier | 4                   |
      And hybridbook-1 publishes
        | message   | orderId | side |
        | Add Order | {bid}   | B    |
        | Add Order | {offer} | S    |
      When MM1 closes its GMBBb quote
      And MM1 opens its GMBBb quote with offer 500 at 22.49
      Then MM1 is sent
        | message             | QuoteID | BuyQuoteID | SellQuoteID | QuoteMsgID |
        | Quote Status Report | {quote} | {bid}      | {offer}     | "Q2"       |
        | Quote Status Report | {quote} | {bid}      | {offer}     | "Q3"       |
      When BRK1 buys 120 GMBBb at 22.49
      Then MM1 is sent
        | field            | value     |
        | ExecType         | Trade     |
        | OrderID          | {quote}   |
        | SecondaryClOrdID | {quote}   |
        | ClOrdID          | "Q3"      |
        | SecondaryOrderID | {offer}   |
        | Side             | Sell      |
        | OrderCapacity    | Principal |
        | LastQty          | 120       |
        | LeavesQty        | 380       |
        | CumQty           | 0         |
        | AvgPx            | 0         |

  @EQ-ID-08
  Rule: A quote gets new feed IDs each morning
    Source: Equiduct FIX Specification 2.8, section 4.3.1

    Scenario: The next morning's report has new feed IDs and the same QuoteID
      When MM1 opens its GMBBb quote with bid 200 at 22.40, offer 300 at 22.50
      Then MM1 is sent
        | message             | QuoteID | BuyQuoteID | SellQuoteID |
        | Quote Status Report | {quote} | {bid}      | {offer}     |
      When the next trading day begins
      Then MM1 is sent
        | message             | QuoteStatus       | BuyQuoteID |
        | Quote Status Report | RemovedFromMarket | {bid}      |
      When MM1 logs on
      Then MM1 is sent
        | message             | QuoteID | BuyQuoteID | SellQuoteID | QuoteCondition |
        | Quote Status Report | {quote} | not {bid}  | not {offer} | Closed         |

  @EQ-QUO-16
  Rule: A status request names a QuoteID, an instrument or every quote
    Source: Equiduct FIX Specification 2.8, sections 3.1.2, 4.3.2 and 4.3.3

    Scenario: By instrument, by QuoteID and by ISIN
      Given MM1 opens its GMBBb quote with bid 200 at 22.40, offer 300 at 22.50
      When MM1 asks for the status of its GMBBb quote
      Then MM1 is sent
        | message             | QuoteStatus | QuoteStatusReqID | LastRptRequested | QuoteID | QuoteMsgID | BidPx |
        | Quote Status Report | Query       | "Q2"             | Y                | {quote} | "Q1"       | 22.40 |
      When MM1 sends a Quote Status Request with:
        | QuoteID | Symbol | SecurityID   | SecurityIDSource | Currency | Parties |
        | {quote} | [N/A]  |              |                  |          | MM1/C/1 |
        |         | [N/A]  | BE0233793107 | 4                | EUR      | MM1/C/1 |
        | NOSUCH  | [N/A]  |              |                  |          | MM1/C/1 |
      Then MM1 is sent
        | message             | QuoteStatus   | QuoteStatusReqID | QuoteID | Symbol |
        | Quote Status Report | Query         | (none)           | {quote} | GMBBb  |
        | Quote Status Report | Query         | (none)           | {quote} | GMBBb  |
        | Quote Status Report | QuoteNotFound | (none)           | NOSUCH  |        |

    Scenario: Every quote of the firm, with the last one marked
      Given the venue has these settings:
        """
        logins: { MM3: { password: demo, roles: [market-maker], quotes: [GMBBb, IVVBb, VIERa] } }
        """
      When MM3 asks for the status of all its quotes
      Then MM3 is sent
        | message             | QuoteStatus | QuoteStatusReqID | Symbol | QuoteCondition | LastRptRequested |
        | Quote Status Report | Query       | "Q1"             | GMBBb  | Closed         | (none)           |
        | Quote Status Report | Query       | "Q1"             | IVVBb  | Closed         | (none)           |
        | Quote Status Report | Query       | "Q1"             | VIERa  | Closed         | Y                |

  @EQ-QUO-18
  Rule: A side gets a new time stamp when its price changes or its size grows, and not when it shrinks
    Source: Equiduct Trading Rules, Art. 14(2) and 15(2)

    Background:
      Given MM1 opens its GMBBb quote with bid 200 at 22.40, offer 300 at 22.50, tick multiplier 1

    Scenario Outline: After <first> and then <second>
      Given BRK2 has order "B" to sell 100 GMBBb at 22.50
      And MM1 amends its GMBBb quote to <first>
      And MM1 amends its GMBBb quote to <second>
      When BRK1 buys 100 GMBBb at 22.50
      Then <ahead> is sent
        | ExecType | LastQty |
        | Trade    | 100     |

      Examples:
        | first              | second            | ahead |
        | offer size 250     | offer size 200    | MM1   |
        | offer 300 at 22.50 | bid 500 at 22.41  | MM1   |
        | offer size 301     | offer size 300    | BRK2  |
        | offer price 22.51  | offer price 22.50 | BRK2  |

    Scenario: A smaller size is a part cancel on the feed
      When MM1 amends its GMBBb quote to offer size 250
      Then hybridbook-1 publishes
        | message      | quantityDecrement |
        | Order Cancel | 50                |

    Scenario: A refreshed side joins the back of its new level
      Given BRK2 has order "B" to sell 100 GMBBb at 22.51
      And BRK1 buys 300 GMBBb at 22.50
      When BRK1 buys 100 GMBBb at 22.51
      Then BRK2 is sent
        | order | LastQty |
        | B     | 100     |
      And MM1 is sent nothing
