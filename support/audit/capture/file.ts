import { SECOND, type Micros } from '../../values/time.js';

export interface Packet {
  /** Counts from 1, as in Wireshark. */
  readonly number: number;
  readonly time: Micros;
  readonly linkType: number;
  readonly bytes: Buffer;
}

/** The file's own structure is broken, so nothing after this point can be found. */
export class BrokenCapture extends Error {}

/** Far above any packet, so that a damaged length cannot make us wait for gigabytes. */
const MAX_RECORD_BYTES = 1 << 24;
const PCAP = { micro: 0xa1b2c3d4, nano: 0xa1b23c4d, headerBytes: 24, recordBytes: 16 };
const BLOCK = { section: 0x0a0d0d0a, interface: 1, obsoletePacket: 2, simplePacket: 3, enhancedPacket: 6 };
const BYTE_ORDER = 0x1a2b3c4d;
const TIME_RESOLUTION = 9;
const TIME_OFFSET = 14;
const MORE = 0;

interface Interface {
  readonly linkType: number;
  readonly ticksPerSecond: bigint;
  readonly offset: Micros;
}

export function isCapture(head: Buffer): boolean {
  const magics = head.length < 4 ? [] : [head.readUInt32LE(), head.readUInt32BE()];
  return magics.some((magic) => [PCAP.micro, PCAP.nano, BLOCK.section].includes(magic));
}

/** Cuts a pcap or pcapng file into packets, however its bytes are split. */
export class CaptureFile {
  packets = 0;
  private rest: Buffer = Buffer.alloc(0);
  private little = true;
  private next = (bytes: Buffer): number => this.opening(bytes);
  private interfaces: Interface[] = [];
  private time: Micros = 0;

  constructor(private readonly emit: (packet: Packet) => void) {}

  push(chunk: Buffer): void {
    let bytes = this.rest.length > 0 ? Buffer.concat([this.rest, chunk]) : chunk;
    for (let used = this.next(bytes); used !== MORE; used = this.next(bytes)) bytes = bytes.subarray(used);
    this.rest = bytes;
  }

  end(): void {
    if (this.rest.length > 0) throw new BrokenCapture('The capture ends in the middle of a packet');
  }

  private u16(bytes: Buffer, at: number): number {
    return this.little ? bytes.readUInt16LE(at) : bytes.readUInt16BE(at);
  }

  private u32(bytes: Buffer, at: number): number {
    return this.little ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at);
  }

  private opening(bytes: Buffer): number {
    if (bytes.length < PCAP.headerBytes) return MORE;
    if (bytes.readUInt32BE() === BLOCK.section) {
      this.next = (rest) => this.block(rest);
      return this.block(bytes);
    }
    this.little = [PCAP.micro, PCAP.nano].includes(bytes.readUInt32LE());
    const ticksPerSecond = this.u32(bytes, 0) === PCAP.nano ? 10n ** 9n : 10n ** 6n;
    this.interfaces = [{ linkType: this.u32(bytes, 20) & 0xffff, ticksPerSecond, offset: 0 }];
    this.next = (rest) => this.record(rest);
    return PCAP.headerBytes;
  }

  private record(bytes: Buffer): number {
    if (bytes.length < PCAP.recordBytes) return MORE;
    const size = PCAP.recordBytes + this.u32(bytes, 8);
    if (size > MAX_RECORD_BYTES) throw new BrokenCapture(`A packet claims to have ${size} bytes`);
    if (bytes.length < size) return MORE;
    const { linkType, ticksPerSecond } = this.interfaces[0]!;
    const time = this.u32(bytes, 0) * SECOND + Math.floor((this.u32(bytes, 4) * SECOND) / Number(ticksPerSecond));
    this.emit({ number: ++this.packets, time, linkType, bytes: bytes.subarray(PCAP.recordBytes, size) });
    return size;
  }

  private block(bytes: Buffer): number {
    if (bytes.length < 12) return MORE;
    const type = this.u32(bytes, 0);
    if (type === BLOCK.section) this.little = bytes.readUInt32LE(8) === BYTE_ORDER;
    const size = this.u32(bytes, 4);
    if (size < 12 || size % 4 !== 0 || size > MAX_RECORD_BYTES)
      throw new BrokenCapture(`A block claims to have ${size} bytes`);
    if (bytes.length < size) return MORE;
    if (this.u32(bytes, size - 4) !== size) throw new BrokenCapture('A block does not end with its length');
    const body = bytes.subarray(8, size - 4);
    if (type === BLOCK.section) this.interfaces = [];
    else if (type === BLOCK.interface && body.length >= 8) this.interfaces.push(this.describe(body));
    else if (type === BLOCK.simplePacket && body.length >= 4) this.packet(0, body.subarray(4, 4 + this.u32(body, 0)));
    else if ((type === BLOCK.enhancedPacket || type === BLOCK.obsoletePacket) && body.length >= 20) {
      const ticks = (BigInt(this.u32(body, 4)) << 32n) + BigInt(this.u32(body, 8));
      const index = type === BLOCK.enhancedPacket ? this.u32(body, 0) : this.u16(body, 0);
      this.packet(index, body.subarray(20, 20 + this.u32(body, 12)), ticks);
    }
    return size;
  }

  private describe(body: Buffer): Interface {
    let [ticksPerSecond, offset] = [10n ** 6n, 0];
    for (let at = 8; at + 8 <= body.length; at += 4 + Math.ceil(this.u16(body, at + 2) / 4) * 4) {
      const [code, value] = [this.u16(body, at), body[at + 4]!];
      if (code === TIME_RESOLUTION) ticksPerSecond = (value & 0x80 ? 2n : 10n) ** BigInt(value & 0x7f);
      if (code === TIME_OFFSET && at + 12 <= body.length)
        offset = Number(this.little ? body.readBigInt64LE(at + 4) : body.readBigInt64BE(at + 4)) * SECOND;
    }
    return { linkType: this.u16(body, 0), ticksPerSecond, offset };
  }

  private packet(index: number, bytes: Buffer, ticks?: bigint): void {
    const source = this.interfaces[index];
    if (!source) throw new BrokenCapture('A packet names an interface that the capture does not describe');
    const time =
      ticks === undefined ? this.time : Number((ticks * BigInt(SECOND)) / source.ticksPerSecond) + source.offset;
    // A damaged time must still be one that a date can show.
    if (time >= 0 && time <= Number.MAX_SAFE_INTEGER) this.time = time;
    this.emit({ number: ++this.packets, time: this.time, linkType: source.linkType, bytes });
  }
}
