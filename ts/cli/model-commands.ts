import { readFile } from 'node:fs/promises';
import { parseArgs } from 'node:util';
import { Estimator, InputError, inspectModel, type LoadModelOptions, loadModel, type OnnxOptions } from '../index.js';
import { type Command, list, splitList, text, toCheckpoint, toggle, usageError, withSidecar } from './command.js';
import { checkApart, writeOutput } from './files.js';
import { modelFiles } from './train/folder.js';

const loadFlags = { inputs: list, outputs: list, tags: list, 'allow-code': toggle, 'custom-objects': text };
const loadUsage = '[--inputs A,B] [--outputs C] [--tags T] [--allow-code] [--custom-objects FILE]';

async function withModel<T>(
  [path, ...others]: string[],
  flags: ReturnType<typeof parseArgs<{ options: typeof loadFlags }>>['values'],
  use: (path: string, options: LoadModelOptions) => Promise<T>,
): Promise<T> {
  if (!path || others.length > 0) throw usageError('Name one model.');
  const options = {
    inputs: splitList(flags.inputs),
    outputs: splitList(flags.outputs),
    tags: splitList(flags.tags),
    allowCode: flags['allow-code'],
    customObjects: flags['custom-objects'],
  };
  return withSidecar((sidecar) => use(path, { ...options, sidecar })).catch((error) => {
    error.message = inFlagTerms(error.message);
    throw error;
  });
}

const inFlagTerms = (message: string): string =>
  message
    .replaceAll('allowCode: true', '--allow-code')
    .replaceAll('"customObjects"', '--custom-objects')
    .replaceAll('in "signature"', 'with --signature')
    .replaceAll('in "examples"', 'with --examples');

export const inspect: Command = {
  usage: `MODEL [--json] ${loadUsage}`,
  summary: "Prints a model's format, signatures, shapes and variables.",
  async run(args) {
    const { values, positionals } = parseArgs({
      args,
      options: { ...loadFlags, json: toggle },
      allowPositionals: true,
    });
    const description = await withModel(positionals, values, inspectModel);
    console.log(values.json ? JSON.stringify(description, null, 2) : String(description));
  },
};

export const types: Command = {
  usage: `MODEL [--name NAME] [--out FILE] ${loadUsage}`,
  summary: 'Writes a TypeScript type for loadModel<NAME>, to a file or to standard output.',
  async run(args) {
    const options = { ...loadFlags, name: text, out: { ...text, short: 'o' } };
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    const source = (await withModel(positionals, values, inspectModel)).toTypeScript(values.name);
    checkApart(positionals.flatMap(modelFiles), [values.out], 'Name another file.');
    await writeOutput([source], values.out);
  },
};

async function readExamples(file: string): Promise<OnnxOptions['examples']> {
  try {
    return [JSON.parse(await readFile(file, 'utf8'))];
  } catch (cause) {
    throw new InputError('UNREADABLE_FILE', `"${file}" can't be read as JSON: ${(cause as Error).message}`, { cause });
  }
}

export const exportModel: Command = {
  usage: `MODEL --out DIR [--checkpoint best] [--keys A,B] [--signature NAME] [--examples FILE.json] ${loadUsage}`,
  summary: 'Writes a verified ONNX export, which tensorhelm/runtime opens with no Python.',
  async run(args) {
    const own = { out: { ...text, short: 'o' }, checkpoint: text, keys: list, signature: text, examples: text };
    const { values, positionals } = parseArgs({ args, options: { ...loadFlags, ...own }, allowPositionals: true });
    const { out, checkpoint, keys, signature } = values;
    if (!out) throw usageError('Name the folder to write with --out.');
    const examples = values.examples === undefined ? undefined : await readExamples(values.examples);
    const written = await withModel(positionals, values, async (path, options) => {
      const loaded = await loadModel(path, options);
      if (loaded.format !== 'tensorhelm') {
        if (!checkpoint && !keys) return loaded.exportOnnx(out, { signature, examples });
        throw usageError(`--${checkpoint ? 'checkpoint' : 'keys'} is only for a tensorhelm model directory.`);
      }
      if (signature) throw usageError('--signature is not for a tensorhelm model directory.');
      await loaded.close();
      // The export of an estimator has its predict, which also takes rows with missing values.
      const model = await Estimator.fromDisk(loaded.path, { sidecar: options.sidecar, allowCode: options.allowCode });
      return model.exportOnnx(out, { checkpoint: toCheckpoint(checkpoint), keys: splitList(keys), examples });
    });
    console.log(`Verified against TensorFlow, and written to ${written}`);
  },
};
