/** Binary bytes for people: in hexadecimal, and only the start of a long packet. */
export function hexOf(bytes: Buffer): string {
  const shown = bytes.toString('hex', 0, 1500);
  return 2 * bytes.length > shown.length ? `${shown}… (${bytes.length} bytes)` : shown;
}
