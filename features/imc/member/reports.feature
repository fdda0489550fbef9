@imc
@member
@trader
Feature: Execution reports

  @IMC-ORD-11
  Rule: The first report is New or Rejected, and a Rejected may still follow a New
    Source: IMC Technical Specification Guide 1.9, Execution Report, notes

    Scenario: An order is rejected at once
      Given the venue will reject the member's next request
      When the member sends IOC order "A" to buy 300 IWDAa at 80.10
      Then the member is sent
        | order | ExecType |
        | A     | Rejected |
      And the member shows order "A" as rejected with 0 filled

    Scenario: An order is open after its New, and rejected after that
      Given market control runs "hold-orders"
      And market control runs "reject-after-new" with:
        | member     |
        | the member |
      When the member sends IOC order "A" to buy 300 IWDAa at 80.10
      Then the member shows order "A" as open with 0 filled
      When market control runs "release-orders"
      Then the member is sent
        | order | ExecType |
        | A     | Rejected |
      And the member shows order "A" as rejected with 0 filled

  @IMC-ORD-12
  Rule: An order fills whole or in part against the indication, and any rest is cancelled
    Source: IMC Technical Specification Guide 1.9, Execution Report, tags 39 and 150

    Scenario: A fill is booked at the price of the trade, not at the limit
      When the member sends IOC order "A" to buy 300 THINd at 12.5
      Then the member is sent
        | order | ExecType | LastShares | LastPx |
        | A     | Filled   | 300        | 12.395 |
      And the member shows order "A" as filled for 300 at 12.5 with 300 filled
      And the member has booked these fills for order "A":
        | quantity | price  |
        | 300      | 12.395 |

    Scenario: A part-filled order ends with the cancel of its rest
      Given the dealer bids for 640 IWDAa at 80.03
      When the member sends IOC order "A" to sell 1000 IWDAa at 80.00
      Then the member is sent
        | order | ExecType        | CumQty |
        | A     | PartiallyFilled | 640    |
        | A     | Cancelled       | 640    |
      And the member shows order "A" as cancelled with 640 filled
      And the member has booked these fills for order "A":
        | quantity | price |
        | 640      | 80.03 |

    Scenario: An order that reaches no indication books nothing
      When the member sends IOC order "A" to buy 300 IWDAa at 80.05
      Then the member shows order "A" as cancelled with 0 filled
      And the member has booked each fill that it was sent for order "A", once

    Scenario: Each of several open orders gets its own outcome
      Given market control runs "hold-orders"
      And the member sends IOC order "A" to buy 20000 IWDAa at 81
      And the member sends IOC order "B" to sell 20000 IWDAa at 79
      And the dealer shows 6 random indications for IWDAa from 79.50 to 80.50 in room MAIN
      When market control runs "release-orders"
      Then the member has booked each fill that it was sent for order "A", once
      And the member has booked each fill that it was sent for order "B", once

  @IMC-ORD-14
  Rule: Tag 8013 lists a trade's waiver and deferral, separated by a space
    Source: IMC Technical Specification Guide 1.9, Execution Report, tag 8013

    Scenario Outline: A fill marked <reasons> is booked
      When the member sends IOC order "A" to buy <quantity> <symbol> at <price>
      Then the member is sent
        | order | ExecType | TrdRegPublicationReasons |
        | A     | Filled   | <reasons>                |
      And the member shows order "A" as filled with <quantity> filled

      Examples:
        | quantity | symbol | price  | reasons |
        | 5000     | IWDAa  | 80.10  | 5 6     |
        | 150      | THINd  | 12.395 | 4       |
        | 150      | WORLD  | 101.6  | (none)  |

  @IMC-ORD-15
  Rule: In an outage open orders are cancelled, and new ones are acknowledged and cancelled at once
    Source: IMC Technical Specification Guide 1.9, System Outages

    Scenario: The member follows an outage from its start to its end
      Given market control runs "hold-orders"
      And the member sends IOC order "A" to buy 300 IWDAa at 80.10
      And the member shows order "A" as open with 0 filled
      When market control runs "start-outage"
      Then the member shows order "A" as cancelled with 0 filled
      When the member sends IOC order "B" to buy 300 IWDAa at 80.10
      Then the member shows order "B" as cancelled with 0 filled
      When market control runs "end-outage"
      And market control runs "release-orders"
      And the member sends IOC order "C" to buy 300 IWDAa at 80.10
      Then the member shows order "C" as filled with 300 filled
