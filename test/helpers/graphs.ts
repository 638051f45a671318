import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Session } from 'tensorhelm';

/** Runs all that `build` returns, once, and gives the tensors. */
export async function tensorsOf(build, feeds?, options?) {
  let names = [];
  const session = await Session.create(
    () => {
      const fetches = build();
      names = Object.keys(fetches);
      return fetches;
    },
    { seed: 1, ...options },
  );
  try {
    await session.initialize();
    return await session.run(names, feeds);
  } finally {
    await session.close();
  }
}

/** The same as nested arrays. */
export async function valuesOf(build, feeds?, options?) {
  const tensors = await tensorsOf(build, feeds, options);
  return Object.fromEntries(Object.entries(tensors).map(([name, value]) => [name, value.toArray()]));
}

/** Fails unless building or running fails with that code and message, and points into a test file. */
export async function refuses(t, code, message, build, feeds?) {
  const error = await t.throwsAsync(
    tensorsOf(() => ({ result: build() }), feeds),
    { code, message },
  );
  t.regex(error.message, /\n {4}at test\/(?!helpers)\S+\.ts:\d+/);
  return error;
}

/** The caller's file and line, as errors show them. */
export function here(offset = 0) {
  const [, location, line] = /((?:file:\/\/)?\/.+):(\d+):\d+\)?$/.exec(new Error().stack.split('\n')[2]);
  const file = relative(process.cwd(), location.startsWith('file:') ? fileURLToPath(location) : location);
  return `${file}:${Number(line) + offset}:`;
}
