@equiduct
@member
Feature: PartnerEx
  GMBBb's home market shows 10,000 on each side, at 22.45 and 22.48. In a relationship the customer is named first.

  @EQ-VBO-06
  @trader
  @uses:partnerex
  Rule: An order for PartnerEx trades at the VBBO, with each provider in turn
    Source: Equiduct FIX Specification 2.8, sections 1.3.2 and 3.2.3; Trading Rules, Art. 28

    Scenario: Fills at prices of four decimals, with three parties, and the rest in the book
      Given market control sets up the GMBBb relationship of the member with MM1 for 300
      And market control sets up the GMBBb relationship of the member with MM2 for 700
      And MM1 opens its GMBBb quote with bid 200 at 22.30, offer 300 at 22.60
      And MM2 opens its GMBBb quote with bid 200 at 22.30, offer 300 at 22.60
      And market control runs "reference-book GMBBb 22.45 200@22.48,9000@22.49"
      When the member sends order "A" to buy 1100 GMBBb at 22.49 via PartnerEx
      Then the member shows order "A" as open with 1000 filled
      When another firm sells 100 GMBBb at 22.49
      Then the member shows order "A" as filled with 1100 filled
      And the member has booked these fills for order "A":
        | quantity | price   |
        | 300      | 22.4833 |
        | 700      | 22.4871 |
        | 100      | 22.49   |

  @EQ-VBO-07
  @trader
  @uses:partnerex
  @uses:ioc
  Rule: A PartnerEx IOC never rests, and is rejected without an active relationship
    Source: Equiduct FIX Specification 2.8, section 3.2.3

    Scenario: One is rejected, and the next is filled in part
      When the member sends IOC order "A" to sell 800 GMBBb at 22.45 via PartnerEx
      Then the member shows order "A" as rejected with 0 filled
      When market control sets up the GMBBb relationship of the member with MM1 for 300
      And MM1 opens its GMBBb quote with bid 200 at 22.30, offer 300 at 22.60
      And the member sends IOC order "B" to sell 800 GMBBb at 22.45 via PartnerEx
      Then the member shows order "B" as cancelled with 300 filled

  @EQ-VBO-09
  @trader
  @uses:partnerex
  @uses:directed-orders
  Rule: A second party, with role 17, directs an order to one provider
    Source: Equiduct FIX Specification 2.8, sections 3.2.3 and 4.3.2; Trading Rules, Art. 28(4)

    Scenario: The order goes to the second provider
      Given market control sets up the GMBBb relationship of the member with MM1 for 5000
      And market control sets up the GMBBb relationship of the member with MM2 for 250
      And MM1 opens its GMBBb quote with bid 200 at 22.30, offer 300 at 22.60
      And MM2 opens its GMBBb quote with bid 200 at 22.30, offer 300 at 22.60
      When the member sends order "A" to buy 400 GMBBb at 22.48 via PartnerEx directed to MM2
      Then the member shows order "A" as open with 250 filled

  @EQ-VBO-15
  @market-maker
  @uses:partnerex
  Rule: A provider books its unsolicited PartnerEx fills, which leave its quote as it was
    Source: Equiduct FIX Specification 2.8, sections 3.2.1, 3.2.3 and 4.3.3

    Scenario: A customer buys and sells
      Given the member opens its GMBBb quote with bid 260 at 22.31, offer 370 at 22.61
      And market control sets up the GMBBb relationship of another firm with the member for 5000
      When another firm sends IOC order "A" to buy 340 GMBBb at market via PartnerEx
      And another firm sends IOC order "B" to sell 1270 GMBBb at market via PartnerEx
      Then the member is sent
        | MatchType | Side | LastQty |
        | PEX       | Sell | 340     |
        | PEX       | Buy  | 1270    |
      And the member has booked each fill that it was sent as a market maker in GMBBb, once
      And the member shows that it quotes GMBBb with bid 260 at 22.31, offer 370 at 22.61

  @EQ-VBO-12
  @market-maker
  @uses:partnerex
  Rule: A provider books the trades of a sweep that it never sent
    Source: Equiduct FIX Specification 2.8, sections 3.2.3 and 4.3.3; Trading Rules, Art. 30(2) ii

    Scenario: Two offers are swept, and each report says Filled
      Given the member opens its GMBBb quote with bid 270 at 22.32, offer 380 at 22.62
      And market control sets up the GMBBb relationship of another firm with the member for 5000
      And another firm has 2 random offers in GMBBb from 22.46 to 22.47
      When another firm sends IOC order "A" to buy 5000 GMBBb at market via PartnerEx
      Then the member is sent
        | ExecType  | OrdStatus | Side |
        | Triggered | Filled    | Buy  |
        | Triggered | Filled    | Buy  |
        | Trade     | Filled    | Sell |
      And the member has booked each fill that it was sent as a market maker in GMBBb, once
      And the member shows that it quotes GMBBb with bid 270 at 22.32, offer 380 at 22.62

  @EQ-REL-01
  @uses:relationships
  Rule: A firm asks for its relationships, and takes in each status
    Source: Equiduct FIX Specification 2.8, sections 3.2.3 and 4.3.4

    @trader
    Scenario: A customer has two providers
      Given market control sets up the GMBBb relationship of the member with MM1 for 1300
      And market control sets up the IVVBb relationship of the member with MM2 for 1700
      When the member asks for all its relationships
      Then the member is sent these relationship statuses:
        | OrderQty | LastRptRequested |
        | 1300     | (none)           |
        | 1700     | Y                |
      And the member shows the GMBBb relationship of the member with MM1 as active for 1300
      And the member shows the IVVBb relationship of the member with MM2 as active for 1700
      And the member's messages keep to the rule

  @EQ-REL-03
  @uses:relationships
  Rule: A firm updates a relationship, and takes in the changes that others make
    Source: Equiduct FIX Specification 2.8, sections 3.2.3 and 4.3.4

    @trader
    Scenario: A customer sets its priority and halts, and the provider and market control act in their turn
      Given market control sets up the GMBBb relationship of the member with MM1 for 1400
      When the member amends the GMBBb relationship of the member with MM1 to priority 3
      And the member halts the GMBBb relationship of the member with MM1
      Then the member is sent these relationship statuses:
        | PartnerExPriority | PartnerExHaltStatus |
        | 3                 | NotHalted           |
        | 3                 | ByCustomer          |
      And the member shows the GMBBb relationship of the member with MM1 as halted
      When the member resumes the GMBBb relationship of the member with MM1
      And MM1 amends the GMBBb relationship of the member with MM1 to quantity 650
      Then the member shows the GMBBb relationship of the member with MM1 as active for 650
      When market control runs "relationship-status the member MM1 GMBBb suspended"
      Then the member shows the GMBBb relationship of the member with MM1 as suspended
      When market control runs "relationship-status the member MM1 GMBBb deleted"
      Then the member shows the GMBBb relationship of the member with MM1 as deleted
      And the member's messages keep to the rule

    @market-maker
    Scenario: A provider sets its maximum, and the customer halts
      Given market control sets up the GMBBb relationship of another firm with the member for 1500
      When the member amends the GMBBb relationship of another firm with the member to quantity 850
      Then the member is sent these relationship statuses:
        | OrderQty |
        | 850      |
      When another firm halts the GMBBb relationship of another firm with the member
      Then the member shows the GMBBb relationship of another firm with the member as halted for 850
      And the member's messages keep to the rule
