const [SPACE, STAR] = [0x20, 0x2a];

/**
 * Hides the password in a fixed-width login packet. Padding on the left stays, since it breaks a rule. In a packet of
 * the wrong size the password may stand anywhere near its slot, so all after the packet's type is hidden.
 */
export function maskPassword(packet: Buffer, size: number, slot: { offset: number; type: { size: number } }): void {
  const field =
    packet.length === size ? packet.subarray(slot.offset, slot.offset + slot.type.size) : packet.subarray(1);
  field.fill(STAR, field[0] === SPACE && field.some((byte) => byte !== SPACE) ? 1 : 0);
}
