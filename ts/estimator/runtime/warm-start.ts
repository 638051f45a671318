// Starts a model from another one's weights.

import { dirname } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { CheckpointError, InputError, warn } from '../../common/errors.js';
import { didYouMean, quoteAll } from '../../common/text.js';
import type { Connection } from '../../sidecar/connection.js';
import type { OpenedWeights, VariableInfo } from '../../sidecar/generated/protocol.js';
import type { Sidecar } from '../../sidecar/sidecar.js';
import { formatSpec, shapesAgree, type TensorSpec } from '../../tensor/spec.js';
import { ModelDirectory } from '../checkpoints/directory.js';
import type { VariablePattern, WarmStart } from '../config/options.js';
import { withStatisticsOf } from '../definition/statistics.js';
import { foldScope, type StoredModel } from '../definition/stored-model.js';
import type { LiveModel } from './live-model.js';

const isUnder = (name: string, scope: string): boolean =>
  name === scope || name.startsWith(`${scope.replace(/\/$/, '')}/`);

function failure(message: string): CheckpointError {
  return new CheckpointError('WARM_START_MISMATCH', `warmStart: ${message}`);
}

const isTrainingState = (name: string): boolean => isUnder(name, 'optimizer') || isUnder(name, foldScope);

const settingsOf = (given: WarmStart | string): WarmStart => (typeof given === 'string' ? { from: given } : given);
const isCheckpointFile = (path: string): boolean => /(^|\/)ckpt-\d+-step-\d+$/.test(path);

function matches(pattern: VariablePattern, names: readonly string[]): string[] {
  let found = names.filter((name) =>
    typeof pattern === 'string' ? isUnder(name, pattern) : name.search(pattern) >= 0,
  );
  if (found.length === 0 && typeof pattern === 'string') {
    try {
      found = names.filter((name) => new RegExp(`^(?:${pattern})`).test(name));
    } catch {
      // It is no regular expression either, so it matches nothing.
    }
  }
  return found;
}

function matching(pattern: VariablePattern, names: readonly string[]): string[] {
  const found = matches(pattern, names);
  if (found.length === 0) throw failure(`${pattern} matches no variable. There are: ${quoteAll(names)}.`);
  return found;
}

function renamer(rename: WarmStart['rename'] = {}, names: readonly string[]): (name: string) => string {
  if (typeof rename === 'function') return rename;
  const scopes = Object.keys(rename).sort((a, b) => b.length - a.length);
  const idle = scopes.find((scope) => !names.some((name) => isUnder(name, scope)));
  if (idle !== undefined) {
    throw failure(`"${idle}" in "rename" is not in this model. Keys are this model's names: ${quoteAll(names)}.`);
  }
  return (name) => {
    const scope = scopes.find((each) => isUnder(name, each));
    return scope === undefined ? name : rename[scope] + name.slice(scope.length);
  };
}

async function openSource(connection: Connection, sidecar: Sidecar, from: string): Promise<OpenedWeights> {
  const open = async (path: string, isOwn: boolean): Promise<OpenedWeights> =>
    (await connection.call('weights.open', { path, isOwn })).value;
  const directory = new ModelDirectory(sidecar, from);
  if (isCheckpointFile(directory.path)) return open(directory.path, true);
  await directory.refresh(connection);
  if (directory.entries.length === 0) return open(directory.path, false);
  directory.savedModel();
  return directory.open(connection, undefined, ({ file }) => open(file, true));
}

function fits({ spec }: VariableInfo, theirs: TensorSpec): boolean {
  const isFloat = ({ dtype }: TensorSpec): boolean => dtype.includes('float');
  return shapesAgree(spec.shape, theirs.shape) && (spec.dtype === theirs.dtype || (isFloat(spec) && isFloat(theirs)));
}

/** A weight of the source that nothing took, and that looks like this variable under another name. */
function leftOverTwin(variable: VariableInfo, theirs: Map<string, TensorSpec>, taken: string[]): string | undefined {
  const kind = variable.name.split('/').at(-1);
  // An optimizer's state has a weight's name inside its own, and two biases often agree in size by chance.
  const isLeftOver = (name: string): boolean => !taken.some((other) => `/${name}`.endsWith(`/${other}`));
  const candidates = [...theirs].filter(([name]) => kind !== 'bias' && name.split('/').at(-1) === kind);
  return candidates.find(([name, spec]) => !isTrainingState(name) && isLeftOver(name) && fits(variable, spec))?.[0];
}

/** A newly traced model with the statistics of the weights' source, or undefined if it has those already. */
export async function inheritStatistics(
  stored: StoredModel,
  connection: Connection,
  sidecar: Sidecar,
  given: WarmStart | string,
): Promise<StoredModel | undefined> {
  if (!stored.adapted && !stored.schema && stored.learned.length === 0) return undefined;
  const { from, variables, rename = {} } = settingsOf(given);
  const { path } = new ModelDirectory(sidecar, from);
  const directory = new ModelDirectory(sidecar, isCheckpointFile(path) ? dirname(dirname(path)) : from);
  await directory.refresh(connection);
  const model = directory.savedModel();
  if (!model) return undefined;
  const theirName = renamer(rename, Object.keys(rename));
  const inherited = withStatisticsOf(stored, {
    model,
    // A function for "rename" expects the name of a variable.
    nameOf: (layer) => `${theirName(`${layer}/mean`)}`.replace(/\/mean$/, ''),
    hasHead: variables === undefined || [variables].flat().some((each) => matches(each, ['bias']).length > 0),
  });
  const isSame = (['adapted', 'learned', 'schema'] as const).every((key) =>
    isDeepStrictEqual(inherited[key], stored[key]),
  );
  return isSame ? undefined : inherited;
}

export async function warmStart(model: LiveModel, sidecar: Sidecar, given: WarmStart | string): Promise<void> {
  const { from, variables, rename } = settingsOf(given);
  const { connection } = model;
  const all = await model.variables.list();
  const ours = all.filter(({ name, saved }) => saved && name !== 'global_step' && !isTrainingState(name));
  const names = ours.map(({ name }) => name);
  const chosen = new Set(variables === undefined ? names : [variables].flat().flatMap((each) => matching(each, names)));
  const theirName = renamer(rename, names);
  const source = await openSource(connection, sidecar, from);
  try {
    const theirs = new Map(source.variables);
    const pairs: [string, string][] = [];
    const problems: string[] = [];
    for (const variable of ours.filter(({ name }) => chosen.has(name))) {
      const name = theirName(variable.name);
      if (typeof name !== 'string') throw new InputError('INVALID_OPTION', '"rename" of warmStart must return a name.');
      const spec = theirs.get(name);
      const label = `"${variable.name}"${name === variable.name ? '' : ` (as "${name}")`}`;
      if (!spec) problems.push(`${label} is not there.${didYouMean(name, theirs.keys())}`);
      else if (fits(variable, spec)) pairs.push([variable.name, name]);
      else problems.push(`${label} is ${formatSpec(variable.spec)} here, but ${formatSpec(spec)} there.`);
    }
    const report = `these variables have no match in "${from}":\n  ${problems.join('\n  ')}\n`;
    if (problems.length > 0 && (variables !== undefined || pairs.length === 0)) {
      throw failure(`${report}Use "variables" and "rename". The source has: ${quoteAll(theirs.keys())}.`);
    }
    const taken = pairs.map(([, name]) => name);
    for (const variable of ours.filter(({ name }) => chosen.has(name) && !pairs.some(([own]) => own === name))) {
      const twin = leftOverTwin(variable, theirs, taken);
      if (twin === undefined) continue;
      const advice = 'Pair them with "rename", or list the ones to fill in "variables".';
      throw failure(`"${variable.name}" has no match in "${from}", whose "${twin}" would fit and is unused. ${advice}`);
    }
    if (problems.length > 0) warn('WARM_START_PARTIAL', `warmStart: ${report}They keep their initial values.`);
    await connection.call('weights.assign', { model: model.handle, weights: source.handle, pairs });
  } finally {
    await connection.release(source.handle);
  }
}
