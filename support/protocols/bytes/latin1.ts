const { fromCharCode } = String;

/** Bytes as text. Up to 12 are joined here, which is several times faster than a call into Node's native code. */
export function latin1(bytes: Buffer, start: number, end: number): string {
  if (end - start === 1) return fromCharCode(bytes[start]!);
  if (end - start > 12) return bytes.toString('latin1', start, end);
  let text = '';
  let at = start;
  for (; at + 4 <= end; at += 4) text += fromCharCode(bytes[at]!, bytes[at + 1]!, bytes[at + 2]!, bytes[at + 3]!);
  if (end - at === 3) return text + fromCharCode(bytes[at]!, bytes[at + 1]!, bytes[at + 2]!);
  if (end - at === 2) return text + fromCharCode(bytes[at]!, bytes[at + 1]!);
  return at < end ? text + fromCharCode(bytes[at]!) : text;
}
