import type { DecodedField } from '../../net/frame.js';
import type { ReportCase } from '../cases.js';
import { placeOf } from '../explain.js';
import { markup, page, type Content, type Html } from '../html.js';
import type { Attempt, Exchange, Finding, RecordedMessage, RunRecord } from '../record.js';
import { counted } from '../wording.js';

/** Of a long scenario, the opening and the end are drawn. The traffic file has it all. */
const SHOWN = { first: 15, last: 45 };
const MAX_FIELDS = 120;
const MAX_TEXT = 2000;
/** Framing, addresses and SendingTime say nothing that the drawing does not. The raw bytes have them. */
const FRAMING: ReadonlySet<number | undefined> = new Set([8, 9, 10, 35, 49, 52, 56]);

const SESSION_TITLES = ['Logon', 'Logout', 'Heartbeat', 'TestRequest'];

const STYLE = `body{font:13px/1.45 system-ui,sans-serif;margin:8px;color:#1b1f24;background:#fff}
header{display:flex;justify-content:space-between;font-weight:700;position:sticky;top:0;background:#fff;z-index:1}
header>*{flex:1}header>:nth-child(2){text-align:center}header>:last-child{text-align:right}
main{border:solid #8892a0;border-width:0 2px;background:linear-gradient(#8892a0,#8892a0) center/2px 100% no-repeat}
.one{background:none}div{width:50%;box-sizing:border-box;padding:6px 0;overflow-wrap:anywhere}.one div{width:100%}
.r{margin-left:50%}h4{margin:0;padding:0 14px;border-bottom:2px solid;position:relative;color:#24527a}
h4:after{content:"";position:absolute;bottom:-7px;border:6px solid transparent}
.e h4:after{right:-6px;border-left:11px solid}.w h4:after{left:-6px;border-right:11px solid}.w h4{text-align:right}
small{font-weight:400;color:#59636e}p,details{margin:3px 14px;color:#59636e}b{color:#1b1f24;margin-right:9px}
i,mark{font-style:normal;display:inline-block}code{color:#1b1f24}summary{cursor:pointer;font-size:11px}.x{background:#fdeceb}.x h4,.x strong{color:#b3261e}
mark{background:#ffe066;outline:2px solid #b3261e;margin-right:6px}.n p{background:#eef1f5;padding:3px 8px}`;

type Rung = RecordedMessage | Exchange | string;

function cut(text: string): string {
  return text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text;
}

function partyOf({ watched, login }: RecordedMessage): string {
  return login ?? (watched ? 'The member' : 'A firm');
}

function fieldList(fields: readonly DecodedField[], findings: readonly Finding[]): Content {
  const isBlamed = ({ tag, name }: DecodedField): boolean =>
    findings.some(({ field }) => field !== undefined && (field === tag || field === name));
  const shown = fields.filter((field, index) => isBlamed(field) || (!FRAMING.has(field.tag) && index < MAX_FIELDS));
  return shown.map((field) => {
    const text = markup`${field.name} <b>${field.meaning ? `${field.meaning} (${field.value})` : cut(field.value)}</b>`;
    return isBlamed(field) ? markup`<mark>${text}</mark> ` : markup`<i>${text}</i> `;
  });
}

function arrow(message: RecordedMessage, left: boolean, findings: readonly Finding[]): Html {
  const { from, title, time, endpoint, fields = [], raw } = message;
  const classes = `${left ? 'l' : 'r'} ${left === (from === 'member') ? 'e' : 'w'}${findings.length > 0 ? ' x' : ''}`;
  const faults = findings.map(
    (finding) =>
      markup`<p><strong>Breaks ${finding.rule}.</strong> Expected: <b>${finding.expected}</b> Actual: <b>${finding.actual}</b> ${placeOf(finding)}</p>`,
  );
  const bytes = raw && markup`<details><summary>Raw bytes</summary><code>${cut(raw)}</code></details>`;
  return markup`<div class="${classes}"><h4>${title} <small>${partyOf(message)}, ${endpoint}, ${time.slice(11, 23)}</small></h4>${faults}<p>${fieldList(fields, findings)}</p>${bytes}</div>`;
}

function pairs(value: unknown): Content {
  if (typeof value !== 'object' || value === null) return markup`<b>${JSON.stringify(value)}</b>`;
  return Object.entries(value).map(
    ([name, each]) =>
      name !== 'id' &&
      name !== 'ask' &&
      markup`${name} <b>${cut(typeof each === 'string' ? each : JSON.stringify(each))}</b> `,
  );
}

function note({ ask, answer, problem }: Exchange): Html {
  const said = Object.keys(answer ?? {}).some((name) => name !== 'id') && markup`<br>It answers: ${pairs(answer)}`;
  return markup`<div class="n"><p>The member is asked: <b>${(ask as { ask?: string }).ask}</b> ${pairs(ask)}${said}${problem && markup`<br><b>${problem}</b>`}</p></div>`;
}

/** How the harness's own firms come and go is no part of a member's test. */
function isBackstage({ header }: RunRecord, { watched, kind, title }: RecordedMessage): boolean {
  return header.command === 'certify' && !watched && (kind !== 'message' || SESSION_TITLES.includes(title));
}

/** A member is asked again and again until it agrees or time is up. The last answer is the one that counts. */
function asksIn({ exchanges }: RunRecord, { scenario, traffic: [from, to] }: Attempt): Exchange[] {
  const own = exchanges.filter((each) => each.scenario === scenario && each.after! >= from && each.after! <= to);
  return own.filter(({ ask }, index) => JSON.stringify(ask) !== JSON.stringify(own[index + 1]?.ask));
}

function rungsOf(record: RunRecord, { attempt, findings }: ReportCase, blamed: readonly Finding[]): Rung[] {
  if (!attempt)
    return [...new Map(findings.flatMap(({ messages }) => messages.map((each) => [keyOf(each), each]))).values()];
  const [from, to] = attempt.traffic;
  const asks = asksIn(record, attempt);
  const skipped = to - from - SHOWN.first - SHOWN.last;
  const rungs: Rung[] = [];
  for (let index = from; index <= to; index++) {
    if (index === from + SHOWN.first && skipped > 0) {
      const [after, before] = [record.message(index - 1).number, record.message((index += skipped)).number];
      const offending = blamed.map(({ messages }) => messages.at(-1)!);
      rungs.push(`${counted(skipped, 'message')} left out here. All are in traffic.jsonl.`);
      rungs.push(...new Set(offending.filter(({ number }) => number > after && number < before)));
    }
    rungs.push(...asks.filter(({ after }) => after === index));
    const message = index < to ? record.message(index) : undefined;
    if (message && !isBackstage(record, message)) rungs.push(message);
  }
  return rungs;
}

function keyOf({ number, time }: RecordedMessage): string {
  return `${number} ${time}`;
}

/** A case's messages as arrows between the member, the venue and the other firms. */
export function ladder(record: RunRecord, each: ReportCase): string | undefined {
  const blamed = each.findings.filter(({ cause, messages }) => cause === 'message' && messages.length > 0);
  const rungs = rungsOf(record, each, blamed);
  const messages = rungs.filter((rung) => typeof rung === 'object' && 'from' in rung);
  if (messages.length === 0) return undefined;
  const seated = record.header.command !== 'run';
  const isLeft = (message: RecordedMessage): boolean =>
    seated ? message.watched : message.login === messages[0]!.login;
  const names = (left: boolean): string =>
    [...new Set(messages.flatMap((message) => (isLeft(message) === left && message.login) || []))].join(', ');
  const drawn = rungs.map((rung) => {
    if (typeof rung === 'string') return markup`<div class="n"><p>${rung}</p></div>`;
    if (!('from' in rung)) return note(rung);
    const faults = blamed.filter((finding) => keyOf(finding.messages.at(-1)!) === keyOf(rung));
    return arrow(rung, isLeft(rung), faults);
  });
  const others = messages.some((message) => !isLeft(message)) && (names(false) || 'unnamed');
  const heads = [seated ? `The member ${names(true)}` : names(true), each.venue, others && `Other firms: ${others}`];
  return page(
    each.name,
    STYLE,
    markup`<header>${heads.map((head) => head && markup`<span>${head}</span>`)}</header><main class="${others ? '' : 'one'}">${drawn}</main>`,
  );
}
