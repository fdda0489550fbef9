@spectrum
@member
Feature: Parties

  @SP-PTY-01
  @trader
  @uses:client-orders
  Rule: An end client's order names the broker, and the client by account and by national ID
    Source: Spectrum FIX Rules of Engagement, section 5, case 1

    Scenario: The client enters an order
      When the member passes on order "A" to buy 100 TURBO1 at 1.20, which the client enters
      Then the member's messages keep to the rule

  @SP-PTY-02
  @trader
  @uses:trader-orders
  Rule: A broker that trades for the client adds the executing firm and trader
    Source: Spectrum FIX Rules of Engagement, section 5, case 2

    Scenario: The broker's trader enters an order
      When the member passes on order "A" to buy 100 TURBO1 at 1.20, which its trader enters for the client
      Then the member's messages keep to the rule

  @SP-PTY-03
  @trader
  @uses:routers
  Rule: An order through a router adds the router
    Source: Spectrum FIX Rules of Engagement, section 5, case 3

    Scenario: The client enters an order through a router
      When the member passes on order "A" to buy 100 TURBO1 at 1.20, which the client enters through a router
      Then the member is sent
        | order | ExecType |
        | A     | New      |

  @SP-PTY-04
  @trader
  @uses:routers
  Rule: A router's own trader adds the router as executing firm, and the trader
    Source: Spectrum FIX Rules of Engagement, section 5, case 4

    Scenario: The router's trader enters an order
      When the member passes on order "A" to buy 100 TURBO1 at 1.20, which a router's trader enters for the client
      Then the member is sent
        | order | ExecType |
        | A     | New      |

  @SP-PTY-05
  @market-maker
  Rule: A market maker names itself
    Source: Spectrum FIX Rules of Engagement, section 5, case 5

    Scenario: The member quotes
      When the member sends a mass quote:
        | symbol | bidSize | bidPrice |
        | TURBO1 | 100     | 1.20     |
      Then the member's messages keep to the rule

  @SP-PTY-06
  @SP-PTY-07
  Rule: Every request carries Parties, in valid pairs of role and source, and for the session's own member
    Source: Spectrum FIX Rules of Engagement, section 5, Supported Combinations, and section 6

    @trader
    Scenario: A broker sends an order and cancels it
      Given the member has order "A" to buy 100 TURBO1 at 1.20
      When the member cancels order "A"
      Then the member's messages keep to the rules

    @market-maker
    Scenario: A market maker quotes
      When the member sends a mass quote:
        | symbol | offerSize | offerPrice |
        | TURBO1 | 100       | 1.25       |
      Then the member's messages keep to the rules
