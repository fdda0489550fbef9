@imc
@member
@drop-copy
Feature: Drop copy
  DESK2 is another order session of the member's firm. The harness plays it.

  Background:
    Given the member on drop-copy is logged on

  @IMC-DC-01
  Rule: Every trade on any of a client's order sessions is sent on its drop copy
    Source: IMC Technical Specification Guide 1.9, Trade Capture Report, notes

    Scenario: A whole fill and a part fill are booked for what traded
      Given the dealer bids for 640 IWDAa at 80.03
      When DESK2 sends IOC order "A" to buy 300 THINd at 12.5
      And DESK2 sends IOC order "B" to sell 1000 IWDAa at 80.00
      Then the member on drop-copy is sent
        | message              | ExecType        | OrderQty | LastShares | LastPx |
        | Trade Capture Report | Filled          | 300      | 300        | 12.395 |
        | Trade Capture Report | PartiallyFilled | 1000     | 640        | 80.03  |
      And the member has booked each trade of DESK2 from its drop copy, once

    Scenario: Two trades on the same terms are two trades, and one without an ISIN is booked too
      When DESK2 sends IOC order "A" to buy 40 WORLD at 101.6
      And DESK2 sends IOC order "B" to buy 40 WORLD at 101.6
      And DESK2 makes 4 random deals in IWDAa from 79.50 to 80.50
      Then the member has booked each trade of DESK2 from its drop copy, once

    @uses:pence
    Scenario: A trade in GBP on an instrument priced in pence is in pence
      When DESK2 sends IOC order "A" to buy 500 PENCl at 850.75
      Then the member has booked each trade of DESK2 from its drop copy, once

  @IMC-DC-02
  Rule: Trades made while a drop copy was disconnected arrive when it connects that day, and are booked once
    Source: IMC Technical Specification Guide 1.9, Trade Capture Report, notes

    Scenario: Trades are made before, during and after an absence
      Given DESK2 makes 2 random deals in IWDAa from 79.50 to 80.50
      And the member on drop-copy is still logged on
      When the member on drop-copy loses its connection
      And DESK2 makes 2 random deals in IWDAa from 79.50 to 80.50
      And the member on drop-copy logs on again
      And DESK2 sends IOC order "A" to buy 300 THINd at 12.395
      Then the member has booked each trade of DESK2 from its drop copy, once

    Scenario: The connection breaks in the middle of the reports
      Given what drop-copy sends the member is held back
      And DESK2 makes 3 random deals in IWDAa from 79.50 to 80.50
      When what drop-copy held back is cut off in the middle of a message
      And the member on drop-copy logs on again
      Then the member has booked each trade of DESK2 from its drop copy, once

  @IMC-DC-04
  Rule: A report has two sides, IMC's first and then the client's, which alone has the Account
    Source: IMC Technical Specification Guide 1.9, Trade Capture Report, TrdCapRptSideGrp

    Scenario: The member books its own side, not IMC's
      When DESK2 sends IOC order "A" to buy 300 IWDAa at 80.10 with:
        | Account |
        | FUND-7  |
      And DESK2 sends IOC order "B" to sell 200 IWDAa at 80.00
      Then the member has booked each trade of DESK2 from its drop copy, once

  @IMC-DC-05
  Rule: A side may come to hold more than one party
    Source: IMC Technical Specification Guide 1.9, Trade Capture Report, PartyIDGrp

    Scenario: Each side has two parties, and the client is not the first of its own
      Given market control runs "add-parties"
      When DESK2 sends IOC order "A" to sell 300 IWDAa at 80.00 with:
        | Account |
        | FUND-8  |
      Then the member on drop-copy is sent
        | message              | NoPartyIDs |
        | Trade Capture Report | 2, 2       |
      And the member has booked each trade of DESK2 from its drop copy, once

  @IMC-DC-06
  Rule: A Trade Capture Report is not acknowledged
    Source: IMC Technical Specification Guide 1.9, Trade Capture Report, notes

    Scenario: The member books a trade in silence
      When DESK2 sends IOC order "A" to buy 300 IWDAa at 80.10
      Then the member has booked each trade of DESK2 from its drop copy, once
      And the member on drop-copy is still logged on
      And the member's messages keep to the rule

  @IMC-ORD-14
  Rule: Tag 8013 lists a trade's waiver and deferral, separated by a space
    Source: IMC Technical Specification Guide 1.9, Execution Report and Trade Capture Report, tag 8013

    Scenario: A copy with two reasons is booked
      When DESK2 sends IOC order "A" to buy 2000 THINd at 12.395
      Then the member on drop-copy is sent
        | message              | TrdRegPublicationReasons |
        | Trade Capture Report | 4 6                      |
      And the member has booked each trade of DESK2 from its drop copy, once
