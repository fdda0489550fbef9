import { formatPrice, stepOf, type Price } from '../../values/price.js';
import type { FieldType } from './layout.js';

// Unsigned, with the most significant byte first.

export function unsigned(size: 2 | 4): FieldType<number> {
  const limit = 256 ** size;
  return {
    size,
    fits: (value) => Number.isInteger(value) && value >= 0 && value < limit,
    write: (bytes, offset, value) => void bytes.writeUIntBE(value, offset, size),
    read: (bytes, offset) => bytes.readUIntBE(offset, size),
    show: (value) => `${value}`,
  };
}

export const unsigned64: FieldType<bigint> = {
  size: 8,
  fits: (value) => BigInt.asUintN(64, value) === value,
  write: (bytes, offset, value) => void bytes.writeBigUInt64BE(value, offset),
  read: (bytes, offset) => bytes.readBigUInt64BE(offset),
  show: (value) => `${value}`,
};

/** Four bytes with an implied decimal point. */
export function binaryPrice(decimals: number): FieldType<Price> {
  const step = stepOf(decimals);
  const limit = 2n ** 32n * step;
  return {
    size: 4,
    fits: (value) => value >= 0n && value < limit && value % step === 0n,
    write: (bytes, offset, value) => void bytes.writeUInt32BE(Number(value / step), offset),
    read: (bytes, offset) => BigInt(bytes.readUInt32BE(offset)) * step,
    show: formatPrice,
  };
}
