import { InputError, throwIfAborted } from '../../common/errors.js';
import { type Check, checkOptions, is, rule } from '../../common/options.js';
import { openCursor } from '../../data/open.js';
import type { Progress } from '../../sidecar/generated/protocol.js';
import { type CheckpointChoice, isCheckpointChoice } from '../checkpoints/directory.js';
import type { Input } from '../inputs/input-types.js';
import { checkInput, Source } from '../inputs/source.js';
import type { Engine } from '../runtime/engine.js';
import { type CallOptions, callChecks, HookRunner, Tally } from '../runtime/hooks.js';
import { stoppable, throwIfHalting } from '../runtime/interrupts.js';
import { Display, formatNumber, printLine } from '../runtime/progress.js';
import type { HeldWeights } from '../runtime/weights-state.js';
import { checkMetricSpecs, type MetricSpecs, traceMetricSpecs } from './metric-specs.js';

/** The options of an estimator's `validate`. */
export interface ValidateOptions extends CallOptions {
  /**
   * Reads at most this many batches. An endless dataset needs it.
   * @defaultValue all of them
   */
  steps?: number | undefined;
}

/** The options of an estimator's `evaluate`. */
export interface EvaluateOptions<Added extends MetricSpecs = MetricSpecs> extends ValidateOptions {
  /** Metrics to compute beside the model's own, by the name to report. */
  metrics?: (Added & MetricSpecs) | undefined;
  /** Logs to `eval_NAME/` in place of `eval/`. */
  name?: string | undefined;
  /**
   * Evaluates these weights, and leaves the live ones alone.
   * @defaultValue the live weights
   */
  checkpoint?: CheckpointChoice | undefined;
}

export const validateChecks = { ...callChecks, steps: is.positiveInteger };

const isFolderName: Check = rule(
  'a name of at most 200 bytes without slashes or control characters',
  (value) => typeof value === 'string' && /^[^/\\\p{Cc}]+$/u.test(value) && Buffer.byteLength(value) <= 200,
);

export const evaluateChecks = {
  ...validateChecks,
  metrics: checkMetricSpecs,
  name: isFolderName,
  checkpoint: isCheckpointChoice,
};

export type Metrics = Record<string, unknown> & { globalStep: number };

export const hookRefusal =
  "A hook of an evaluation can predict and read variables, but can't train, evaluate, save or restore.";

/** Where one evaluation logs, and what it shows. */
export class Reporter {
  readonly logDir: string;
  readonly display: Display | undefined;
  readonly #title: string;

  constructor(engine: Engine, call: 'validate' | 'evaluate', name: string | undefined, steps: number | undefined) {
    this.#title = call === 'validate' ? 'Validation' : `Evaluation${name === undefined ? '' : ` (${name})`}`;
    this.logDir = engine.directory.logFolder(call === 'validate' ? 'validation' : name ? `eval_${name}` : 'eval');
    if (engine.showsProgress) this.display = new Display(this.#title, 0, Number.isFinite(steps) ? steps : undefined);
  }

  print(globalStep: number, results: readonly (readonly [string, unknown])[]): void {
    this.display?.finish();
    const shown = results.map(([key, value]) => `${key} ${formatNumber(value)}`);
    if (this.display) printLine(`${this.#title} at step ${globalStep}: ${shown.join(' | ')}`);
  }
}

export async function runEvaluation(
  held: HeldWeights,
  engine: Engine,
  call: 'validate' | 'evaluate',
  source: Source,
  { steps, metrics = {}, name, checkpoint, hooks: givenHooks, signal }: EvaluateOptions,
): Promise<Metrics> {
  throwIfAborted(signal, 'The evaluation');
  const model = await engine.modelAt(held, call, checkpoint);
  const { connection } = model;
  const hasAdded = Object.keys(metrics).length > 0;
  const own = hasAdded && !model.has('evaluate') ? [] : model.trace('evaluate').info.inputs;
  const extra = hasAdded
    ? await traceMetricSpecs(metrics, model, await source.open(connection, model.binding.input))
    : undefined;
  const { opened, feeds } = await source.bind(model, [...new Set([...own, ...(extra?.needed ?? [])])]);
  const hooks = new HookRunner(givenHooks, held, hookRefusal);
  if (opened.endless && steps === undefined && !Number.isFinite(hooks.room(0))) {
    const message = `${call} would never end: ${source.what} repeats. Give "steps", or take(n).`;
    throw new InputError('ENDLESS_DATASET', message);
  }

  const limit = steps ?? Number.POSITIVE_INFINITY;
  const handles = [await openCursor(opened, { seed: model.settings.seed, passNumber: 0 })];
  const reporter = new Reporter(engine, call, name, Math.min(opened.length ?? limit, limit));
  const { logDir, display } = reporter;
  try {
    const params = { model: model.handle, cursor: handles[0] as number, feeds, logDir, added: extra?.added };
    const { handle } = (await connection.call('evaluation.open', params)).value;
    handles.push(handle);
    const globalStep = await model.globalStep();
    const tally = new Tally();
    const onEvent = (sofar: Progress): void => display?.update(new Tally().add(tally).add(sofar));
    await hooks.begin(globalStep);
    for (let done = false; !done && !hooks.stopped && tally.steps < limit; ) {
      const room = Math.min(limit - tally.steps, hooks.room(tally.steps));
      const run = { handle, steps: Number.isFinite(room) ? room : undefined };
      const { value } = await stoppable(engine, signal, (running) =>
        connection.call('evaluation.run', run, { signal: running.signal, onEvent }),
      );
      throwIfHalting();
      engine.checkOpen();
      throwIfAborted(signal, 'The evaluation');
      done = value.done === true;
      await hooks.after(value, globalStep, tally.add(value).steps);
    }
    if (tally.steps === 0) throw source.empty();
    const results = (await connection.call('evaluation.finish', { handle })).value;
    reporter.print(globalStep, results);
    await hooks.end(globalStep);
    return { ...Object.fromEntries(results), globalStep };
  } finally {
    display?.finish();
    await connection.release(...handles);
  }
}

export function evaluate(engine: Engine, input: Input, options: EvaluateOptions): Promise<Metrics> {
  checkInput(input, 'The input of evaluate');
  checkOptions(options, 'evaluate', evaluateChecks);
  const source = new Source(input, 'the evaluation data', engine);
  return engine.weightsLock.run((held) => runEvaluation(held, engine, 'evaluate', source, options));
}
