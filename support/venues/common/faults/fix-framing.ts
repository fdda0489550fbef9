import { isUtf8 } from 'node:buffer';
import type { Fields } from '../../../protocols/fix/message.js';
import { Tag } from '../../../protocols/fix/standard-fields.js';
import { eachRead, fault, on, onWire, patch, type Fault, type Quirk } from './fault.js';
import { changing, deafTo, inLocalTime, inSession, reads, setting, without, writes, writesBytes } from './fix.js';

/** Garbles a message when a read ends inside one of its data fields in a certain way. */
function tripsInData(trips: (tag: number, soFar: string, length: number) => boolean): Quirk {
  return onWire((wire, { endpoint }) => {
    let recent = '';
    if (!endpoint.fix) return;
    patch(wire, 'receive', (receive, bytes) => {
      receive(bytes);
      recent = (recent + bytes.toString('latin1')).slice(-2000).replaceAll('\x01', '|');
      const [, length, tag, soFar = ''] = /^[^]*\|(?:95|212|354)=(\d+)\|(96|213|355)=([^]*)$/.exec(recent) ?? [];
      if (soFar.length <= Number(length) && trips(Number(tag), soFar, Number(length))) receive(Buffer.from('?'));
    });
  });
}

function respelt(change: (text: string) => string): Quirk {
  return writesBytes('35=D', ({ bytes }) => Buffer.from(change(bytes.toString('latin1')), 'latin1'));
}

function addressedLast(fields: Fields): Fields {
  return [...fields.filter(([tag]) => tag !== Tag.TargetCompID), ...fields.filter(([tag]) => tag === Tag.TargetCompID)];
}

/** In reading and writing single messages. */
export const FRAMING_FAULTS: readonly Fault[] = [
  fault(
    'wrong-checksum',
    'FIX-FRAME-01',
    'Gives each order the CheckSum 999',
    respelt((text) => `${text.slice(0, -4)}999\x01`),
  ),
  fault(
    'wrong-body-length',
    'FIX-FRAME-01',
    'Counts the CheckSum in the BodyLength of an order',
    respelt((text) => text.replace(/(?<=^8=FIXT?[.\d]+.9=)\d+/, (length) => `${Number(length) + 7}`)),
  ),
  fault(
    'drops-buffer-with-garbage',
    'FIX-FRAME-02',
    'Drops all that it has read along with a garbled message',
    on(
      'order-entry',
      eachRead((bytes) => (bytes.includes('=BAD') ? Buffer.alloc(0) : bytes)),
    ),
  ),
  fault(
    'counts-garbled',
    'FIX-FRAME-02',
    'Lets a garbled message use a number',
    inSession((session) => patch(session, 'receiveGarbled', () => session.inbound.next++)),
  ),
  fault(
    'one-message-per-read',
    'FIX-FRAME-03',
    'Takes only the first message of each read',
    on(
      'order-entry',
      eachRead((bytes) => bytes.subarray(0, bytes.indexOf('\x018=FIX') + 1 || undefined)),
    ),
  ),
  fault(
    'cuts-xml-data',
    'FIX-FRAME-04',
    'Cuts XmlData at its first SOH',
    deafTo((message) => message.get(213)?.includes('\x01') ?? false),
  ),
  fault(
    'ends-at-inner-checksum',
    'FIX-FRAME-04',
    'Takes a CheckSum inside XmlData for the end, if the read ends there',
    tripsInData((tag, soFar) => tag === 213 && /\|10=\d{3}/.test(soFar)),
  ),
  fault(
    'trips-after-data',
    'FIX-FRAME-04',
    'Fails when a read ends between a data field and its SOH',
    tripsInData((_, soFar, length) => soFar.length === length),
  ),
  fault(
    'assumes-utf-8',
    'FIX-FRAME-05',
    'Finds a message with a Latin-1 letter garbled',
    deafTo(({ bytes }) => !isUtf8(bytes)),
  ),
  fault(
    'decodes-each-read',
    'FIX-FRAME-05',
    'Breaks a UTF-8 letter that two reads share',
    tripsInData((tag, soFar) => tag === 355 && /[\xc2-\xf4]$/.test(soFar)),
  ),
  fault(
    'no-microseconds',
    'FIX-FRAME-06',
    'Cannot read a SendingTime in microseconds',
    deafTo((message) => /\.\d{6}$/.test(message.get(Tag.SendingTime) ?? '')),
  ),
  fault(
    'needs-leading-digit',
    'FIX-FRAME-07',
    'Cannot read a decimal that starts with its point',
    deafTo((message) => /=\.\d/.test(message.toString())),
  ),
  fault(
    'reads-by-locale',
    'FIX-FRAME-07',
    'Takes the point in a fill price for a thousands separator',
    reads(
      '35=8',
      changing(Tag.LastPx, (price) => price.replace(/\.(?=\d{3}$)/, '')),
    ),
  ),
  fault(
    'writes-by-locale',
    'FIX-FRAME-07',
    'Writes prices with a decimal comma',
    writes(
      '35=D',
      changing(Tag.Price, (price) => (price.includes('.') ? price.replace('.', ',') : `${price},0`)),
    ),
  ),
  fault(
    'room-for-48-fields',
    'FIX-FRAME-08',
    'Loses a message with more than 48 fields',
    on(
      'order-entry',
      deafTo((message) => message.fields().length > 48),
    ),
  ),
  fault(
    'takes-any-version',
    'FIX-HDR-01',
    'Takes a message with any BeginString',
    inSession(({ settings }) => Object.assign(settings.policy, { otherBeginString: 'accept' })),
  ),
  fault(
    'wrong-target',
    'FIX-HDR-02',
    'Addresses its orders to another CompID',
    writes('35=D', setting(Tag.TargetCompID, 'OTHER')),
  ),
  fault(
    'local-sending-time',
    'FIX-HDR-03',
    'Stamps its orders with local time',
    writes('35=D', inLocalTime(Tag.SendingTime)),
  ),
  fault(
    'no-transact-time',
    'FIX-VAL-02',
    'Leaves TransactTime out of orders',
    writes('35=D', without(Tag.TransactTime)),
  ),
  fault('empty-account', 'FIX-VAL-03', 'Sends Account without a value', writes('35=D', setting(Tag.Account, ''))),
  fault(
    'repeats-a-tag',
    'FIX-VAL-04',
    'Gives Side twice in an order',
    writes('35=D', (fields) => [...fields, ...fields.filter(([tag]) => tag === Tag.Side)]),
  ),
  fault('header-field-in-body', 'FIX-VAL-04', "Puts TargetCompID after an order's body", writes('35=D', addressedLast)),
];
