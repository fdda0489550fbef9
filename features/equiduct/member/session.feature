@equiduct
@member
@trader
Feature: The trading session

  @EQ-SES-02
  Rule: A Logon carries EncryptMethod 0, HeartBtInt, Username and Password
    Source: Equiduct FIX Specification 2.8, section 4.2.1

    Scenario: The member logs on with its credentials
      Given the member is logged on
      Then the member's messages keep to the rule

  @EQ-SES-01
  Rule: Every message is FIX.4.4, from the member's CompID to the gateway's
    Source: Equiduct FIX Specification 2.8, section 4.1.1

    Scenario: The member addresses its messages
      Given the member is logged on
      Then the member's messages keep to the rule

  @EQ-SES-03
  Rule: HeartBtInt lies in the window agreed for the session
    Source: Equiduct FIX Specification 2.8, section 4.2.1

    Scenario: The member proposes an interval
      Given the member is logged on
      Then the member's messages keep to the rule

  @EQ-SES-04
  Rule: The member sends nothing else until the gateway's Logon has arrived
    Source: Equiduct FIX Specification 2.8, section 4.2.1

    Scenario: The member waits for the reply to its Logon
      Given the member is logged on
      Then the member's messages keep to the rule

  @EQ-SES-10
  Rule: The member keeps its sequence numbers across a reconnect, and recovers what it missed
    Source: Equiduct FIX Specification 2.8, sections 2.3 and 3

    @EQ-SES-17
    @EQ-AMD-16
    @ruling
    Scenario: A fill is lost with the connection, which cancels the rest of the order
      Given the member has order "A" to buy 500 GMBBb at 22.46
      And what order-entry sends the member is held back
      And another firm sells 200 GMBBb at 22.46
      When the member loses its connection
      And the member logs on again
      * this part tests EQ-SES-10, EQ-SES-17
      Then the member has booked these fills for order "A":
        | quantity | price |
        | 200      | 22.46 |
      * this part tests EQ-AMD-16
      And the member shows order "A" as cancelled with 200 filled

  @EQ-SES-12
  Rule: The member leaves with a Logout, which is answered by a Logout
    Source: Equiduct FIX Specification 2.8, section 3

    Scenario: The member logs out
      When the member logs out
      Then the member is sent a Logout

  @EQ-SES-11
  Rule: After nightly maintenance, the member starts again at sequence number 1
    Source: Equiduct FIX Specification 2.8, section 2.3.4

    Scenario: The venue logs the member off for the night
      Given the member is logged on
      When the next trading day begins
      And the member logs on again
      Then the member has sent a Logon with:
        | MsgSeqNum |
        | 1         |
      And the member is still logged on
