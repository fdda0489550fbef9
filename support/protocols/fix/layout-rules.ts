import type { FieldDefinition, Layout } from './dictionary.js';
import { FORMAT_OF_TYPE, type FormatRule } from './formats.js';

const SMALL_TAGS = 1024;

export interface MemberRule {
  readonly field: FieldDefinition;
  readonly format: FormatRule | undefined;
  /** Where only listed codes are allowed: those of one byte, which spares making a string. */
  readonly codes: Uint8Array | undefined;
  readonly group: LayoutRules | undefined;
}

function codesOf({ values, open }: FieldDefinition): Uint8Array | undefined {
  if (!values || open) return undefined;
  const codes = new Uint8Array(256);
  for (const code of values.keys()) if (code.length === 1) codes[code.charCodeAt(0)] = 1;
  return codes;
}

/** A layout in the tables that validation needs, so that a valid message costs no allocation and no hashing. */
export class LayoutRules {
  readonly members: readonly MemberRule[];
  private readonly required: readonly number[];
  private readonly positions = new Int16Array(SMALL_TAGS).fill(-1);
  /** A member has been seen if its mark is the present round. */
  private readonly marks: Float64Array;
  private round = 0;

  private constructor(private readonly layout: Layout) {
    const { members } = layout;
    this.members = members.map(({ field, group }) => ({
      field,
      format: FORMAT_OF_TYPE.get(field.type),
      codes: codesOf(field),
      group: group && LayoutRules.of(group),
    }));
    this.required = members.flatMap(({ required }, position) => (required ? position : []));
    this.marks = new Float64Array(members.length);
    for (const [tag, position] of layout.positions) if (tag < SMALL_TAGS) this.positions[tag] = position;
  }

  static of(layout: Layout): LayoutRules {
    return (layout.rules ??= new LayoutRules(layout)) as LayoutRules;
  }

  /** Or -1. */
  positionOf(tag: number): number {
    return tag >= 0 && tag < this.positions.length ? this.positions[tag]! : (this.layout.positions.get(tag) ?? -1);
  }

  /** Forgets which members have been seen. */
  begin(): this {
    this.round++;
    return this;
  }

  /** False if it had been seen already. */
  see(position: number): boolean {
    if (this.marks[position] === this.round) return false;
    this.marks[position] = this.round;
    return true;
  }

  firstMissing(): FieldDefinition | undefined {
    for (const position of this.required) if (this.marks[position] !== this.round) return this.members[position]!.field;
    return undefined;
  }
}
