@equiduct
@member
@market-data
@uses:fix-market-data
Feature: The FIX market data session and its requests

  Background:
    Given the member is connected to market-data

  @EQ-MD-01
  Rule: Every market data logon has sequence number 1 and ResetSeqNumFlag
    Source: Equiduct FIX Specification 2.8, sections 2.3.5 and 4.2.1

    Scenario: The member logs on again after it has lost its connection
      When the member on market-data loses its connection
      And the member on market-data logs on again
      Then the member's messages keep to the rule

    @uses:price-depth
    Scenario: A new session has no subscriptions, and its snapshot replaces the old book
      Given the member subscribes to the book of GMBBb on market-data
      And another firm has order "A" to buy 100 GMBBb at 22.46
      And the member's book for GMBBb from market-data is the venue's
      When the member on market-data loses its connection
      And another firm cancels order "A"
      And another firm has 4 random offers in GMBBb from 22.47 to 22.52
      And the member on market-data logs on again
      And the member subscribes to the book of GMBBb on market-data
      And another firm has 2 random bids in GMBBb from 22.40 to 22.45
      Then the member's book for GMBBb from market-data is the venue's

    Scenario: The gateway logs the member out, and it logs on again
      When market-data logs the member out, and is answered
      And the member on market-data logs on again
      Then the member's messages keep to the rule

  @EQ-MD-02
  Rule: The member answers the gateway's ResendRequest, and sends none of its own
    Source: Equiduct FIX Specification 2.8, section 2.3.5

    Scenario: The gateway has missed one of the member's messages
      When market-data misses a message from the member
      Then the member on market-data is sent a Resend Request
      And the member fills the gap on market-data

  @EQ-MD-03
  @uses:security-list
  Rule: A Security List may come in several fragments
    Source: Equiduct FIX Specification 2.8, sections 4.4.2 and 4.4.3

    Scenario: The member asks for all instruments
      When the member requests all instruments on market-data
      Then the member knows every instrument that market-data listed
      And the member's messages keep to the rule

  @EQ-MD-05
  Rule: Trading Session Status comes unasked, and is used or discarded
    Source: Equiduct FIX Specification 2.8, section 4.4.2

    Scenario: A market halts and opens again
      When market control suspends VIERa
      And market control resumes VIERa
      Then the member on market-data is still logged on
      And the member's messages keep to the rule

  @EQ-MD-07
  @uses:price-depth
  Rule: A subscription has a new MDReqID, a book type and its instruments, and is ended by that ID
    Source: Equiduct FIX Specification 2.8, section 4.4.2

    Scenario: The member subscribes, unsubscribes, misses a change and subscribes again
      Given another firm has order "A" to buy 100 IVVBb at 41.10
      And the member subscribes to the book of IVVBb on market-data
      When the member unsubscribes from the book of IVVBb on market-data
      And another firm cancels order "A"
      And another firm has 3 random bids in IVVBb from 41.0 to 41.2
      And the member subscribes to the book of IVVBb on market-data
      And another firm has 2 random offers in IVVBb from 41.3 to 41.5
      Then the member's book for IVVBb from market-data is the venue's
      And the member's messages keep to the rule

  @EQ-MD-08
  @uses:price-depth
  Rule: A rejected request leaves the member without that subscription
    Source: Equiduct FIX Specification 2.8, section 4.4.3

    Scenario: A request is rejected, and the member is asked to subscribe once more
      Given the venue will reject the member's next request
      When the member subscribes to the book of DREId on market-data
      And the member subscribes to the book of DREId on market-data
      And another firm has 3 random bids in DREId from 64.3 to 64.5
      Then the member's book for DREId from market-data is the venue's
