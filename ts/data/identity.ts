// What tells one dataset from another, across processes.
import type { Plan } from '../sidecar/generated/protocol.js';
import { fingerprintOf, type OpenDataset } from './open.js';
import type { Recipe } from './plan.js';
import type { Sample, Sampler } from './sample.js';
import { samplerOf } from './streams.js';

export interface DataIdentity {
  readonly fingerprint: string;
  /** One for each generator among its sources. */
  readonly samples?: readonly Sample[] | undefined;
}

const sourcesOf = (plan: Plan): Plan[] => (plan.inputs?.length ? plan.inputs.flatMap(sourcesOf) : [plan]);

function samplersOf({ connection, plan }: OpenDataset): Sampler[] {
  return sourcesOf(plan).flatMap(({ args }) => samplerOf(connection, args?.source as number) ?? []);
}

/** Arrays that a model computed differ a little from CPU to CPU, so `origin` stands for what they were made of. */
export function computedFrom(origin: string, recipe: Recipe): Recipe {
  return {
    ...recipe,
    async plan(context) {
      const { plan, ...rest } = await recipe.plan(context);
      return { ...rest, plan: { ...plan, args: { ...plan.args, origin } } };
    },
  };
}

export const isComputed = ({ plan }: OpenDataset): boolean => sourcesOf(plan).some(({ args }) => args?.origin);

/** A Python input function reads what it likes, so nothing tells whether its data has changed. */
export const isOpaque = ({ plan }: OpenDataset): boolean => sourcesOf(plan).some(({ op }) => op === 'python');

function byOrigin(plan: Plan): Plan {
  if (plan.args?.origin) return { op: plan.op, args: { checksum: plan.args.origin } };
  return { ...plan, inputs: plan.inputs?.map(byOrigin) };
}

const lastingFingerprint = (opened: OpenDataset): string =>
  isComputed(opened) ? fingerprintOf(byOrigin(opened.plan)) : opened.fingerprint;

export function identityOf(opened: OpenDataset): DataIdentity {
  const samples = samplersOf(opened).map(({ sample }) => sample);
  return { fingerprint: lastingFingerprint(opened), samples: samples.length > 0 ? samples : undefined };
}

export async function isSameData(opened: OpenDataset, { fingerprint, samples = [] }: DataIdentity): Promise<boolean> {
  if (fingerprint !== lastingFingerprint(opened)) return false;
  for (const [index, sampler] of samplersOf(opened).entries()) {
    if (samples[index] && !(await sampler.gives(samples[index]))) return false;
  }
  return true;
}
