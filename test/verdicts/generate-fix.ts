import { FieldView } from '../../support/protocols/fix/message.js';
import { decode } from '../../support/protocols/fix/reader.js';
import { formatPrice, parsePrice, price } from '../../support/values/price.js';
import { on, patch } from '../../support/venues/common/faults/fault.js';
import {
  appliesTwice,
  changing,
  ignores,
  inSession,
  reads,
  without,
  writes,
} from '../../support/venues/common/faults/fix.js';

// Each function looks at one message of a clean run, and names the faults that could be planted on its like.

const SORTED_BY =
  /^(QuoteStatus|IOITransType|PartnerExStatus|SecurityTradingStatus|TradSesStatus|SecurityStatus|TrdRptStatus|CxlRejResponseTo|LastFragment|ExecRestatementReason|MatchType|PossDupFlag|PossResend)$/;
/** A subscriber copies whole entries, so what it reads of them cannot be traced. */
const ENTRY_FIELDS = [269, 270, 271, 278, 279, 326, 327];
const NO_MD_ENTRIES = 268;
/** Making any message looks these up. The session has acted on them before the application could misread one. */
const SESSION_TAGS = [34, 35];

/** The tags that `apply` looks up in any message. */
function tagsReadBy(apply) {
  const { find } = FieldView.prototype;
  const tags = new Set();
  FieldView.prototype.find = function (tag) {
    tags.add(tag);
    return find.call(this, tag);
  };
  try {
    apply();
  } finally {
    FieldView.prototype.find = find;
  }
  return tags;
}

function misread({ name, type, values }, value) {
  if (name === 'OrdStatus') return '248C'.includes(value) ? '0' : '4';
  if (name === 'ExecType') return value === 'I' ? 'D' : 'I';
  if (name === 'Side' || name === 'MDEntryType') return value === '1' ? '2' : '1';
  if (type === 'BOOLEAN') return value === 'Y' ? 'N' : 'Y';
  const codes = [...(values?.keys() ?? [])];
  if (codes.length > 1) return codes[(codes.indexOf(value) + 1) % codes.length];
  if (type === 'PRICE' || type === 'FLOAT') return formatPrice(parsePrice(value) + price('0.01'));
  return /^(QTY|INT|SEQNUM)$/.test(type) ? Number(value) + 1 : `${value}X`;
}

function withoutEntries(dictionary, tag, value) {
  return (fields, message) => {
    const lost = dictionary.entries(message, NO_MD_ENTRIES).filter((entry) => entry.get(tag) === value);
    return fields.filter((_, at) => !lost.some(({ from, to }) => from <= 3 * (at + 2) && 3 * (at + 2) < to));
  };
}

function labelOf(dictionary, tag, value) {
  const { name, values } = dictionary.fields.get(tag);
  return `${name}=${values?.get(value) ?? value}`;
}

function* onReading(dictionary, message, tagsRead) {
  const { msgType } = message;
  const [type, execType] = [dictionary.messages.get(msgType)?.name, msgType === '8' && message.get(150)];
  if (!type) return;
  const narrowed = ([name, pattern], tag) => [
    `${name} ${labelOf(dictionary, tag, message.get(tag))}`,
    `${pattern}|${tag}=${message.get(tag)}`,
  ];
  const whole = [type, `35=${msgType}`];
  const main = execType ? narrowed(whole, 150) : whole;
  const tags = [...new Set(message.fields().map(([tag]) => tag))].filter((tag) => dictionary.fields.has(tag));
  const flags = tags.filter((tag) => SORTED_BY.test(dictionary.fields.get(tag).name));
  for (const [name, pattern] of [
    main,
    ...(execType ? [narrowed(main, 39)] : []),
    ...flags.map((tag) => narrowed(whole, tag)),
  ]) {
    yield [`ignores ${name}`, () => ignores(pattern)];
    yield [`doubles ${name}`, () => appliesTwice(pattern)];
  }
  const hasEntries = message.has(NO_MD_ENTRIES);
  for (const tag of hasEntries ? [269, 279] : [])
    for (const value of message.all(tag))
      yield [
        `ignores ${type} entry ${labelOf(dictionary, tag, value)}`,
        () => reads(whole[1], withoutEntries(dictionary, tag, value)),
      ];
  for (const tag of tags.filter((each) => tagsRead.has(each) || (hasEntries && ENTRY_FIELDS.includes(each)))) {
    const field = dictionary.fields.get(tag);
    if (!SESSION_TAGS.includes(tag) && field.type !== 'NUMINGROUP')
      yield [
        `misreads ${main[0]}: ${field.name}`,
        () =>
          reads(
            main[1],
            changing(tag, (value) => misread(field, value)),
          ),
      ];
  }
}

/** To just after MsgType, where only the header may be; a header field goes to the very end. */
const misplacing =
  (tag, inHeader) =>
  ([type, ...fields]) => {
    const at = fields.findIndex(([each]) => each === tag);
    const moved = at < 0 ? [] : fields.splice(at, 1);
    return inHeader ? [type, ...fields, ...moved] : [type, ...moved, ...fields];
  };

function* onWriting(dictionary, message) {
  const { msgType } = message;
  const type = dictionary.messages.get(msgType).name;
  const pattern = `35=${msgType}`;
  for (const [tag] of message.fields().slice(3, -1)) {
    const { name, type: format } = dictionary.fields.get(tag);
    const inHeader = dictionary.header.allTags.has(tag);
    // One code checks the header of every type of message, so two types stand for all.
    if (inHeader && msgType !== 'A' && msgType !== 'D') continue;
    yield [`drops ${type}: ${name}`, () => writes(pattern, without(tag))];
    yield [
      `misformats ${type}: ${name}`,
      () =>
        writes(
          pattern,
          changing(tag, (value) => (/STRING|CURRENCY|EXCHANGE/.test(format) ? '' : `${value}x`)),
        ),
    ];
    yield [`misorders ${type}: ${name}`, () => writes(pattern, misplacing(tag, inHeader))];
    if (!inHeader && message.flag(43) && msgType !== '4')
      yield [
        `changes in a resent ${type}: ${name}`,
        () =>
          writes(
            `${pattern}|43=Y`,
            changing(tag, (value) =>
              format === 'UTCTIMESTAMP' ? value.replace(/^2/, '1') : misread(dictionary.fields.get(tag), value),
            ),
          ),
      ];
  }
}

const unheard = (msgType) =>
  inSession((session) =>
    patch(session, 'dispatch', (dispatch, message) => message.msgType === msgType || dispatch(message)),
  );

/** Watches one FIX port, and gives `found` each fault's name and the way to make it. */
export function surveyFix({ endpoint, session, wiring }, found) {
  const { dictionary } = endpoint.fix;
  const note = (faults) => {
    for (const [name, make] of faults) found(`${endpoint.name} ${name}`, () => on(endpoint.name, make()));
  };
  for (const method of ['message', 'rejected'])
    patch(session.application, method, (apply, message) =>
      note(
        onReading(
          dictionary,
          message,
          tagsReadBy(() => apply(message)),
        ),
      ),
    );
  patch(session, 'dispatch', (dispatch, message) => {
    const { msgType } = message;
    if ('1245'.includes(msgType)) note([[`ignores ${dictionary.messages.get(msgType).name}`, () => unheard(msgType)]]);
    dispatch(message);
  });
  wiring.push((wire) =>
    patch(wire, 'write', (write, bytes) => (note(onWriting(dictionary, decode(bytes))), write(bytes))),
  );
}
