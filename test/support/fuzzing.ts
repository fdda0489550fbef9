import { Random } from '../../support/values/random.js';

export const SEED = Number(process.env.FUZZ_SEED ?? 20250611);
export const RUNS = Number(process.env.FUZZ_RUNS ?? 300);

/** Runs each round on its own stream of draws, and names the round that fails. */
export function rounds(purpose, round, count = RUNS) {
  for (let number = 0; number < count; number++) {
    try {
      round(new Random(SEED).fork(`${purpose} ${number}`));
    } catch (error) {
      error.message = `Round ${number} of FUZZ_SEED=${SEED}: ${error.message}`;
      throw error;
    }
  }
}

/** A few cuts, repeats, changed bytes and inserted tokens. */
export function damaged(random, bytes, tokens) {
  let text = bytes.toString('latin1');
  for (let edits = random.between(1, 4); edits > 0; edits--) {
    const [at, from] = [random.between(0, text.length), random.between(0, text.length)];
    const inserted = random.pick([
      '',
      String.fromCharCode(random.between(0, 255)),
      random.pick(tokens),
      text.slice(from, from + random.between(1, 200)),
    ]);
    text = text.slice(0, at) + inserted + text.slice(at + random.pick([0, 1, inserted.length, random.between(0, 40)]));
  }
  return Buffer.from(text, 'latin1');
}

export function* pieces(random, bytes) {
  for (let at = 0; at < bytes.length;) yield bytes.subarray(at, (at += random.between(1, random.pick([3, 300]))));
}

const AWKWARD = [
  ...['0', '-1', '-0', '1', '2', '0.5', '.', '0.000000001', '0.0000000001', '1e9', '999999999', '9999999999'],
  ...['999999999999.999999999', '999999999999999', '9007199254740991', '9007199254740993', '9'.repeat(400)],
  ...['', ' ', 'Y', 'N', '__proto__', 'constructor', '\xff\xfe', 'a\nb', 'x'.repeat(300), '8=FIX.4.4'],
  ...[
    '00000101',
    '99991231',
    '20250230',
    '00000101-00:00:00',
    '99991231-23:59:60.999',
    '19691231-23:59:59',
    '23:59:60',
  ],
];

function valueFor(random, field, seen) {
  if (field?.values && random.chance(80)) return random.pick([...field.values.keys()]);
  return seen?.length && random.chance(50) ? random.pick(seen) : random.pick(AWKWARD);
}

/** A FIX body with a field or two changed, dropped, repeated or added. `seen` has the values that each tag has had. */
export function mutatedFields(random, dictionary, msgType, given, seen) {
  const fields = [...given];
  const allowed = [...(dictionary.messages.get(msgType)?.body.allTags ?? [])];
  const made = (tag) => [tag, valueFor(random, dictionary.fields.get(tag), seen.get(tag))];
  for (let edits = random.pick([1, 1, 2, 3]); edits > 0; edits--) {
    const at = random.between(0, Math.max(0, fields.length - 1));
    const kind =
      fields.length === 0 ? 'add' : random.pick(['change', 'change', 'change', 'add', 'add', 'drop', 'copy']);
    if (kind === 'change') fields[at] = made(fields[at][0]);
    else if (kind === 'drop') fields.splice(at, 1);
    else if (kind === 'copy') fields.splice(at, 0, ...fields.slice(at, at + random.between(1, 4)));
    else fields.splice(random.pick([at, fields.length]), 0, made(random.pick(allowed) ?? 58));
  }
  return fields;
}
