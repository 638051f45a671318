// Compares models of the hub with what transformers gave for them: those that are named, or else all that have values.
import { loadModel } from 'tensorhelm';
import { references } from './helpers.js';

const { texts, images, stride, outputs } = references('real');
const tolerances = { embedding: 1e-4, logits: 1e-3 };
let compared = 0;

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(outputs)) {
  const model = await loadModel(`hf://${name}`, { outputs: outputs[name].embedding && ['embedding'] }).catch(
    (error) => {
      if (!['DOWNLOAD_FAILED', 'GATED_MODEL', 'NOT_FOUND'].includes(error.code)) throw error;
      console.log(`${name}: skipped, since the hub does not serve it here (${error.code})`);
    },
  );
  if (!model) continue;
  const result = await model.predict('text' in model.signatures.serving_default.inputs ? texts : images);
  await model.close();
  const [expected, key] = [outputs[name], 'logits' in outputs[name] ? 'logits' : 'embedding'];
  const kept = result[key].toArray().flatMap((row) => row.filter((_, at) => row.length <= stride || at % stride === 0));
  const wanted = expected[key].flat();
  const worst = Math.max(...wanted.map((value, at) => Math.abs(value - kept[at])));
  const agrees =
    kept.length === wanted.length &&
    worst <= tolerances[key] &&
    `${result.classes?.toArray()}` === `${expected.classes}`;
  console.log(`${name}: ${key} within ${worst.toExponential(1)}${agrees ? '' : ', which FAILS'}`);
  if (!agrees) process.exitCode = 1;
  compared++;
}

if (compared === 0) throw new Error('No model could be downloaded, so none was compared.');
