import { InputError } from '../common/errors.js';
import { type Check, is, rule } from '../common/options.js';
import { toTarget } from './remote/target.js';
import { checkSession, toProcessOptions } from './session-options.js';
import { childSidecar, remoteSidecar, Sidecar, type SidecarOptions } from './sidecar.js';

/** The options that say where a model runs. */
export interface SidecarChoice extends SidecarOptions {
  /**
   * The process to run in, from `Sidecar.start` or `Sidecar.connect`.
   * @defaultValue one that all users of equal options share
   */
  sidecar?: Sidecar | undefined;
}

export const sidecarChoiceChecks: Readonly<Record<keyof SidecarChoice, Check>> = {
  sidecar: rule('a Sidecar (did you await it?)', (value) => value instanceof Sidecar),
  python: is.name,
  session: checkSession,
};

const shared = new Map<string, Sidecar>();

/** Starts nothing: the process is started by the first call. */
export function chooseSidecar({ sidecar, python, session }: SidecarChoice = {}): Sidecar {
  if (sidecar) {
    if (python === undefined && session === undefined) return sidecar;
    throw new InputError(
      'INVALID_OPTION',
      '"session" and "python" are fixed when a sidecar starts, so they can\'t go with "sidecar". Give them to Sidecar.start.',
    );
  }
  const options = JSON.stringify([python, toProcessOptions(session)]);
  // A running server can't take on other options, so whoever has any gets a process of their own.
  const isPlain = options === JSON.stringify([undefined, toProcessOptions()]);
  const server = isPlain ? process.env.TENSORHELM_SERVER : undefined;
  const key = server || options;
  const existing = shared.get(key);
  if (existing && !existing.closed) return existing;
  const created = server
    ? remoteSidecar(toTarget(server, 'TENSORHELM_SERVER'), true)
    : childSidecar({ python, session });
  shared.set(key, created);
  return created;
}
