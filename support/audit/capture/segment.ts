import type { Packet } from './file.js';

/** What an IP packet carries for TCP or UDP. Checksums are not looked at: network cards fill them in after capture. */
export interface Segment {
  readonly transport: 'tcp' | 'udp';
  /** `address:port`, as keys. */
  readonly source: string;
  readonly destination: string;
  readonly sourcePort: number;
  readonly destinationPort: number;
  readonly payload: Buffer;
  /** How many more bytes of payload were on the wire than in the capture. */
  readonly missing: number;
  readonly sequence: number;
  readonly acknowledgement: number;
  readonly flags: number;
}

export const Flag = { fin: 1, syn: 2, reset: 4, ack: 16 } as const;

const ETHERNET = 1;
const VLAN_TAGS = [0x8100, 0x88a8, 0x9100];
const IP_TYPES = [0x0800, 0x86dd];
/** Where IP starts under the other link types: BSD loopback, raw IP, and Linux's "any" device. */
const LINK_HEADERS: Readonly<Record<number, number>> = {
  0: 4,
  108: 4,
  12: 0,
  101: 0,
  228: 0,
  229: 0,
  113: 16,
  276: 20,
};
const IPV6_EXTENSIONS = [0, 43, 60];
const [TCP, UDP] = [6, 17];

export function isKnownLink(linkType: number): boolean {
  return linkType === ETHERNET || linkType in LINK_HEADERS;
}

function ipIn({ linkType, bytes }: Packet): Buffer | undefined {
  if (linkType !== ETHERNET) return bytes.subarray(LINK_HEADERS[linkType] ?? bytes.length);
  let at = 12;
  while (at + 2 <= bytes.length && VLAN_TAGS.includes(bytes.readUInt16BE(at))) at += 4;
  return at + 2 <= bytes.length && IP_TYPES.includes(bytes.readUInt16BE(at)) ? bytes.subarray(at + 2) : undefined;
}

interface IpHeader {
  readonly protocol: number;
  readonly size: number;
  readonly total: number;
  readonly addresses: readonly [string, string];
}

function ipHeader(ip: Buffer): IpHeader | undefined {
  if (ip.length >= 20 && ip[0]! >> 4 === 4) {
    // Only the first fragment has ports. It is read as a packet that was cut short.
    if ((ip.readUInt16BE(6) & 0x1fff) !== 0) return undefined;
    const addresses = [ip.toString('hex', 12, 16), ip.toString('hex', 16, 20)] as const;
    // A card that segments for the host leaves the length 0.
    return { protocol: ip[9]!, size: (ip[0]! & 15) * 4, total: ip.readUInt16BE(2) || ip.length, addresses };
  }
  if (ip.length < 40 || ip[0]! >> 4 !== 6) return undefined;
  let [protocol, size] = [ip[6]!, 40];
  while (IPV6_EXTENSIONS.includes(protocol) && size + 2 <= ip.length)
    [protocol, size] = [ip[size]!, size + 8 + ip[size + 1]! * 8];
  const addresses = [ip.toString('hex', 8, 24), ip.toString('hex', 24, 40)] as const;
  return { protocol, size, total: 40 + (ip.readUInt16BE(4) || ip.length - 40), addresses };
}

export function segmentOf(packet: Packet): Segment | undefined {
  const ip = ipIn(packet);
  const header = ip && ipHeader(ip);
  if (!ip || !header || (header.protocol !== TCP && header.protocol !== UDP)) return undefined;
  const isTcp = header.protocol === TCP;
  // Beyond the stated length lie padding and the trailers of taps.
  const bytes = ip.subarray(header.size, header.total);
  if (bytes.length < (isTcp ? 20 : 8)) return undefined;
  const start = isTcp ? Math.max(20, (bytes[12]! >> 4) * 4) : 8;
  const end = isTcp ? header.total - header.size : bytes.readUInt16BE(4);
  const payload = bytes.subarray(start, end);
  const [sourcePort, destinationPort] = [bytes.readUInt16BE(0), bytes.readUInt16BE(2)];
  return {
    transport: isTcp ? 'tcp' : 'udp',
    source: `${header.addresses[0]}:${sourcePort}`,
    destination: `${header.addresses[1]}:${destinationPort}`,
    sourcePort,
    destinationPort,
    payload,
    missing: Math.max(0, end - start - payload.length),
    sequence: isTcp ? bytes.readUInt32BE(4) : 0,
    acknowledgement: isTcp ? bytes.readUInt32BE(8) : 0,
    flags: isTcp ? bytes[13]! : 0,
  };
}
