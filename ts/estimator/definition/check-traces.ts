// Finds code in a model function that would silently do nothing.
import { ModelError } from '../../common/errors.js';
import { referencesIn } from '../../graph/tracing/encode.js';
import { at } from '../../graph/tracing/site.js';
import type { Trace } from '../../graph/tracing/trace.js';
import type { EncodedSpecs } from './encode-specs.js';

export interface TracedCall {
  readonly trace: Trace;
  readonly specs: EncodedSpecs;
}

const changingOps = new Set(['assign', 'assignAdd', 'assignSub', 'minimize']);

function reachedFrom({ nodes }: Trace, roots: readonly number[]): Set<number> {
  const reached = new Set(roots);
  // A set's iteration includes what is added on the way.
  for (const id of reached) {
    for (const other of [...referencesIn(nodes[id]?.args), ...(nodes[id]?.after ?? [])]) reached.add(other);
  }
  return reached;
}

/** One mode may leave out what another returns, so each line of code only has to be used up in one trace. */
export function checkChangesAreReached(calls: readonly TracedCall[]): void {
  const most = new Map<string, { made: number; used: number }>();
  for (const { trace, specs } of calls) {
    const kept = trace.nodes.flatMap(({ name, op }, id) => (name !== undefined || op === 'summary' ? id : []));
    const reached = reachedFrom(trace, [...referencesIn(specs), ...kept]);
    const counts = new Map<string, { made: number; used: number }>();
    for (const [id, { op }] of trace.nodes.entries()) {
      if (!changingOps.has(op)) continue;
      const key = `${op}\n${trace.siteOf(id) ?? ''}`;
      const { made = 0, used = 0 } = counts.get(key) ?? {};
      counts.set(key, { made: made + 1, used: used + Number(reached.has(id)) });
    }
    for (const [key, { made, used }] of counts) {
      const before = most.get(key) ?? { made, used };
      most.set(key, { made: Math.max(made, before.made), used: Math.max(used, before.used) });
    }
  }
  for (const [key, { made, used }] of most) {
    if (used >= made) continue;
    const [op, site] = key.split('\n');
    throw new ModelError(
      'UNREACHED_OP',
      `This ${op} would never run, because nothing that modelFn returns depends on it. Add it to the train op with ` +
        `tf.group([...]), or give it a name for estimator.run.${at(site)}`,
    );
  }
}

export function checkPenaltiesAreUsed({ trace, specs }: TracedCall): void {
  if (!specs.train) return;
  const reached = reachedFrom(trace, referencesIn(specs.train.trainOp));
  const sums = [...reached].filter((id) => trace.nodes[id]?.op === 'regularization');
  const summed = new Set(sums.flatMap((id) => referencesIn(trace.nodes[id]?.args)));
  const covered = new Set(trace.penalties.filter(({ node }) => summed.has(node)).map(({ owner }) => owner));
  const unused = trace.penalties.find(({ owner }) => !covered.has(owner));
  if (!unused) return;
  throw new ModelError(
    'UNUSED_PENALTY',
    `The regularizer of "${unused.owner}" has no effect, because its penalty reaches no train op. After the last ` +
      `layer, minimize loss.add(tf.losses.regularization()).${at(trace.siteOf(unused.node))}`,
  );
}
