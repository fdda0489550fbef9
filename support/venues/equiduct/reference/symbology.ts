/** Market Configuration 10: the letter that ends a symbol, by home market. */
export const SYMBOL_SUFFIXES: ReadonlyMap<string, string> = new Map([
  ['XLON', 'l'],
  ['XPAR', 'p'],
  ['MTAA', 'm'],
  ['ETFP', 'm'],
  ['XBRU', 'b'],
  ['XLIS', 'u'],
  ['XAMS', 'a'],
  ['XSTO', 's'],
  ['XCSE', 'c'],
  ['XMCE', 'e'],
  ['XETR', 'd'],
  ['XOSL', 'o'],
  ['XHEL', 'h'],
]);
