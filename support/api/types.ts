// The public types. They stand alone, so that a change inside the product cannot change them unnoticed.

export type VenueName = 'equiduct' | 'spectrum' | 'imc' | 'nasdaq-bx' | 'fix';

export interface CommonOptions {
  /** A YAML file, as `--config` takes. */
  readonly config?: string;
  /** The same settings as an object, laid over the file. */
  readonly settings?: Readonly<Record<string, unknown>>;
  readonly seed?: number;
  /** By default any free ports are taken. */
  readonly ports?: 'auto' | 'configured';
}

export interface VenueOptions extends CommonOptions {
  readonly market?: 'quiet' | 'active' | 'disorderly';
  readonly at?: string;
  readonly speed?: number;
  readonly state?: string;
}

export interface Endpoint {
  readonly protocol: string;
  readonly host: string;
  readonly port: number;
  readonly compId?: string;
}

export interface Finding {
  readonly rule: string;
  readonly severity: 'failure' | 'advisory';
  readonly expected: string;
  readonly actual: string;
}

export interface RunningVenue {
  readonly endpoints: Readonly<Record<string, Endpoint>>;
  readonly logins: readonly { readonly id: string; readonly password: string; readonly roles: readonly string[] }[];
  /** What the checks have found so far: the first thousand. */
  readonly findings: readonly Finding[];
  /** Runs a command of market control, and gives its reply. */
  control(command: string, parameters?: Readonly<Record<string, unknown>>): Promise<unknown>;
  close(): Promise<void>;
}

/** One ask of the driver protocol, without its `id`. */
export interface Ask {
  readonly ask: string;
  readonly [field: string]: unknown;
}

/** Gives the answer's fields, or nothing for an action. */
export type Driver = (ask: Ask) => object | void | Promise<object | void>;

export interface CertifyOptions extends CommonOptions {
  /** A driver in this process, a driver's command, or the built-in member. */
  readonly member: Driver | { readonly command: string } | 'simulated';
  /** The folder for the record and the reports. */
  readonly out: string;
  readonly tags?: string;
  /** Ends the run early. The reports are still written. */
  readonly signal?: AbortSignal;
}

export type Status = 'pass' | 'fail' | 'advisory' | 'waived' | 'not-applicable' | 'not-run';

/** As in result.json. */
export interface Result {
  readonly format: 1;
  readonly venue: string;
  readonly verdict: 'pass' | 'fail' | 'incomplete';
  readonly demonstration: boolean;
  readonly stopped?: string;
  readonly rules: readonly {
    readonly id: string;
    readonly title: string;
    readonly source: string;
    readonly status: Status;
  }[];
  readonly findings: readonly (Finding & { readonly message: string; readonly source: string })[];
}
