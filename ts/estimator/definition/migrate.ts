// Turns a model.json of version 1 into today's, in memory. No other file knows of version 1.
import type { StoredModel } from './stored-model.js';

/** Version 1 kept all of its facts in `learned`, under English phrases. Each step takes its own out. */
type Learned = Map<string, unknown>;

function take<T>(learned: Learned, key: string): T | undefined {
  const value = learned.get(key) ?? undefined;
  learned.delete(key);
  return value as T | undefined;
}

function callOf(learned: Learned): StoredModel['call'] {
  const text = take<string>(learned, 'column of the texts');
  const image = take<string>(learned, 'column of the images');
  if (text !== undefined) return { items: 'text', column: text };
  return image === undefined ? undefined : { items: 'image', column: image };
}

function adaptedOf(learned: Learned): StoredModel['adapted'] {
  return [...learned.keys()].flatMap((key) => {
    const [, name, settings] = /^adapt (.*?) (\[.*)$/s.exec(key) ?? [];
    return name && settings ? { name, settings, options: take<Record<string, unknown>>(learned, key) ?? {} } : [];
  });
}

export function migrate(old: StoredModel): StoredModel {
  if (old.formatVersion !== 1) return old;
  const learned: Learned = new Map(old.learned);
  return {
    ...old,
    formatVersion: 2,
    call: callOf(learned),
    classes: take(learned, 'names of the classes'),
    adapted: adaptedOf(learned),
    initialSeed: take(learned, 'seed of the initial weights'),
    metricKinds: take(learned, 'kinds of the metrics'),
    // Last, since it holds what the steps above have left.
    learned: [...learned],
  };
}
