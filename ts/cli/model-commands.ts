import { parseArgs } from 'node:util';
import { Estimator, inspectModel, type LoadedOnnxOptions, loadModel } from '../index.js';
import { type Command, list, splitList, text, toCheckpoint, toggle, usageError } from './command.js';
import { examplesFor } from './export-examples.js';
import { checkApart, writeOutput } from './files.js';
import { readFlags, readHelp, toReadOptions } from './read-flags.js';
import { modelFiles } from './train/folder.js';

const loadFlags = { inputs: list, outputs: list, tags: list, 'allow-code': toggle, 'custom-objects': text };
const loadUsage = '[--inputs A,B] [--outputs C] [--tags T] [--allow-code] [--custom-objects FILE]';

/** The arguments of `loadModel`. */
function toModel(
  [path, ...others]: string[],
  flags: ReturnType<typeof parseArgs<{ options: typeof loadFlags }>>['values'],
) {
  if (!path || others.length > 0) throw usageError('Name one model.');
  const options = {
    inputs: splitList(flags.inputs),
    outputs: splitList(flags.outputs),
    tags: splitList(flags.tags),
    allowCode: flags['allow-code'],
    customObjects: flags['custom-objects'],
  };
  return [path, options] as const;
}

export const inspect: Command = {
  usage: `MODEL [--json] ${loadUsage}`,
  summary: "Prints a model's format, signatures, shapes and variables.",
  async run(args) {
    const { values, positionals } = parseArgs({
      args,
      options: { ...loadFlags, json: toggle },
      allowPositionals: true,
    });
    const description = await inspectModel(...toModel(positionals, values));
    console.log(values.json ? JSON.stringify(description, null, 2) : String(description));
  },
};

export const types: Command = {
  usage: `MODEL [--name NAME] [--out FILE] ${loadUsage}`,
  summary: 'Writes a TypeScript type for loadModel<NAME>, to a file or to standard output.',
  async run(args) {
    const options = { ...loadFlags, name: text, out: { ...text, short: 'o' } };
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    const source = (await inspectModel(...toModel(positionals, values))).toTypeScript(values.name);
    checkApart(positionals.flatMap(modelFiles), [values.out], 'Name another file.');
    await writeOutput([source], values.out);
  },
};

const printQuantization: LoadedOnnxOptions['onQuantized'] = (_, sentence) => console.log(sentence);

export const exportModel: Command = {
  usage: `MODEL --out DIR [--checkpoint best] [--keys A,B] [--signature NAME] [--quantize] [--max-changed 0.03] [--examples FILE] ${loadUsage}`,
  summary: 'Writes a verified ONNX export, which tensorhelm/runtime opens with no Python.',
  details: readHelp,
  async run(args) {
    const own = { out: { ...text, short: 'o' }, checkpoint: text, keys: list, signature: text, examples: text };
    const options = { ...loadFlags, ...readFlags, ...own, quantize: toggle, 'max-changed': text };
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    const { out, checkpoint, keys, signature, quantize } = values;
    if (!out) throw usageError('Name the folder to write with --out.');
    const share = values['max-changed'];
    if (share !== undefined && !(quantize && /^(?:0?\.\d+|0|1)$/.test(share)))
      throw usageError('--max-changed goes with --quantize, and takes a share from 0 to 1, such as 0.05.');
    const loaded = await loadModel(...toModel(positionals, values));
    const isDirectory = loaded.format === 'tensorhelm';
    const [idle] = Object.entries(isDirectory ? { signature } : { checkpoint, keys }).find(([, value]) => value) ?? [];
    if (idle) throw usageError(`--${idle} is ${isDirectory ? 'not' : 'only'} for a tensorhelm model directory.`);
    const common = {
      examples: await examplesFor(loaded, values.examples, quantize, toReadOptions(values)),
      quantize,
      maxChanged: share === undefined ? undefined : Number(share),
      onQuantized: quantize ? printQuantization : undefined,
    };
    let written: string;
    if (isDirectory) {
      await loaded.close();
      // The export of an estimator has its predict, which also takes rows with missing values.
      const model = await Estimator.fromDisk(loaded.path, { allowCode: values['allow-code'] });
      written = await model.exportOnnx(out, { checkpoint: toCheckpoint(checkpoint), keys: splitList(keys), ...common });
    } else written = await loaded.exportOnnx(out, { signature, ...common });
    console.log(`Verified against TensorFlow, and written to ${written}`);
  },
};
