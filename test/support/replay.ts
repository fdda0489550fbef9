import { ACK, FIN, pcap, Tcp } from './captures.js';

// A run's own traffic, as a member's log or capture would have shown it.

function linesOf(traffic) {
  const lines = traffic
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
  return lines
    .filter(({ watched }) => watched)
    .map((line) => ({ ...line, bytes: Buffer.from(line.bytes ?? '', 'base64') }));
}

/** All FIX sessions in one log. */
export function asLog(traffic, keep = () => true) {
  return linesOf(traffic)
    .filter((line) => line.kind === 'message' && line.raw.startsWith('8=FIX') && keep(line))
    .map(({ time, bytes }) => `${time} ${bytes.toString('latin1')}\n`)
    .join('');
}

/** On ports that the venue does not use by default. */
export function asCapture(traffic) {
  const [packets, connections, ports] = [[], new Map(), new Map()];
  for (const { connection, endpoint, from, kind, bytes, micros: time } of linesOf(traffic)) {
    if (!ports.has(endpoint)) ports.set(endpoint, 30000 + ports.size);
    const [port, memberPort] = [ports.get(endpoint), 40000 + connection];
    if (endpoint.startsWith('moldudp64')) {
      const ends =
        endpoint === 'moldudp64'
          ? [
              [2, 29999],
              [1, port],
            ]
          : [
              [2, port],
              [1, memberPort],
            ];
      if (from === 'member') ends.reverse();
      if (bytes.length > 0) packets.push({ from: ends[0], to: ends[1], payload: bytes, time });
    } else if (kind === 'open') connections.set(connection, new Tcp({ port, memberPort, packets }).open());
    else connections.get(connection).packet(from, kind === 'close' ? FIN | ACK : ACK, bytes, time);
  }
  return pcap(packets);
}
