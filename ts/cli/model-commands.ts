import { readFile } from 'node:fs/promises';
import { parseArgs } from 'node:util';
import { InputError, ModelError } from '../common/errors.js';
import type { Backend } from '../models/backend.js';
import { DirectoryBackend } from '../models/directory-backend.js';
import { openBackend } from '../models/load.js';
import { LoadedModel } from '../models/model.js';
import type { CommonOnnxOptions } from '../shipping/export.js';
import { Sidecar } from '../sidecar/sidecar.js';
import type { Command } from './command.js';
import { checkApart, writeOutput } from './files.js';
import { describeModel, formatDescription } from './model-description.js';
import { isTypeName, modelTypeSource, typeNameFor } from './model-type.js';
import { modelFiles } from './predict/model.js';

const list = { type: 'string', multiple: true } as const;
const loadOptions = {
  inputs: list,
  outputs: list,
  tags: list,
  'allow-code': { type: 'boolean' },
  'custom-objects': { type: 'string' },
} as const;
const loadUsage = '[--inputs A,B] [--outputs C] [--tags T] [--allow-code] [--custom-objects FILE]';

type LoadFlags = ReturnType<typeof parseArgs<{ options: typeof loadOptions }>>['values'];

const split = (values?: string[]): string[] | undefined => values?.flatMap((value) => value.split(/,\s*/));

async function withModel<T>(
  paths: string[],
  flags: LoadFlags,
  use: (model: Backend, sidecar: Sidecar) => Promise<T>,
): Promise<T> {
  const [path] = paths;
  if (!path || paths.length > 1) throw new InputError('USAGE', 'Name one model.');
  const options = {
    inputs: split(flags.inputs),
    outputs: split(flags.outputs),
    tags: split(flags.tags),
    allowCode: flags['allow-code'],
    customObjects: flags['custom-objects'],
  };
  const sidecar = await Sidecar.start();
  try {
    return await use(await openBackend(sidecar, path, options, true), sidecar);
  } catch (error) {
    if (error instanceof Error) error.message = inFlagTerms(error.message);
    throw error;
  } finally {
    await sidecar.close();
  }
}

const inFlagTerms = (message: string): string =>
  message
    .replaceAll('allowCode: true', '--allow-code')
    .replaceAll('"customObjects"', '--custom-objects')
    .replaceAll('in "signature"', 'with --signature')
    .replaceAll('in "examples"', 'with --examples');

const inspect: Command = {
  usage: `MODEL [--json] ${loadUsage}`,
  summary: "Prints a model's format, signatures, shapes and variables.",
  async run(args) {
    const options = { ...loadOptions, json: { type: 'boolean' } } as const;
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    const description = await withModel(positionals, values, describeModel);
    console.log(values.json ? JSON.stringify(description, null, 2) : formatDescription(description));
  },
};

const types: Command = {
  usage: `MODEL [--name NAME] [--out FILE] ${loadUsage}`,
  summary: 'Writes a TypeScript type for loadModel<NAME>, to a file or to standard output.',
  async run(args) {
    const options = { ...loadOptions, name: { type: 'string' }, out: { type: 'string', short: 'o' } } as const;
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    if (values.name !== undefined && !isTypeName(values.name)) {
      throw new InputError('USAGE', `--name must be an identifier that starts with a capital, not "${values.name}".`);
    }
    const source = await withModel(positionals, values, async ({ signatures, remark }) => {
      if (signatures.length === 0) throw new ModelError('NO_SIGNATURE', remark ?? 'The model has no signature.');
      return modelTypeSource(values.name ?? typeNameFor(positionals[0] as string), signatures);
    });
    checkApart(positionals.flatMap(modelFiles), [values.out], 'Name another file.');
    await writeOutput([source], values.out);
  },
};

async function readExamples(file: string): Promise<CommonOnnxOptions['examples']> {
  try {
    return [JSON.parse(await readFile(file, 'utf8'))];
  } catch (cause) {
    throw new InputError('UNREADABLE_FILE', `"${file}" can't be read as JSON: ${(cause as Error).message}`, { cause });
  }
}

const exportModel: Command = {
  usage: `MODEL --out DIR [--checkpoint best] [--keys A,B] [--signature NAME] [--examples FILE.json] ${loadUsage}`,
  summary: 'Writes a verified ONNX export, which tensorhelm/runtime opens with no Python.',
  async run(args) {
    const text = { type: 'string' } as const;
    const own = { out: { ...text, short: 'o' }, checkpoint: text, keys: list, signature: text, examples: text };
    const { values, positionals } = parseArgs({ args, options: { ...loadOptions, ...own }, allowPositionals: true });
    const { out, checkpoint, signature } = values;
    if (!out) throw new InputError('USAGE', 'Name the folder to write with --out.');
    const examples = values.examples === undefined ? undefined : await readExamples(values.examples);
    const path = await withModel(positionals, values, (backend, sidecar) => {
      const isDirectory = backend instanceof DirectoryBackend && backend.format === 'tensorhelm';
      const idle = (isDirectory ? (['signature'] as const) : (['checkpoint', 'keys'] as const)).find(
        (flag) => values[flag],
      );
      if (idle)
        throw new InputError('USAGE', `--${idle} is ${isDirectory ? 'not' : 'only'} for a tensorhelm model directory.`);
      if (!isDirectory) return new LoadedModel(backend, sidecar).exportOnnx(out, { signature, examples });
      const choice = checkpoint && /^\d+$/.test(checkpoint) ? Number(checkpoint) : checkpoint;
      return backend.exportAsEstimator(out, { checkpoint: choice, keys: split(values.keys), examples });
    });
    console.log(`Verified against TensorFlow, and written to ${path}`);
  },
};

export const modelCommands: Readonly<Record<string, Command>> = { inspect, types, export: exportModel };
