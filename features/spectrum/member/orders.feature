@spectrum
@member
@trader
Feature: Orders

  @SP-ORD-01
  @SP-ORD-03
  @SP-ORD-04
  Rule: A new order has every required field, a whole quantity and, for a limit, a price on tick
    Source: Spectrum FIX Rules of Engagement, section 6, Submit New Order

    Scenario: Orders in instruments with different ticks
      When the member sends order "A" to buy 100 TURBO1 at 1.27
      And the member sends order "B" to sell 12345 GOLD1 at 4.003
      Then the member's messages keep to the rules

  @SP-ORD-02
  Rule: A ClOrdID is unique in the trading session
    Source: Spectrum FIX Rules of Engagement, section 6, Submit New Order

    Scenario: Two like orders and a cancel
      When the member sends order "A" to buy 100 TURBO1 at 1.20
      And the member sends order "B" to buy 100 TURBO1 at 1.20
      And the member cancels order "A"
      Then the member's messages keep to the rule

  @SP-ORD-05
  Rule: A market order is IOC or FOK; a limit order may also be Day, GTC or GTD
    Source: Spectrum FIX Rules of Engagement, section 6, Supported Combinations

    @uses:market-orders
    @uses:ioc
    Scenario: A market order trades
      Given another firm offers 100 TURBO1 at 1.22
      When the member sends IOC order "A" to buy 100 TURBO1 at market
      Then the member shows order "A" as filled with 100 filled
      And the member's messages keep to the rule

    @uses:gtc
    Scenario: A GTC order is still working after the daily break
      Given the member has GTC order "A" to buy 100 TURBO1 at 1.20
      When market control runs "close"
      And market control runs "open"
      And another firm sells 30 TURBO1 at 1.20
      Then the member shows order "A" as open with 30 filled

  @SP-ORD-06
  Rule: A GTD order has an ExpireDate, and an order that is reported Expired is over
    Source: Spectrum FIX Rules of Engagement, section 6, Submit New Order and Execution Reporting

    Scenario: A part-filled Day order expires
      Given the member has order "A" to buy 40 TURBO1 at 1.20
      And another firm sells 20 TURBO1 at 1.20
      When market control runs "close"
      Then the member shows order "A" as expired with 20 filled

    @uses:gtd
    Scenario: Of two GTD orders, one reaches its date
      Given the member places order "A" to buy 100 TURBO1 at 1.20, good till the business date
      And the member places order "B" to buy 100 TURBO1 at 1.19, good till a week later
      When market control runs "close"
      Then the member shows order "A" as expired with 0 filled
      And the member shows order "B" as open with 0 filled
      And the member's messages keep to the rule

  @SP-ORD-08
  Rule: An IOC's rest and a FOK that cannot be filled are cancelled
    Source: Spectrum FIX Rules of Engagement, section 6, Submit New Order

    Background:
      Given another firm offers 30 TURBO1 at 1.20

    @uses:ioc
    Scenario: An IOC is part-filled
      When the member sends IOC order "A" to buy 100 TURBO1 at 1.20
      Then the member shows order "A" as cancelled with 30 filled

    @uses:fok
    Scenario: One FOK is killed, and another is filled
      When the member sends FOK order "A" to buy 31 TURBO1 at 1.20
      Then the member shows order "A" as cancelled with 0 filled
      When the member sends FOK order "B" to buy 30 TURBO1 at 1.20
      Then the member shows order "B" as filled with 30 filled

  @SP-ORD-09
  Rule: An order works once it is reported New, and not if it is reported Rejected
    Source: Spectrum FIX Rules of Engagement, section 6, Execution Reporting

    Scenario: One order is acknowledged, and one is rejected
      When the member sends order "A" to buy 100 TURBO1 at 1.20
      Then the member shows order "A" as open for 100 at 1.20 with 0 filled
      Given the venue will reject the member's next request
      When the member sends order "B" to buy 100 TURBO1 at 1.20
      Then the member shows order "B" as rejected with 0 filled
      And the member shows order "A" as open with 0 filled

  @SP-ORD-11
  Rule: What was cancelled is neither filled nor working
    Source: Spectrum FIX Rules of Engagement, section 6, Order Lifecycle

    Scenario: An order is filled in part, and the rest is cancelled
      Given the member has order "A" to buy 40 TURBO1 at 1.20
      When another firm sells 15 TURBO1 at 1.20
      Then the member shows order "A" as open for 40 at 1.20 with 15 filled
      When the member cancels order "A"
      Then the member shows order "A" as cancelled with 15 filled

  @SP-ORD-12
  Rule: Each fill is booked once, at its own LastQty and LastPx
    Source: Spectrum FIX Rules of Engagement, section 6, Execution Report

    Scenario: An order sweeps a random book
      Given another firm has 6 random offers in TURBO1 from 1.20 to 1.29
      When the member sends order "A" to buy 10000 TURBO1 at 1.30
      And another firm sells 77 TURBO1 at 1.30
      Then the member has booked each fill that it was sent for order "A", once

    Scenario: Two like fills are two trades
      Given the member has order "A" to sell 100 TURBO1 at 1.20
      When another firm buys 50 TURBO1 at 1.20
      And another firm buys 50 TURBO1 at 1.20
      Then the member shows order "A" as filled with 100 filled

  @SP-ORD-19
  Rule: A status report says how an order stands, and is no new event
    Source: Spectrum FIX Rules of Engagement, section 6, Order Status and Order Mass Status

    Background:
      Given the member has order "A" to buy 40 TURBO1 at 1.20
      And another firm sells 15 TURBO1 at 1.20

    @uses:status-requests
    Scenario: The member asks about one order
      When the member asks for the status of order "A"
      Then the member is sent
        | order | ExecType    | CumQty |
        | A     | OrderStatus | 15     |
      And the member shows order "A" as open with 15 filled
      And the member's messages keep to the rule

    @uses:mass-status
    Scenario: The member asks about all of them
      Given the member has order "B" to buy 10 TURBO1 at 1.19
      And the member cancels order "B"
      When the member asks for the status of all its orders
      Then the member is sent
        | order | ExecType    |
        | A     | OrderStatus |
        | B     | OrderStatus |
      And the member shows order "A" as open with 15 filled
      And the member shows order "B" as cancelled with 0 filled
