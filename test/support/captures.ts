// Packet captures, written without the product's code.

const START = Date.parse('2025-06-11T08:00:00Z') * 1000;
export const [FIN, SYN, RESET, ACK] = [1, 2, 4, 16];

function numbers(spec, little = false) {
  return Buffer.concat(
    spec.map(([size, value]) => {
      const bytes = Buffer.alloc(size);
      bytes[little ? 'writeUIntLE' : 'writeUIntBE'](value, 0, size);
      return bytes;
    }),
  );
}

/** `from` and `to` are `[host, port]`, a host being the last byte of a documentation address. */
function ipPacket({ from, to, payload, tcp }, v6) {
  const ports = [
    [2, from[1]],
    [2, to[1]],
  ];
  const header = tcp
    ? [...ports, [4, tcp.sequence], [4, tcp.acknowledgement], [1, 0x50], [1, tcp.flags], [2, 65535], [4, 0]]
    : [...ports, [2, 8 + payload.length], [2, 0]];
  const body = Buffer.concat([numbers(header), payload]);
  const protocol = tcp ? 6 : 17;
  const address = ([host]) =>
    v6
      ? [
          [4, 0x20010db8],
          [6, 0],
          [6, host],
        ]
      : [
          [3, 0xc00002],
          [1, host],
        ];
  const ip = v6
    ? [
        [4, 0x60000000],
        [2, body.length],
        [1, protocol],
        [1, 64],
      ]
    : [
        [2, 0x4500],
        [2, 20 + body.length],
        [4, 0x4000],
        [1, 64],
        [1, protocol],
        [2, 0],
      ];
  return Buffer.concat([numbers([...ip, ...address(from), ...address(to)]), body]);
}

/** Each link's type, and its header for an EtherType. */
const LINKS = {
  ethernet: [
    1,
    (type) => [
      [6, 1],
      [6, 2],
      [2, type],
    ],
  ],
  vlan: [
    1,
    (type) => [
      [6, 1],
      [6, 2],
      [4, 0x81000007],
      [2, type],
    ],
  ],
  cooked: [
    113,
    (type) => [
      [4, 1],
      [2, 6],
      [4, 0],
      [4, 0],
      [2, type],
    ],
  ],
  cooked2: [
    276,
    (type) => [
      [2, type],
      [6, 1],
      [6, 0],
      [6, 0],
    ],
  ],
  loopback: [0, () => [[4, 2]]],
  raw: [101, () => []],
};

function linkFrames(packets, { link = 'ethernet', v6 = false, snap = Infinity }) {
  const [linkType, header] = LINKS[link];
  const frames = packets.map((packet, index) => {
    // Ethernet pads short frames, and taps add trailers.
    const whole = Buffer.concat([numbers(header(v6 ? 0x86dd : 0x0800)), ipPacket(packet, v6), Buffer.from('pad')]);
    return { bytes: whole.subarray(0, snap), size: whole.length, time: packet.time ?? START + index * 1000 };
  });
  return { linkType, frames };
}

export function pcap(packets, { little = true, nano = false, ...options } = {}) {
  const { linkType, frames } = linkFrames(packets, options);
  const header = [
    [4, nano ? 0xa1b23c4d : 0xa1b2c3d4],
    [2, 2],
    [2, 4],
    [4, 0],
    [4, 0],
    [4, 262144],
    [4, linkType],
  ];
  const records = frames.flatMap(({ bytes, size, time }) => {
    const fraction = (time % 1e6) * (nano ? 1000 : 1);
    return [
      numbers(
        [
          [4, Math.floor(time / 1e6)],
          [4, fraction],
          [4, bytes.length],
          [4, size],
        ],
        little,
      ),
      bytes,
    ];
  });
  return Buffer.concat([numbers(header, little), ...records]);
}

/** With times in nanoseconds. */
export function pcapng(packets, { little = true, ...options } = {}) {
  const { linkType, frames } = linkFrames(packets, options);
  const block = (type, spec, data = Buffer.alloc(0)) => {
    const body = Buffer.concat([numbers(spec, little), data, Buffer.alloc(-data.length & 3)]);
    const size = [4, body.length + 12];
    return Buffer.concat([numbers([[4, type], size], little), body, numbers([size], little)]);
  };
  return Buffer.concat([
    block(0x0a0d0d0a, [
      [4, 0x1a2b3c4d],
      [2, 1],
      [2, 0],
      [4, 0xffffffff],
      [4, 0xffffffff],
    ]),
    block(1, [
      [2, linkType],
      [2, 0],
      [4, 0],
      [2, 9],
      [2, 1],
      [1, 9],
      [3, 0],
      [4, 0],
    ]),
    block(4, [[4, 0]]),
    ...frames.map(({ bytes, size, time }) => {
      const ticks = BigInt(time) * 1000n;
      const [high, low] = [Number(ticks >> 32n), Number(ticks & 0xffffffffn)];
      return block(
        6,
        [
          [4, 0],
          [4, high],
          [4, low],
          [4, bytes.length],
          [4, size],
        ],
        bytes,
      );
    }),
  ]);
}

/** A TCP connection's packets. Its sequence numbers wrap early on. */
export class Tcp {
  next = { member: 2 ** 32 - 150, venue: 7 };

  constructor({ port = 40001, memberPort = 50000, packets = [] } = {}) {
    Object.assign(this, { ends: { member: [1, memberPort], venue: [2, port] }, packets });
  }

  packet(from, flags, payload = Buffer.alloc(0), time = undefined) {
    const to = from === 'member' ? 'venue' : 'member';
    const tcp = { sequence: this.next[from], acknowledgement: this.next[to], flags };
    this.next[from] = (this.next[from] + payload.length + (flags & (SYN | FIN) ? 1 : 0)) % 2 ** 32;
    this.packets.push({ from: this.ends[from], to: this.ends[to], payload, tcp, time });
    return this;
  }

  open() {
    return this.packet('member', SYN)
      .packet('venue', SYN | ACK)
      .packet('member', ACK);
  }

  /** Each is `{ from, text }`, and goes in segments of at most `size` bytes. */
  send(messages, size = Infinity) {
    for (const { from, text } of messages) {
      const bytes = Buffer.from(text, 'latin1');
      for (let at = 0; at < bytes.length; at += size) this.packet(from, ACK, bytes.subarray(at, at + size));
    }
    return this;
  }

  close() {
    return this.packet('member', FIN | ACK).packet('venue', FIN | ACK);
  }
}
