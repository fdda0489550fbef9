@equiduct
@venue
Feature: Stop orders
  GMBBb last closed at 22.46, and the reference markets quote it at 22.45 to 22.48.

  @EQ-ORD-22
  Rule: A stop has a StopPx: above the last reference price for a buy, below it for a sell
    Source: Equiduct FIX Specification 2.8, section 4.3.2

    Scenario Outline: A <side> stop at <stop>, after a trade at 22.50
      Given the home market prints a trade of 100 GMBBb at 22.50
      When BRK1 sends order "A" to <side> 100 GMBBb at market with stop <stop>
      Then BRK1 is sent
        | order | ExecType |
        | A     | <answer> |

      Examples:
        | side | stop  | answer   |
        | buy  | 22.51 | New      |
        | buy  | 22.50 | Rejected |
        | sell | 22.49 | New      |
        | sell | 22.50 | Rejected |

    @ruling
    Scenario: StopPx is missing
      When BRK1 sends order "A" to buy 100 GMBBb at market with stop 22.50 with:
        | StopPx |
        | (none) |
      Then BRK1 is sent
        | message                 | BusinessRejectReason | Text     |
        | Business Message Reject | 5                    | /StopPx/ |

    Scenario Outline: A StopPx of <stop>
      When BRK1 sends order "A" to sell 100 GMBBb at market with stop <stop>
      Then BRK1 is sent
        | order | ExecType | Text   |
        | A     | Rejected | <text> |

      Examples:
        | stop   | text                      |
        | 0      | /^StopPx must be above 0/ |
        | 22.405 | /^StopPx.*tick/           |

  @EQ-ORD-23
  Rule: A stop limit's price is at or above its StopPx for a buy, at or below it for a sell
    Source: Equiduct FIX Specification 2.8, section 4.3.2

    Scenario Outline: A <side> stop at <stop>, limited to <price>
      When BRK1 sends order "A" to <side> 100 GMBBb at <price> with stop <stop>
      Then BRK1 is sent
        | order | ExecType |
        | A     | <answer> |

      Examples:
        | side | stop  | price | answer   |
        | buy  | 22.50 | 22.50 | New      |
        | buy  | 22.50 | 22.49 | Rejected |
        | sell | 22.40 | 22.40 | New      |
        | sell | 22.40 | 22.41 | Rejected |

    Scenario: The price is on a tick, like any limit
      When BRK1 sends order "A" to buy 100 GMBBb at 22.555 with stop 22.50
      And BRK1 sends order "B" to buy 100 GMBBb at 22.49 with stop 22.50
      And BRK1 sends order "C" to sell 100 GMBBb at 22.41 with stop 22.40
      Then BRK1 is sent
        | order | ExecType | Text           |
        | A     | Rejected | /^Price.*tick/ |
        | B     | Rejected | /at or above/  |
        | C     | Rejected | /at or below/  |

  @EQ-ORD-24
  Rule: A stop that has not triggered is Pending New, and is not in the market data
    Source: Equiduct FIX Specification 2.8, section 4.3.3

    Scenario: It neither shows nor trades, and can be cancelled
      Given BRK2 offers 100 GMBBb at 22.48
      When BRK1 sends order "A" to buy 100 GMBBb at 22.55 with stop 22.50
      And BRK1 asks for the status of order "A"
      And BRK1 cancels order "A"
      And the home market prints a trade of 100 GMBBb at 22.50
      Then BRK1 is sent
        | order | ExecType    | OrdStatus  | OrdType   | StopPx |
        | A     | New         | PendingNew | StopLimit | 22.50  |
        | A     | OrderStatus | PendingNew | StopLimit | 22.50  |
        | A     | Cancelled   | Cancelled  | StopLimit | 22.50  |
      And hybridbook-1 publishes nothing

  @EQ-ORD-25
  Rule: A consolidated trade at the trigger price in continuous trading triggers a stop, which is Restated unless it trades
    Source: Equiduct FIX Specification 2.8, section 4.3.3; Trading Rules, Art. 5

    Background:
      Given BRK1 has order "A" to buy 100 GMBBb at 22.55 with stop 22.50

    Scenario: A trade on a reference market
      When the home market prints a trade of 100 GMBBb at 22.49
      Then BRK1 is sent nothing
      When the home market prints a trade of 100 GMBBb at 22.50
      Then BRK1 is sent
        | order | ExecType | ExecRestatementReason | OrdStatus |
        | A     | Restated | 99                    | New       |

    Scenario: A trade here, after which one stop's fill triggers the next
      Given BRK1 has order "B" to buy 100 GMBBb at 22.55 with stop 22.52
      And BRK2 offers 100 GMBBb at 22.50
      And BRK2 offers 200 GMBBb at 22.53
      When MM1 buys 100 GMBBb at 22.50
      Then BRK1 is sent
        | order | ExecType | OrdStatus | LastPx |
        | A     | Trade    | Filled    | 22.53  |
        | B     | Trade    | Filled    | 22.53  |

    Scenario: A trade during a halt does not count
      Given market control runs "halt GMBBb"
      When the home market prints a trade of 100 GMBBb at 22.50
      Then BRK1 is sent nothing

    Scenario: Stops that one trade reaches go oldest first, whatever their trigger prices
      Given BRK1 has order "B" to buy 100 GMBBb at 22.55 with stop 22.52
      And BRK1 has order "C" to buy 100 GMBBb at 22.55 with stop 22.49
      And BRK1 has order "D" to buy 100 GMBBb at 22.55 with stop 22.53
      When the home market prints a trade of 100 GMBBb at 22.52
      Then BRK1 is sent
        | order | ExecType |
        | A     | Restated |
        | B     | Restated |
        | C     | Restated |

    Scenario: A sell stop waits for the price to fall to it
      Given BRK1 has order "B" to sell 100 GMBBb at 22.35 with stop 22.40
      When the home market prints a trade of 100 GMBBb at 22.41
      Then BRK1 is sent nothing
      When the home market prints a trade of 100 GMBBb at 22.40
      Then BRK1 is sent
        | order | ExecType | OrdStatus |
        | B     | Restated | New       |

    Scenario: An auction's trade does not count, and is no reference price for a new stop
      Given market control runs "auction GMBBb"
      And BRK2 offers 100 GMBBb at 22.50
      And MM1 bids for 100 GMBBb at 22.50
      When the market clock moves to "+35s"
      And BRK1 sends order "B" to buy 100 GMBBb at market with stop 22.49
      Then BRK1 is sent
        | order | OrdStatus  |
        | B     | PendingNew |

    Scenario: Two trades in one sweep trigger it once
      Given BRK2 offers 100 GMBBb at 22.50
      And BRK2 offers 100 GMBBb at 22.51
      When MM1 buys 200 GMBBb at 22.51
      Then BRK1 is sent
        | order | ExecType |
        | A     | Restated |

  @EQ-ORD-26
  @extension
  @ruling
  Rule: A stop on quote triggers when the far side of the EBBO reaches its trigger price
    Source: Equiduct Trading Rules, Art. 5

    Scenario: A trade does not trigger it, but the offer does
      Given BRK1 sends order "A" to buy 100 GMBBb at 22.55 with stop 22.50 with:
        | StopOnQuote |
        | Y           |
      When the home market prints a trade of 100 GMBBb at 22.50
      And the home market quotes GMBBb at 22.45 to 22.49
      Then BRK1 is sent nothing
      When the home market quotes GMBBb at 22.45 to 22.50
      Then BRK1 is sent
        | order | ExecType | OrdStatus |
        | A     | Restated | New       |

    Scenario: The hybrid book's bid holds a sell stop back until it is cancelled
      Given BRK2 has order "B" to buy 100 GMBBb at 22.44
      And BRK1 sends order "A" to sell 100 GMBBb at 22.40 with stop 22.40 with:
        | StopOnQuote |
        | Y           |
      When the home market quotes GMBBb at 22.40 to 22.48
      Then BRK1 is sent nothing
      When BRK2 cancels order "B"
      Then BRK1 is sent
        | order | ExecType |
        | A     | Restated |

    Scenario: It waits while there is no offer, and through a halt
      Given BRK1 sends order "A" to buy 100 GMBBb at 22.55 with stop 22.50 with:
        | StopOnQuote |
        | Y           |
      When the home market shows no prices for GMBBb
      And market control runs "halt GMBBb"
      And the home market quotes GMBBb at 22.45 to 22.50
      Then BRK1 is sent nothing
      When market control resumes GMBBb
      Then BRK1 is sent
        | order | ExecType |
        | A     | Restated |

    Scenario: Only a stop can ask for it
      When BRK1 sends order "A" to buy 100 GMBBb at 22.40 with:
        | StopOnQuote |
        | Y           |
      Then BRK1 is sent
        | order | ExecType | Text          |
        | A     | Rejected | /StopOnQuote/ |

  @EQ-ORD-27
  Rule: A triggered stop loss becomes a Safe order, and a stop limit becomes a limit order
    Source: Equiduct Trading Rules, Art. 5

    Scenario: The stop loss will not pay more than the EBBO's offer, and follows it
      Given BRK2 offers 100 GMBBb at 22.60
      And BRK1 has order "A" to buy 100 GMBBb at market with stop 22.50
      And BRK1 has order "B" to buy 100 GMBBb at 22.51 with stop 22.50
      When the home market prints a trade of 100 GMBBb at 22.50
      And the home market quotes GMBBb at 22.50 to 22.53
      Then BRK1 is sent
        | order | ExecRestatementReason | Price |
        | A     | 99                    | 22.48 |
        | B     | 99                    | 22.51 |
        | A     | 11                    | 22.53 |

  @EQ-ORD-28
  Rule: With no consolidated trade yet, the home market's opening price is the trigger reference
    Source: Equiduct Trading Rules, Art. 5

    Scenario: The opening price triggers one stop, and judges a new one
      Given the market clock moves overnight to "08:50"
      And BRK1 has order "A" to buy 100 GMBBb at 22.70 with stop 22.60
      And BRK1 has order "B" to buy 100 GMBBb at 22.70 with stop 22.61
      And the market clock moves to "09:00"
      When the home market opens GMBBb at 22.60
      And BRK1 sends order "C" to buy 100 GMBBb at market with stop 22.55
      Then BRK1 is sent
        | order | ExecType | Text     |
        | A     | Restated |          |
        | C     | Rejected | /22\.6$/ |

    Scenario: Once there is a trade, the opening price triggers nothing after a halt
      Given the market clock moves overnight to "09:00"
      And the home market opens GMBBb at 22.60
      And the home market prints a trade of 100 GMBBb at 22.46
      And BRK1 has order "A" to buy 100 GMBBb at 22.55 with stop 22.50
      When market control runs "halt GMBBb"
      And market control resumes GMBBb
      Then BRK1 is sent nothing

    Scenario: Yesterday's trade is not today's
      Given the home market prints a trade of 100 GMBBb at 22.40
      And the market clock moves overnight to "09:00"
      And the home market opens GMBBb at 22.60
      When BRK1 sends order "A" to sell 100 GMBBb at market with stop 22.50
      And BRK1 sends order "B" to sell 100 GMBBb at market with stop 22.60
      Then BRK1 is sent
        | order | OrdStatus  | Text              |
        | A     | PendingNew |                   |
        | B     | Rejected   | /below .* 22\.6$/ |

  @EQ-AMD-09
  Rule: StopPx can be amended only before the trigger, and is ignored on other types
    Source: Equiduct FIX Specification 2.8, section 4.3.2

    Scenario: Before and after the trigger
      Given BRK1 has order "A" to buy 100 GMBBb at 22.60 with stop 22.50
      When BRK1 amends order "A" with:
        | StopPx |
        | 22.55  |
      And the home market prints a trade of 100 GMBBb at 22.50
      Then BRK1 is sent
        | order | ExecType | OrdStatus  | StopPx |
        | A     | Replace  | PendingNew | 22.55  |
      When the home market prints a trade of 100 GMBBb at 22.55
      And BRK1 amends order "A" with:
        | StopPx |
        | 22.58  |
      Then BRK1 is sent
        | message             | ExecType | Text        |
        | Execution Report    | Restated |             |
        | Order Cancel Reject |          | /triggered/ |

    Scenario: On a limit order
      Given BRK1 has order "A" to buy 100 GMBBb at 22.40
      When BRK1 amends order "A" with:
        | StopPx |
        | 22.55  |
      Then BRK1 is sent
        | order | ExecType | OrdStatus | StopPx |
        | A     | Replace  | New       | (none) |

    Scenario: A new StopPx is held against the last reference price
      Given BRK1 has order "A" to buy 100 GMBBb at 22.60 with stop 22.50
      When BRK1 amends order "A" with:
        | StopPx |
        | 22.46  |
      Then BRK1 is sent
        | message             | Text                             |
        | Order Cancel Reject | /above the last reference price/ |

    Scenario: A triggered stop's quantity can still change, and it stays a Safe order
      Given BRK1 has order "A" to buy 100 GMBBb at market with stop 22.50
      And the home market prints a trade of 100 GMBBb at 22.50
      When BRK1 amends order "A" to quantity 200
      Then BRK1 is sent
        | order | ExecType | OrdStatus | Price |
        | A     | Replace  | New       | 22.48 |
