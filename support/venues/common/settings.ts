import { z } from 'zod';
import type { Configuration } from '../../input/configuration.js';
import { InputError } from '../../input/input-error.js';
import { wholeNumber } from '../../input/scalars.js';

export const ROLES = ['trader', 'market-maker', 'market-data', 'drop-copy', 'trade-reporter'] as const;
export type Role = (typeof ROLES)[number];

export interface Login {
  /** Also the SenderCompID, Username and party ID. */
  readonly id: string;
  readonly password: string;
  readonly roles: readonly Role[];
}

/** The firm in the member's seat, and the scope that it declares. */
export interface MemberSettings {
  readonly firm?: string;
  readonly gateway?: string;
  readonly version?: string;
  readonly login: string;
  readonly roles: readonly Role[];
  /** The capabilities that it uses. Scenarios tagged `@uses:` with any other do not apply. */
  readonly uses: readonly string[];
  /** How many of the shared session scenarios that take an order an attended run plays. */
  readonly drills: 'all' | 'few';
}

/** A named person's decision that a rule does not count. */
export interface Waiver {
  readonly rule: string;
  readonly reason: string;
  readonly name: string;
}

function waiverPart(what: string): z.ZodString {
  const error = `a waiver needs ${what}`;
  return z.string({ error }).trim().min(1, { error });
}

export interface CommonSettings {
  readonly format: number;
  readonly member: MemberSettings;
  /** In seconds. */
  readonly timeouts: { readonly answer: number; readonly connect: number };
  /** By endpoint, and `http`. */
  readonly ports: Readonly<Record<string, number>>;
  readonly waivers: readonly Waiver[];
}

/** The settings that every venue has, for it to spread into its own schema. */
export function commonSettings(
  roles: readonly Role[],
  capabilities: readonly string[],
): { [Key in keyof CommonSettings]: z.ZodType<CommonSettings[Key]> } {
  return {
    format: wholeNumber().refine((format) => format === 1, {
      error: 'expected 1: a later format needs a later venuecert',
    }),
    member: z
      .strictObject({
        firm: z.string().optional(),
        gateway: z.string().optional(),
        version: z.string().optional(),
        login: z.string().default('BRK1'),
        roles: z
          .array(z.enum(roles))
          .min(1)
          .default([...roles]),
        drills: z.enum(['all', 'few']).default('all'),
        uses: z.array(z.enum(capabilities)).default([...capabilities]),
      })
      .prefault({}),
    timeouts: z.strictObject({ answer: wholeNumber(1).default(5), connect: wholeNumber(1).default(30) }).prefault({}),
    ports: z.record(z.string(), wholeNumber(0, 65535)).default({}),
    waivers: z
      .array(
        z.strictObject({
          rule: waiverPart("a rule's ID"),
          reason: waiverPart('a reason'),
          name: waiverPart('the name of whoever grants it'),
        }),
      )
      .default([]),
  };
}

/** Turns the `logins` setting into a list. In the seat, the member's login takes on every role that the member declares. */
export function listLogins<T extends Omit<Login, 'id'>>(
  configuration: Configuration,
  settings: { readonly member: MemberSettings; readonly logins: Readonly<Record<string, T>> },
  seated: boolean,
): (T & Login)[] {
  const { member, logins } = settings;
  if (!Object.hasOwn(logins, member.login)) {
    throw new InputError(
      configuration.fault(['member', 'login'], `expected one of the logins: ${Object.keys(logins).join(', ')}`),
    );
  }
  return Object.entries(logins).map(([id, login]) => ({
    ...login,
    id,
    roles: id === member.login && seated ? [...new Set([...login.roles, ...member.roles])] : login.roles,
  }));
}
