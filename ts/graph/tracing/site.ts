import { isAbsolute, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError } from '../../common/errors.js';
import { codeFolder } from '../../common/package.js';

const ownFolder = codeFolder + sep;

/** The call stack as text, which has been through source maps where they are enabled. */
export function captureStack(depth: number): string {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = depth;
  const { stack = '' } = new Error();
  Error.stackTraceLimit = limit;
  return String(stack);
}

let standIn: string | undefined;

/** Runs a model function of this package, whose nodes belong to the line where the user asked for the model. */
export function fromSite<T>(site: string | undefined, trace: () => T): T {
  const outer = standIn;
  standIn = site;
  try {
    return trace();
  } finally {
    standIn = outer;
  }
}

let fallback: string | undefined;

/** Like `fromSite`, but a function of the user's that is called meanwhile keeps its own lines. */
export function orFromSite<T>(site: string | undefined, trace: () => T): T {
  const outer = fallback;
  fallback = site;
  try {
    return trace();
  } finally {
    fallback = outer;
  }
}

/** The innermost frame outside this package, as `file:line:column`. */
export function userSite(stack?: string): string | undefined {
  if (standIn !== undefined) return standIn;
  for (const line of (stack ?? captureStack(24)).split('\n')) {
    const [, enclosed, bare, position] = /^\s*at (?:async )?(?:.*? \((.+)|(.+))(:\d+:\d+)\)?$/.exec(line) ?? [];
    const location = enclosed ?? bare;
    if (location === undefined || location.startsWith('node:')) continue;
    // Below this lies whichever call happened to build the model.
    if (fallback !== undefined && line.includes(orFromSite.name)) break;
    const file = location.startsWith('file:') ? fileURLToPath(location) : location;
    if (file.startsWith(ownFolder)) continue;
    // Sites are stored with the model, which should not give away more of the author's disk than it must.
    const nearby = isAbsolute(file) ? relative(process.cwd(), file) : file;
    return `${nearby.startsWith('..') ? file : nearby}${position}`;
  }
  return fallback;
}

/** The last line of an error message. */
export function at(site: string | undefined): string {
  return site ? `\n    at ${site}` : '';
}

/** Runs checks that know nothing of graphs, and adds the user's line to what they throw. */
export function located<T>(check: () => T): T {
  try {
    return check();
  } catch (error) {
    if (error instanceof InputError && !error.message.includes('\n    at ')) {
      error.message += at(userSite(error.stack) ?? userSite());
    }
    throw error;
  }
}
