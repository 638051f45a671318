// What tells one dataset from another, across processes.
import type { Plan } from '../sidecar/generated/protocol.js';
import type { OpenDataset } from './open.js';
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

/** A Python input function reads what it likes, so nothing tells whether its data has changed. */
export const isOpaque = ({ plan }: OpenDataset): boolean => sourcesOf(plan).some(({ op }) => op === 'python');

export function identityOf(opened: OpenDataset): DataIdentity {
  const samples = samplersOf(opened).map(({ sample }) => sample);
  return { fingerprint: opened.fingerprint, samples: samples.length > 0 ? samples : undefined };
}

export async function isSameData(opened: OpenDataset, { fingerprint, samples = [] }: DataIdentity): Promise<boolean> {
  if (fingerprint !== opened.fingerprint) return false;
  for (const [index, sampler] of samplersOf(opened).entries()) {
    if (samples[index] && !(await sampler.gives(samples[index]))) return false;
  }
  return true;
}
