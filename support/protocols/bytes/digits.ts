// Whole numbers straight into bytes, without a string between.

/** Whether `putDigits` can write it. */
export function isSmall(value: number): boolean {
  return (value | 0) === value && value >= 0;
}

export function widthOf(value: number): number {
  let width = 1;
  for (let limit = 10; limit <= value; limit *= 10) width++;
  return width;
}

/** Gives the place after the last digit. */
export function putDigits(bytes: Uint8Array, start: number, value: number): number {
  const end = start + (value < 10 ? 1 : value < 100 ? 2 : value < 1000 ? 3 : widthOf(value));
  let rest = value | 0;
  for (let at = end - 1; at >= start; at--) {
    const tens = (rest / 10) | 0;
    bytes[at] = 0x30 + rest - tens * 10;
    rest = tens;
  }
  return end;
}
