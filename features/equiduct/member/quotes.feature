@equiduct
@member
@market-maker
Feature: Quoting
  GMBBb has a tick of 0.01 and a minimum quote size of 100.

  @EQ-QUO-01
  @EQ-QUO-03
  @EQ-QUO-04
  @EQ-QUO-05
  Rule: A market maker opens, amends and closes its two-sided quote with the Quote message
    Source: Equiduct FIX Specification 2.8, sections 1.3.1, 3.2.1, 4.3.1 and 4.3.2; Trading Rules, Art. 14

    Scenario: A quote is opened, amended and closed
      When the member opens its GMBBb quote with bid 200 at 22.40, offer 300 at 22.50
      Then the member is sent
        | message             | QuoteStatus | QuoteCondition |
        | Quote Status Report | Accepted    | Open           |
      And the member shows that it quotes GMBBb with bid 200 at 22.40, offer 300 at 22.50
      When the member amends its GMBBb quote to bid 450 at 22.42
      Then the member is sent
        | message             | QuoteStatus | QuoteCondition | BidSize | BidPx | OfferPx | OfferSize |
        | Quote Status Report | Accepted    | Open           | 450     | 22.42 | 22.50   | 300       |
      And the member shows that it quotes GMBBb with bid 450 at 22.42, offer 300 at 22.50
      When the member closes its GMBBb quote
      Then the member is sent
        | message             | QuoteStatus | QuoteCondition |
        | Quote Status Report | Accepted    | Closed         |
      And the member shows that it quotes nothing in GMBBb
      And the member's messages keep to the rules

  @EQ-QUO-02
  Rule: A quote is closed each morning until the market maker opens it
    Source: Equiduct FIX Specification 2.8, sections 2.3.4 and 3.2.1

    Scenario: Yesterday's quote is closed, and the member opens it again
      Given the member opens its GMBBb quote with bid 200 at 22.40, offer 300 at 22.50
      When the next trading day begins
      And the member logs on again
      Then the member shows that it quotes nothing in GMBBb
      When the member opens its GMBBb quote
      Then the member is sent
        | message             | QuoteStatus | QuoteCondition |
        | Quote Status Report | Accepted    | Open           |
      And the member shows that it quotes GMBBb with bid 200 at 22.40, offer 300 at 22.50

  @EQ-QUO-08
  Rule: A refused Quote leaves the quote as it was
    Source: Equiduct FIX Specification 2.8, sections 3.2.1 and 4.3.3

    Scenario: An amendment is refused
      Given the member opens its GMBBb quote with bid 210 at 22.39, offer 310 at 22.51
      And the venue will reject the member's next request
      When the member amends its GMBBb quote to bid 500 at 22.43
      Then the member is sent
        | message             | QuoteStatus |
        | Quote Status Report | Rejected    |
      And the member shows that it quotes GMBBb with bid 210 at 22.39, offer 310 at 22.51

  @EQ-QUO-09
  @EQ-QUO-14
  Rule: A quote's fills are booked, and its refresh is taken in
    Source: Equiduct FIX Specification 2.8, sections 1.3.1, 3.2.1 and 4.3.3; Trading Rules, Art. 14(4)

    Scenario: Fills with CumQty 0 use up a side, and the venue refreshes it
      Given the member opens its GMBBb quote with bid 900 at 22.40, offer 300 at 22.50, tick multiplier 3
      When another firm sells 130 GMBBb at 22.40
      And another firm sells 130 GMBBb at 22.40
      Then the member shows that it quotes GMBBb with bid 640 at 22.40, offer 300 at 22.50
      When another firm buys 240 GMBBb at 22.50
      Then the member is sent
        | message             | LastQty | CumQty | QuoteStatus       |
        | Execution Report    | 240     | 0      |                   |
        | Quote Status Report |         |        | UnsolicitedUpdate |
      And the member shows that it quotes GMBBb with bid 640 at 22.40, offer 100 at 22.53
      And the member has booked each fill that it was sent as a market maker in GMBBb, once

    Scenario: Fills of chance sizes are booked, and a cancelled one is taken back
      Given the member opens its GMBBb quote with bid 9000 at 22.40, offer 9000 at 22.50
      When another firm has 2 random offers in GMBBb from 22.40 to 22.40
      And another firm has 3 random bids in GMBBb from 22.50 to 22.50
      And market control cancels the last trade
      Then the member has booked each fill that it was sent as a market maker in GMBBb, once

  @EQ-QUO-12
  @uses:no-refresh
  Rule: With refresh off, a quote that falls under the minimum is out of the market
    Source: Equiduct FIX Specification 2.8, sections 4.3.2 and 4.3.3

    Scenario: The venue removes the quote with status Pending
      Given the member opens its GMBBb quote with bid 200 at 22.40, offer 300 at 22.50, tick multiplier 0
      When another firm buys 250 GMBBb at 22.50
      Then the member is sent
        | message             | QuoteStatus |
        | Quote Status Report | Pending     |
      And the member shows that it quotes nothing in GMBBb

  @EQ-QUO-13
  Rule: A Quote that crosses is answered by fills instead of an acknowledgement
    Source: Equiduct FIX Specification 2.8, section 3.2.1

    Scenario: An opening trades at once, and an amendment trades and is refreshed twice
      Given another firm offers 150 GMBBb at 22.44
      When the member opens its GMBBb quote with bid 400 at 22.45, offer 350 at 22.52, tick multiplier 2
      Then the member is sent
        | ExecType | LastQty |
        | Trade    | 150     |
      And the member shows that it quotes GMBBb with bid 250 at 22.45, offer 350 at 22.52
      When another firm bids for 1000 GMBBb at 22.49
      And the member amends its GMBBb quote to offer 320 at 22.47
      Then the member shows that it quotes GMBBb with bid 250 at 22.45, offer 100 at 22.51
      And the member has booked each fill that it was sent as a market maker in GMBBb, once

  @EQ-QUO-15
  Rule: A status report says whether the quote is open, whoever changed it
    Source: Equiduct FIX Specification 2.8, sections 4.3.1 and 4.3.3

    Scenario: Market control closes the quote
      Given the member opens its GMBBb quote with bid 220 at 22.38, offer 330 at 22.52
      When market control runs "close-quotes"
      Then the member is sent
        | message             | QuoteStatus       | QuoteCondition |
        | Quote Status Report | RemovedFromMarket | Closed         |
      And the member shows that it quotes nothing in GMBBb

  @EQ-QUO-16
  @uses:status-requests
  Rule: A status request names an instrument or every quote, and its answers are taken in
    Source: Equiduct FIX Specification 2.8, sections 3.1.2 and 4.3.1 to 4.3.3

    Scenario: The answers for closed quotes do not disturb the open one
      Given the member opens its GMBBb quote with bid 230 at 22.37, offer 340 at 22.53
      When the member asks for the status of all its quotes
      Then the member is sent
        | message             | QuoteStatus | LastRptRequested |
        | Quote Status Report | Query       | Y                |
      And the member shows that it quotes GMBBb with bid 230 at 22.37, offer 340 at 22.53
      And the member shows that it quotes nothing in IVVBb
      And the member's messages keep to the rule

    Scenario: A fill overtakes the answer, which is then out of date
      Given the member opens its GMBBb quote with bid 500 at 22.35, offer 340 at 22.55
      And what order-entry sends the member is held back
      When the member asks for the status of its GMBBb quote
      And the market clock moves to "+1s"
      And another firm sells 120 GMBBb at 22.35
      And the reports that order-entry held back change places
      Then the member is sent
        | message             | LeavesQty | QuoteStatus | BidSize |
        | Execution Report    | 380       |             |         |
        | Quote Status Report |           | Query       | 500     |
      And the member shows that it quotes GMBBb with bid 380 at 22.35, offer 340 at 22.55

  @EQ-QUO-17
  Rule: After a disconnect the quote is closed until the market maker opens it
    Source: Equiduct FIX Specification 2.8, section 3.2.1

    Scenario: The connection is lost, and the member quotes again
      Given the member opens its GMBBb quote with bid 240 at 22.36, offer 350 at 22.54
      When the member loses its connection
      And the member logs on
      Then the member shows that it quotes nothing in GMBBb
      When the member opens its GMBBb quote with bid 250 at 22.41, offer 360 at 22.49
      Then the member shows that it quotes GMBBb with bid 250 at 22.41, offer 360 at 22.49

  @EQ-REF-01
  Rule: Prices are on the instrument's tick, however fine it is
    Source: Equiduct Market Configuration, section 6.1

    Scenario: A penny share has a tick of 0.0001
      When the member opens its PENYe quote with bid 900000 at 0.0497, offer 900000 at 0.0503
      Then the member shows that it quotes PENYe with bid 900000 at 0.0497, offer 900000 at 0.0503
      And the member's messages keep to the rule
