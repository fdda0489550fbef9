@imc
@member
@trader
Feature: Orders

  @IMC-ORD-01
  Rule: An order has ClOrdID, Currency, HandlInst, OrderQty, OrdType 2, Price, Side, Symbol and TransactTime
    Source: IMC Technical Specification Guide 1.9, New Order Message

    Scenario: An order to buy and an order to sell are complete
      When the member sends IOC order "A" to buy 300 IWDAa at 80.10
      And the member sends IOC order "B" to sell 17 THINd at 12.345
      Then the member's messages keep to the rule

  @IMC-ORD-02
  Rule: A ClOrdID has at most 20 characters, and is unique for the session and the day
    Source: IMC Technical Specification Guide 1.9, New Order Message, tag 11

    Scenario: Each order has a new ClOrdID, also after a rejection and after a new logon
      Given the venue will reject the member's next request
      When the member sends IOC order "A" to buy 100 IWDAa at 80.10
      And the member sends IOC order "B" to buy 100 IWDAa at 80.10
      And the member loses its connection
      And the member logs on again
      And the member sends IOC order "C" to buy 100 IWDAa at 80.10
      Then the member's messages keep to the rule

  @IMC-ORD-03
  Rule: TransactTime is UTC to the nanosecond, in both directions
    Source: IMC Technical Specification Guide 1.9, New Order Message and Execution Report, tag 60

    Scenario: The member writes nine digits, and reads them
      When the member sends IOC order "A" to buy 100 IWDAa at 80.10
      Then the member's messages keep to the rule
      And the member is sent
        | order | ExecType | TransactTime |
        | A     | Filled   | /\.\d{9}$/   |
      And the member shows order "A" as filled with 100 filled

  @IMC-ORD-04
  Rule: The currency is the instrument's, and GBp for one priced in pence
    Source: IMC Technical Specification Guide 1.9, New Order Message and Execution Report, tag 15

    Scenario: Orders in euros and in dollars
      When the member sends IOC order "A" to buy 100 IWDAa at 80.10
      And the member sends IOC order "B" to buy 10 WORLD at 101.6
      Then the member's messages keep to the rule

    @uses:pence
    Scenario: An order in pence is sent and booked in pence
      When the member sends IOC order "A" to buy 500 PENCl at 851
      Then the member's messages keep to the rule
      And the member has booked these fills for order "A":
        | quantity | price  |
        | 500      | 850.75 |

  @IMC-ORD-05
  Rule: TimeInForce is IOC, which is the default, or FOK
    Source: IMC Technical Specification Guide 1.9, New Order Message, tag 59

    Scenario: An IOC says so, or says nothing
      When the member sends IOC order "A" to sell 100 IWDAa at 80.00
      Then the member's messages keep to the rule

    @uses:fok
    Scenario: One FOK is killed, and another is filled
      Given the dealer offers 700 IWDAa at 80.08
      When the member sends FOK order "A" to buy 701 IWDAa at 80.08
      Then the member shows order "A" as cancelled with 0 filled
      When the member sends FOK order "B" to buy 700 IWDAa at 80.08
      Then the member shows order "B" as filled with 700 filled

  @IMC-ORD-06
  @uses:min-quantity
  Rule: MinQty bounds an IOC's fill
    Source: IMC Technical Specification Guide 1.9, New Order Message, tag 110

    Scenario: The member's minimum reaches IMC
      Given the dealer offers 600 IWDAa at 80.08
      When the member sends IOC order "A" to buy 1000 IWDAa at 80.08 with minimum 601
      Then the member shows order "A" as cancelled with 0 filled
      When the member sends IOC order "B" to buy 1000 IWDAa at 80.08 with minimum 600
      Then the member shows order "B" as cancelled with 600 filled

  @IMC-ORD-08
  @uses:quote-rooms
  Rule: QuoteRoomID picks the room whose indications an order meets
    Source: IMC Technical Specification Guide 1.9, New Order Message, tag 20000

    Scenario: An order for another room names it, and the next order does not
      Given the dealer offers 5000 IWDAa at 80.06 in room BLOCK
      When the member sends IOC order "A" to buy 300 IWDAa at 80.10 in room BLOCK
      And the member sends IOC order "B" to buy 200 IWDAa at 80.10
      Then the member has booked these fills for order "A":
        | quantity | price |
        | 300      | 80.06 |
      And the member has booked these fills for order "B":
        | quantity | price |
        | 200      | 80.10 |
      And the member's messages keep to the rule

  @IMC-ORD-09
  Rule: An order is for a listed instrument, and for at least its minimum quantity
    Source: IMC Technical Specification Guide 1.9, Financial Instrument List and Trading Limits

    Scenario: Orders for exactly the minimum, in the list's own symbols
      When the member sends IOC order "A" to buy 100 IWDAa at 80.10
      And the member sends IOC order "B" to buy 1 THINd at 12.395
      Then the member's messages keep to the rule
