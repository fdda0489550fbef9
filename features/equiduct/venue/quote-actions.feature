@equiduct
@venue
Feature: Opening, amending and closing quotes
  GMBBb has a tick of 0.01 and a minimum quote size of 100. "Q1" is the QuoteMsgID of a scenario's first Quote.

  @EQ-QUO-01
  Rule: Only a registered market maker quotes, and only market control creates and deletes quotes
    Source: Equiduct FIX Specification 2.8, section 3.2.1; Trading Rules, Art. 14(1)

    @ruling
    Scenario: A broker cannot quote
      When BRK1 opens its GMBBb quote with bid 200 at 22.40, offer 300 at 22.50
      Then BRK1 is sent
        | message                 | BusinessRejectReason | RefMsgType |
        | Business Message Reject | 6                    | S          |
      And hybridbook-1 publishes nothing

    @ruling
    Scenario: A market maker cannot quote for another
      When MM1 opens its GMBBb quote with:
        | Parties | BidPx | OfferPx | BidSize | OfferSize |
        | MM2/C/1 | 22.40 | 22.50   | 200     | 300       |
      Then MM1 is sent
        | message                 | BusinessRejectReason |
        | Business Message Reject | 6                    |

    Scenario: A quote exists from when market control creates it until it deletes it
      Given market control runs "delete-quote" with:
        | member | symbol |
        | MM1    | GMBBb  |
      When MM1 opens its GMBBb quote with bid 200 at 22.40, offer 300 at 22.50
      Then MM1 is sent
        | message             | QuoteStatus   | QuoteMsgID |
        | Quote Status Report | QuoteNotFound | "Q1"       |
      When market control runs "create-quote" with:
        | member | symbol |
        | MM1    | GMBBb  |
      And MM1 opens its GMBBb quote with bid 200 at 22.40, offer 300 at 22.50
      Then MM1 is sent
        | message             | QuoteStatus | QuoteCondition |
        | Quote Status Report | Accepted    | Open           |

  @EQ-QUO-02
  Rule: Quotes close overnight, keep their values, and wait for the member to open them
    Source: Equiduct FIX Specification 2.8, sections 2.3.4 and 3.2.1

    Scenario: Yesterday's quote is closed until its owner opens it
      Given the venue has these settings:
        """
        logins: { MM1: { closeQuotesOnDisconnect: false } }
        """
      And MM1 opens its GMBBb quote with bid 200 at 22.40, offer 300 at 22.50
      When the next trading day begins
      And MM1 logs on
      And BRK1 logs on
      And BRK1 sends IOC order "A" to buy 100 GMBBb at 22.50
      Then BRK1 is sent
        | order | CumQty |
        | A     | 0      |
      When MM1 opens its GMBBb quote
      Then MM1 is sent
        | message             | QuoteStatus | QuoteCondition | BidSize | BidPx | OfferPx | OfferSize |
        | Quote Status Report | Accepted    | Open           | 200     | 22.40 | 22.50   | 300       |

  @EQ-QUO-03
  Rule: QuoteCondition opens and closes a quote, and without it a Quote only amends
    Source: Equiduct FIX Specification 2.8, sections 3.2.1 and 4.3.2

    Scenario: A quote is set up, opened without values, amended and closed
      When MM1 amends its GMBBb quote to bid 200 at 22.40, offer 300 at 22.50
      Then MM1 is sent
        | message             | QuoteStatus | QuoteCondition | BidPx |
        | Quote Status Report | Accepted    | Closed         | 22.40 |
      And hybridbook-1 publishes nothing
      When MM1 opens its GMBBb quote
      Then MM1 is sent
        | message             | QuoteStatus | QuoteCondition |
        | Quote Status Report | Accepted    | Open           |
      And hybridbook-1 publishes
        | message   | side | quantity | price |
        | Add Order | B    | 200      | 22.40 |
        | Add Order | S    | 300      | 22.50 |
      When MM1 amends its GMBBb quote to bid price 22.41
      Then MM1 is sent
        | message             | QuoteStatus | QuoteCondition | BidPx |
        | Quote Status Report | Accepted    | Open           | 22.41 |
      When MM1 closes its GMBBb quote
      Then MM1 is sent
        | message             | QuoteStatus | QuoteCondition | BidPx | OfferSize |
        | Quote Status Report | Accepted    | Closed         | 22.41 | 300       |
      And hybridbook-1 publishes
        | message      | quantityDecrement |
        | Order Cancel | 200               |
        | Order Cancel | 300               |

    @ruling
    Scenario: A second opening on one day needs a value
      Given MM1 opens its GMBBb quote with bid 200 at 22.40, offer 300 at 22.50
      And MM1 closes its GMBBb quote
      When MM1 opens its GMBBb quote
      Then MM1 is sent
        | message                 | BusinessRejectReason |
        | Business Message Reject | 5                    |

  @EQ-QUO-04
  Rule: An amendment has a price or a size, names its instrument, and has a QuoteMsgID of its own
    Source: Equiduct FIX Specification 2.8, section 4.3.2

    Background:
      When MM1 opens its GMBBb quote with bid 200 at 22.40, offer 300 at 22.50
      Then MM1 is sent
        | message             | QuoteID |
        | Quote Status Report | {quote} |

    @ruling
    Scenario: An amendment of nothing
      When MM1 amends its GMBBb quote to tick multiplier 5
      Then MM1 is sent
        | message                 | BusinessRejectReason | BusinessRejectRefID |
        | Business Message Reject | 5                    | "Q2"                |

    Scenario: A QuoteID comes with the symbol or the ISIN of its instrument
      When MM1 sends a Quote with:
        | QuoteID | Parties | Symbol | SecurityID   | SecurityIDSource | Currency | BidPx |
        | {quote} | MM1/C/1 | GMBBb  |              |                  |          | 22.41 |
        | {quote} | MM1/C/1 | [N/A]  | BE0233793107 | 4                | EUR      | 22.42 |
        | {quote} | MM1/C/1 | [N/A]  |              |                  |          | 22.43 |
        | {quote} | MM1/C/1 | IVVBb  |              |                  |          | 22.44 |
      Then MM1 is sent
        | message                 | QuoteStatus   | BidPx  | BusinessRejectReason |
        | Quote Status Report     | Accepted      | 22.41  |                      |
        | Quote Status Report     | Accepted      | 22.42  |                      |
        | Business Message Reject |               |        | 5                    |
        | Quote Status Report     | QuoteNotFound | (none) |                      |

    Scenario: A QuoteMsgID is used once
      When MM1 amends its GMBBb quote with:
        | QuoteMsgID | BidPx |
        | "Q1"       | 22.41 |
      Then MM1 is sent
        | message             | QuoteStatus | BidPx |
        | Quote Status Report | Rejected    | 22.40 |

  @EQ-QUO-05
  Rule: A quote is two-sided, and each side has at least the minimum quote size
    Source: Equiduct FIX Specification 2.8, sections 1.3.1 and 3.2.1; Trading Rules, Art. 14(3)

    Scenario Outline: Opening with <terms>
      When MM1 opens its GMBBb quote with <terms>
      Then MM1 is sent
        | message             | QuoteStatus | QuoteCondition |
        | Quote Status Report | <status>    | <condition>    |

      Examples:
        | terms                                | status   | condition |
        | bid 100 at 22.40, offer 100 at 22.50 | Accepted | Open      |
        | bid 99 at 22.40, offer 100 at 22.50  | Rejected | Closed    |
        | bid 100 at 22.40, offer 99 at 22.50  | Rejected | Closed    |
        | bid 100 at 22.40                     | Rejected | Closed    |
        | offer 100 at 22.50                   | Rejected | Closed    |
        | bid 100 at 22.40, offer price 22.50  | Rejected | Closed    |
        | bid 100 at 22.50, offer 100 at 22.50 | Rejected | Closed    |

    Scenario: A size of zero does not take a side away
      Given MM1 opens its GMBBb quote with bid 200 at 22.40, offer 300 at 22.50
      When MM1 amends its GMBBb quote to offer size 0
      Then MM1 is sent
        | message             | QuoteStatus | OfferSize |
        | Quote Status Report | Rejected    | 300       |

  @EQ-QUO-06
  Rule: Each side changes alone, and a size that is left out stays
    Source: Equiduct FIX Specification 2.8, sections 1.3.1 and 4.3.2

    Scenario: A new bid price leaves its size and the offer as they were
      Given MM1 opens its GMBBb quote with bid 200 at 22.40, offer 300 at 22.50
      When MM1 amends its GMBBb quote to bid price 22.42
      Then MM1 is sent
        | message             | BidSize | BidPx | OfferPx | OfferSize |
        | Quote Status Report | 200     | 22.42 | 22.50   | 300       |
      And hybridbook-1 publishes
        | message      | orderId | quantityDecrement | quantity | price |
        | Order Cancel | {bid}   | 200               |          |       |
        | Add Order    | {bid}   |                   | 200      | 22.42 |

    Scenario: Both sides can move past the old prices at once
      Given MM1 opens its GMBBb quote with bid 200 at 22.40, offer 300 at 22.50
      When MM1 amends its GMBBb quote to bid price 22.55, offer price 22.60
      Then MM1 is sent
        | message             | QuoteStatus | BidSize | OfferSize |
        | Quote Status Report | Accepted    | 200     | 300       |

  @EQ-QUO-08
  Rule: A refused Quote changes nothing
    Source: Equiduct FIX Specification 2.8, sections 3.2.1 and 4.3.3

    Background:
      Given MM1 opens its GMBBb quote with bid 200 at 22.40, offer 300 at 22.50

    Scenario: One bad side refuses the whole message
      When MM1 closes its GMBBb quote with bid 500 at 22.41, offer price 22.505, tick multiplier 3
      Then MM1 is sent
        | message             | QuoteStatus | QuoteCondition | BidSize | BidPx | OfferPx | TickMultiplier | Text  |
        | Quote Status Report | Rejected    | Open           | 200     | 22.40 | 22.50   | 100            | (any) |
      And hybridbook-1 publishes nothing

    Scenario: Another firm's QuoteID is not found
      When MM1 asks for the status of its GMBBb quote
      Then MM1 is sent
        | message             | QuoteID |
        | Quote Status Report | {quote} |
      When MM2 closes its GMBBb quote with:
        | QuoteID |
        | {quote} |
      Then MM2 is sent
        | message             | QuoteStatus   | BidPx  |
        | Quote Status Report | QuoteNotFound | (none) |
      And hybridbook-1 publishes nothing

    @ruling
    Scenario: No quote changes while the instrument is suspended
      Given market control suspends GMBBb
      When MM1 amends its GMBBb quote to bid price 22.41
      Then MM1 is sent
        | message             | QuoteStatus | BidPx |
        | Quote Status Report | Rejected    | 22.40 |

  @EQ-QUO-17
  Rule: A market maker's quotes close when its connection ends
    Source: Equiduct FIX Specification 2.8, section 3.2.1

    Scenario Outline: <ending>
      Given MM1 opens its GMBBb quote with bid 200 at 22.40, offer 300 at 22.50
      And MM2 opens its GMBBb quote with bid 400 at 22.40, offer 500 at 22.50
      When <ending>
      Then hybridbook-1 publishes
        | message      | quantityDecrement |
        | Order Cancel | 200               |
        | Order Cancel | 300               |
      When MM1 logs on
      Then MM1 is sent
        | message             | QuoteStatus       | QuoteCondition | BidSize |
        | Quote Status Report | RemovedFromMarket | Closed         | 200     |

      Examples:
        | ending                   |
        | MM1 logs out             |
        | MM1 loses its connection |

    Scenario: Market control can let them stand
      Given the venue has these settings:
        """
        logins: { MM1: { closeQuotesOnDisconnect: false } }
        """
      And MM1 opens its GMBBb quote with bid 200 at 22.40, offer 300 at 22.50
      When MM1 loses its connection
      Then hybridbook-1 publishes nothing
