@equiduct
@member
@trade-reporter
Feature: Reporting negotiated trades

  @EQ-TRD-01
  Rule: A Trade Capture Report gives the trade, its time, its settlement date and two sides
    Source: Equiduct FIX Specification 2.8, sections 3.2.4 and 4.3.2

    Scenario: Two trades are reported, and acknowledged
      When the member reports "T", a sale of 1250 GMBBb at 22.4625 to CLIENT
      And the member reports "U", a sale of 300 GMBBb at 22.47 to CLIENT
      Then the member is sent a Trade Capture Report Ack with:
        | TradeReportID | TrdRptStatus |
        | "T"           | Accepted     |
        | "U"           | Accepted     |
      And the member shows report "T" as accepted
      And the member shows report "U" as accepted
      And the member's messages keep to the rule

  @EQ-TRD-02
  @ruling
  Rule: The contra side has one party: a member's mnemonic, a BIC or CLIENT
    Source: Equiduct FIX Specification 2.8, section 4.3.2

    Scenario Outline: A sale to <contra>
      When the member reports "T", a sale of 500 GMBBb at 22.46 to <contra>
      Then the member shows report "T" as accepted
      And the member's messages keep to the rule

      Examples:
        | contra       |
        | another firm |
        | EXAMBEBBXXX  |
        | CLIENT       |

  @EQ-TRD-06
  Rule: Between members the seller reports; with a non-member, the member does, whichever side it took
    Source: Equiduct Trading Rules, Art. 37(5) and 38(3)

    Scenario: A sale to a member, and a purchase from a client
      When the member reports "T", a sale of 500 GMBBb at 22.46 to another firm
      And the member reports "U", a purchase of 700 GMBBb at 22.47 from CLIENT
      Then the member shows report "U" as accepted
      And the member's messages keep to the rule

  @EQ-TRD-03
  Rule: A refused report has not been published, and its TradeReportID is spent
    Source: Equiduct FIX Specification 2.8, sections 3.2.4 and 4.3.3

    Scenario: A report is refused in its acknowledgement, and the next is accepted
      Given the venue will reject the member's next request
      When the member reports "T", a sale of 500 GMBBb at 22.46 to CLIENT
      And the member reports "U", a sale of 500 GMBBb at 22.46 to CLIENT
      Then the member shows report "T" as rejected
      And the member shows report "U" as accepted
      And the member's messages keep to the rule

    Scenario: A report is refused by a Business Message Reject
      Given the venue will reject the member's next request at business level
      When the member reports "T", a sale of 500 GMBBb at 22.46 to CLIENT
      Then the member shows report "T" as rejected

  @EQ-TRD-07
  Rule: A report is cancelled by a new one that names the venue's ID for it
    Source: Equiduct FIX Specification 2.8, sections 3.2.4 and 4.3.2; Trading Rules, Art. 37(6)

    Scenario: The first of two reports is cancelled, at the second attempt
      Given the member reports "T", a sale of 500 GMBBb at 22.46 to CLIENT
      And the member reports "U", a sale of 600 GMBBb at 22.47 to CLIENT
      And the member shows report "T" as accepted
      And the venue will reject the member's next request
      When the member cancels report "T"
      Then the member shows report "T" as accepted
      When the member cancels report "T"
      Then the member shows report "T" as cancelled
      And the member shows report "U" as accepted
      And the member's messages keep to the rule
