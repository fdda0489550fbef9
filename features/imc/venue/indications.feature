@imc
@venue
Feature: Indications of interest

  @IMC-IOI-01
  Rule: Indications stream with their ID, side, size, price, currency, symbol and room
    Source: IMC Technical Specification Guide 1.9, Indication of Interest

    @ruling
    Scenario: A session is sent every live indication when it logs on
      When BRK1 on ioi logs on
      Then BRK1 on ioi is sent
        | message                | IOITransType | Symbol | Side | IOIShares | Price  | Currency | QuoteRoomID |
        | Indication Of Interest | New          | IWDAa  | Buy  | 10000     | 80.00  | EUR      | MAIN        |
        | Indication Of Interest | New          | IWDAa  | Sell | 10000     | 80.10  | EUR      | MAIN        |
        | Indication Of Interest | New          | PENCl  | Buy  | 20000     | 850.25 | GBP      | MAIN        |
        | Indication Of Interest | New          | PENCl  | Sell | 20000     | 850.75 | GBP      | MAIN        |
        | Indication Of Interest | New          | THINd  | Buy  | 3000      | 12.345 | EUR      | MAIN        |
        | Indication Of Interest | New          | THINd  | Sell | 3000      | 12.395 | EUR      | MAIN        |
        | Indication Of Interest | New          | WORLD  | Buy  | 5000      | 101.5  | USD      | MAIN        |
        | Indication Of Interest | New          | WORLD  | Sell | 5000      | 101.6  | USD      | MAIN        |

    Scenario: A new indication goes to the sessions that have its room
      Given the venue has these settings:
        """
        logins: { BRK2: { rooms: [MAIN] } }
        """
      And BRK1 on ioi is logged on
      And BRK2 on ioi is logged on
      When the dealer bids for 25000 IWDAa at 80.02 in room BLOCK
      Then BRK1 on ioi is sent
        | message                | 15  | 23          | 26     | 27    | 28 | 44    | 54 | 55    | 20000 |
        | Indication Of Interest | EUR | /^.{1,20}$/ | (none) | 25000 | N  | 80.02 | 1  | IWDAa | BLOCK |
      And BRK2 on ioi is sent nothing

    @ruling
    Scenario: A setting calls pence GBp here and on the drop copy too
      Given the venue has these settings:
        """
        penceEverywhere: true
        """
      And BRK1 on ioi is logged on
      And BRK1 on drop-copy is logged on
      When BRK1 sends IOC order "A" to buy 500 PENCl at 850.75
      Then BRK1 on ioi is sent
        | message                | Currency | Price  |
        | Indication Of Interest | GBp      | 850.75 |
      And BRK1 on drop-copy is sent
        | message              | Currency | LastPx |
        | Trade Capture Report | GBp      | 850.75 |

  @IMC-IOI-02
  Rule: A Replace or Cancel names the indication that it supersedes in IOIRefID
    Source: IMC Technical Specification Guide 1.9, Indication of Interest, tags 26 and 28

    Background:
      Given BRK1 on ioi is logged on

    Scenario: Each message names the one before it
      When the dealer offers 2000 IWDAa at 80.08 in room BLOCK
      And the dealer offers 1500 IWDAa at 80.07 in room BLOCK
      And the dealer withdraws its offer in IWDAa from room BLOCK
      And the dealer offers 900 IWDAa at 80.09 in room BLOCK
      Then BRK1 on ioi is sent
        | message                | IOITransType | IOIid        | IOIid       | IOIRefID | IOIShares | Price |
        | Indication Of Interest | New          | {first}      |             | (none)   | 2000      | 80.08 |
        | Indication Of Interest | Replace      | {second}     | not {first} | {first}  | 1500      | 80.07 |
        | Indication Of Interest | Cancel       | not {second} | not {first} | {second} |           |       |
        | Indication Of Interest | New          | not {second} | not {first} | (none)   | 900       | 80.09 |

    @ruling
    Scenario: A trade shrinks an indication, and cancels it once less than the minimum is left
      When the dealer offers 1000 IWDAa at 80.08 in room BLOCK
      And BRK2 sends IOC order "A" to buy 701 IWDAa at 80.08 in room BLOCK
      And BRK2 sends IOC order "B" to buy 199 IWDAa at 80.08 in room BLOCK
      And BRK2 sends IOC order "C" to buy 100 IWDAa at 80.08 in room BLOCK
      And the dealer offers 1000 IWDAa at 80.08 in room BLOCK
      And BRK2 sends IOC order "D" to buy 901 IWDAa at 80.08 in room BLOCK
      Then BRK1 on ioi is sent
        | message                | IOITransType | IOIid    | IOIRefID | IOIShares |
        | Indication Of Interest | New          | {first}  | (none)   | 1000      |
        | Indication Of Interest | Replace      | {second} | {first}  | 299       |
        | Indication Of Interest | Replace      | {third}  | {second} | 100       |
        | Indication Of Interest | Cancel       |          | {third}  |           |
        | Indication Of Interest | New          | {fourth} | (none)   | 1000      |
        | Indication Of Interest | Cancel       |          | {fourth} |           |

    @ruling
    Scenario: A standing indication comes back at full size after a trade
      When BRK2 sends IOC order "A" to buy 4000 IWDAa at 80.10
      Then BRK1 on ioi is sent
        | message                | IOITransType | IOIRefID | Side | IOIShares | Price |
        | Indication Of Interest | Replace      | (any)    | Sell | 10000     | 80.10 |

  @IMC-IOI-03
  Rule: A session that logs on again ends up with the live indications, and no others
    Source: IMC Technical Specification Guide 1.9, Indication of Interest

    @ruling
    Scenario: What it was told before is cancelled, and what is live is sent as new
      Given the venue has these settings:
        """
        logins: { BRK1: { rooms: [BLOCK] } }
        """
      And BRK1 on ioi is logged on
      When the dealer offers 2000 IWDAa at 80.08 in room BLOCK
      Then BRK1 on ioi is sent
        | message                | IOIid |
        | Indication Of Interest | {old} |
      When BRK1 on ioi loses its connection
      And the dealer withdraws its offer in IWDAa from room BLOCK
      And the dealer bids for 700 IWDAa at 80.01 in room BLOCK
      And the dealer bids for 800 IWDAa at 80.02 in room BLOCK
      And BRK1 on ioi logs on again
      Then BRK1 on ioi is sent
        | message                | IOITransType | IOIRefID | Side | IOIShares |
        | Indication Of Interest | Cancel       | {old}    | Sell |           |
        | Indication Of Interest | New          | (none)   | Buy  | 800       |
