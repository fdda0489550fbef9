import type { Clock } from '../../../values/time.js';
import type { AnswerTo, AskName, AskOf } from '../driver/vocabulary.js';
import type { Endpoint, VenueSetup } from '../profile.js';
import type { Client } from '../simulator.js';

// Faults wrap the simulator from outside: it has no switch for any of them, and the harness is not told.

/** One connection, from the member's end. */
export interface Wire {
  /** One whole message or packet. */
  write(bytes: Buffer): void;
  /** Whatever one read brought. */
  receive(bytes: Buffer): void;
  close(): void;
  closed(): void;
}

export interface Port {
  readonly endpoint: Endpoint;
  readonly session: Client['session'];
  /** Each is given every new connection. */
  readonly wiring: ((wire: Wire) => void)[];
}

/** A simulator that has not yet run, laid open. */
export interface Bench {
  readonly clock: Clock;
  readonly ports: readonly Port[];
  readonly handlers: Record<string, (ask: never) => unknown>;
  poll(): void;
}

/** Makes a simulator behave otherwise, for good or ill. */
export type Quirk = (bench: Bench) => void;

export interface Fault {
  readonly name: string;
  /** The rule that it breaks. */
  readonly rule: string;
  readonly what: string;
  readonly quirk: Quirk;
  /** The documents leave room for it, or well-known engines do the same, so it draws an advisory and not a failure. */
  readonly advisory?: boolean;
  /** What these settings lack for it to show, if anything. */
  needs?(setup: VenueSetup): string | undefined;
}

export function fault(name: string, rule: string, what: string, ...quirks: readonly Quirk[]): Fault {
  return { name, rule, what, quirk: (bench) => quirks.forEach((quirk) => quirk(bench)) };
}

export function advisory(each: Fault): Fault {
  return { ...each, advisory: true };
}

type Method = (...given: never[]) => unknown;

/** Puts a function around one object's method. It is given the method as it was, and then the arguments. */
export function patch<Owner extends { [Key in Name]?: Method }, Name extends keyof Owner>(
  owner: Owner,
  name: Name,
  around: (original: NonNullable<Owner[Name]>, ...given: Parameters<NonNullable<Owner[Name]>>) => unknown,
): void {
  const original = (owner[name]?.bind(owner) ?? (() => undefined)) as NonNullable<Owner[Name]>;
  Object.assign(owner, { [name]: (...given: Parameters<NonNullable<Owner[Name]>>) => around(original, ...given) });
}

/** Confines a quirk to the endpoints whose names start so. */
export function on(prefix: string, quirk: Quirk): Quirk {
  return (bench) => quirk({ ...bench, ports: bench.ports.filter(({ endpoint }) => endpoint.name.startsWith(prefix)) });
}

export function onWire(change: (wire: Wire, port: Port) => void): Quirk {
  return ({ ports }) => ports.forEach((port) => port.wiring.push((wire) => change(wire, port)));
}

/** Changes what each read brings. */
export function eachRead(change: (bytes: Buffer) => Buffer): Quirk {
  return onWire((wire) => patch(wire, 'receive', (receive, bytes) => receive(change(bytes))));
}

/** Stands between the driver and the gateway for one ask. */
export function asked<Name extends AskName>(
  name: Name,
  around: (ask: AskOf<Name>, gateway: (ask: AskOf<Name>) => AnswerTo<Name>) => AnswerTo<Name> | void,
): Quirk {
  return ({ handlers }) => {
    const gateway = handlers[name] as ((ask: AskOf<Name>) => AnswerTo<Name>) | undefined;
    if (gateway) handlers[name] = (ask: AskOf<Name>) => around(ask, gateway);
  };
}

/** The same venue, whose simulator has the quirk. */
export function planted(setup: VenueSetup, quirk: Quirk): VenueSetup {
  return {
    ...setup,
    simulator(environment) {
      const simulator = setup.simulator({
        ...environment,
        dial: (name, attach, ended) =>
          environment.dial(
            name,
            (link) => {
              const wire: Wire = {
                write: (bytes) => link.write(bytes),
                receive: (bytes) => receiver.receive(bytes),
                close: () => link.close(),
                closed: () => receiver.closed(),
              };
              for (const change of ports.find(({ endpoint }) => endpoint.name === name)!.wiring) change(wire);
              const receiver = attach({ write: (bytes) => wire.write(bytes), close: () => wire.close() });
              return { receive: (bytes) => wire.receive(bytes), closed: () => wire.closed() };
            },
            ended,
          ),
      });
      const ports: Port[] = setup.endpoints.flatMap((endpoint) => {
        const session = simulator.clients.get(endpoint.name)?.session;
        return session ? { endpoint, session, wiring: [] } : [];
      });
      const bench: Bench = {
        clock: environment.clock,
        ports,
        handlers: { ...simulator.handlers },
        poll: () => simulator.poll(),
      };
      quirk(bench);
      return { clients: simulator.clients, handlers: bench.handlers, poll: () => bench.poll() };
    },
  };
}
