/** What Article 9(3) of regulation 2017/584 has a venue test in its members. */
export type Ability =
  | 'matching'
  | 'orders'
  | 'static-data'
  | 'market-data'
  | 'other-flows'
  | 'connectivity'
  | 'cancel-on-disconnect'
  | 'feed-loss'
  | 'throttles'
  | 'suspension'
  | 'resumption';

/** The rules that bear on each ability: rule IDs, or the prefix of a whole area such as `EQ-TIF`. */
export type Abilities = Readonly<Partial<Record<Ability, readonly string[]>>>;
