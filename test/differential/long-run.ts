// npm run differential -- [--count 2000] [--first 0]   checks that many models
// npm run differential -- --seed 17                    prints one model, and gives it every check
// npm run differential -- --only onnx                  gives every model that check, and no other
import { inspect, parseArgs } from 'node:util';
import { checks, runSeed } from './run.js';

const text = { type: 'string' } as const;
const { values: flags } = parseArgs({ options: { count: text, first: text, seed: text, only: text } });
const { only } = flags;
if (only !== undefined && !checks.some(({ name }) => name === only)) {
  console.error(`--only must be one of ${checks.map(({ name }) => name).join(', ')}, but it is "${only}".`);
  process.exit(2);
}

function wholeNumber(name, fallback?) {
  if (flags[name] === undefined) return fallback;
  if (/^\d+$/.test(flags[name])) return Number(flags[name]);
  console.error(`--${name} must be a whole number, but it is "${flags[name]}".`);
  process.exit(2);
}

const replayed = wholeNumber('seed');
const isReplay = replayed !== undefined;
const [first, count] = isReplay ? [replayed, 1] : [wholeNumber('first', 0), wholeNumber('count', 2000)];
const totals = { models: 0, failed: 0, refused: 0, sensitive: 0 };
const summary = () => Object.entries(totals).map(([name, total]) => `${name} ${total}`);

for (let seed = first; seed < first + count; seed++) {
  const { model, ran, failures, refusals, isSensitive } = await runSeed(seed, { everyCheck: isReplay, only });
  if (isReplay) console.log(inspect(model, { depth: null, breakLength: 120, compact: 6 }));
  for (const failure of failures) console.log(`seed ${seed}, ${failure}`);
  for (const refusal of refusals) console.log(`seed ${seed}, refused by ${refusal}`);
  totals.refused += refusals.length;
  const counted = ['models', ...ran, ...(failures.length > 0 ? ['failed'] : isSensitive ? ['sensitive'] : [])];
  for (const name of counted) totals[name] = (totals[name] ?? 0) + 1;
  if (totals.models % 100 === 0 || totals.models === count)
    console.log(`seeds ${first} to ${seed}: ${summary().join(', ')}`);
}
process.exitCode = totals.failed > 0 ? 1 : 0;
