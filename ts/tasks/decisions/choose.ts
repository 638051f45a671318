// Chooses a classifier's threshold on the examples that it was validated on, and saves it.
import { InputError, StateError, warn } from '../../common/errors.js';
import { checkOptions, is, rule } from '../../common/options.js';
import { quoteAll, show } from '../../common/text.js';
import type { Engine } from '../../estimator/runtime/engine.js';
import type { LiveModel } from '../../estimator/runtime/live-model.js';
import type { HeldWeights } from '../../estimator/runtime/weights-state.js';
import type { Training } from '../../estimator/train/training.js';
import type { Label } from '../../premade/heads.js';
import { Vocabulary } from '../../table/categories.js';
import { decisionScores } from '../scores.js';
import type { Task } from '../task.js';
import { amend } from './amend.js';
import {
  type Bin,
  curveOf,
  intervalOf,
  judgedPoints,
  minCases,
  type OperatingPoint,
  outcomesIn,
  pointFor,
  usualPositive,
} from './curve.js';
import { readHeldOut, takesThreshold, writeDecision } from './stored.js';

/** What `chooseThreshold` is to give: one of `recall`, `precision` and `costs`. */
export interface ThresholdOptions {
  /** The share of the positive examples to find, with as few false alarms as that allows. */
  recall?: number | undefined;
  /** The share of the flagged examples that are to be positive, with as many found as that allows. */
  precision?: number | undefined;
  /** What each kind of mistake costs, in any one unit. The threshold gives the least total. */
  costs?:
    | {
        /** The cost of a false alarm. */
        falsePositive: number;
        /** The cost of a positive example that is missed. */
        falseNegative: number;
      }
    | undefined;
  /**
   * The class to find.
   * @defaultValue one that is called 1, true or yes; or else one with under 40% of the examples; or else the second
   */
  positive?: Label | undefined;
}

/** A threshold, and what it gives on the held-out examples. */
export interface ChosenThreshold {
  /** `classes` is `positive` where the probability of that class is at least this. */
  readonly threshold: number;
  /** The share of the flagged examples that are positive. */
  readonly precision: number;
  /** The share of the positive examples that are flagged. */
  readonly recall: number;
  /** The class that is found. */
  readonly positive: Label;
  /** The 95% intervals of `precision` and `recall`, from the number of examples behind each. */
  readonly intervals: Readonly<Record<'precision' | 'recall', readonly [number, number]>>;
}

const call = 'chooseThreshold';
const costChecks = { falsePositive: is.positiveNumber, falseNegative: is.positiveNumber };
export const checkPositive = rule('a label', (value) =>
  ['string', 'number', 'bigint', 'boolean'].includes(typeof value),
);
const checks = {
  recall: is.fraction,
  precision: is.fraction,
  costs: is.options(costChecks, Object.keys(costChecks)),
  positive: checkPositive,
};
// How far an interval may reach below what was asked, before the user is told.
const maxShortfall = 0.1;
const minCasesForCosts = 30;

/** The id of the class that the user has named, in any spelling. */
export function positiveId(classes: readonly string[], positive: Label): number {
  const id = classes.indexOf(new Vocabulary(classes).find(String(positive)) ?? String(positive));
  if (id >= 0) return id;
  throw new InputError('UNKNOWN_LABEL', `"positive" is ${show(positive)}, but the classes are ${quoteAll(classes)}.`);
}

async function heldOutOf(held: HeldWeights, engine: Engine, training: Training, model: LiveModel): Promise<Bin[]> {
  const kept = engine.weights.now.validation && (await readHeldOut(model));
  if (kept) return kept;
  await training.validate(held, {}).catch((error) => {
    if (error.code !== 'NO_VALIDATION') throw error;
    const advice = 'Call fit with its examples first. They must be enough to hold some out.';
    throw new StateError('NO_VALIDATION', `${call} has no held-out predictions of these weights. ${advice}`);
  });
  return (await readHeldOut(model)) ?? [];
}

function requirePoint(bins: Bin[], positive: number, name: string, goal: ThresholdOptions): OperatingPoint {
  const cases = Math.round(curveOf(bins, positive)[0]?.counts.recall ?? 0);
  if (cases < minCases) {
    const advice = `It needs ${minCases}, and some hundred for a close figure. Train on more of them.`;
    throw new InputError(
      'TOO_FEW_CASES',
      `Only ${cases} held-out examples are ${name}: too few for ${call}. ${advice}`,
    );
  }
  const point = pointFor(bins, positive, goal);
  if (point) return point;
  const best = Math.max(...judgedPoints(bins, positive).map(({ precision }) => precision));
  throw new InputError(
    'GOAL_OUT_OF_REACH',
    `No threshold that flags ${minCases} or more held-out examples as ${name} has a precision of ${goal.precision}. ` +
      `The highest is ${Math.floor(100 * best) / 100}. Ask for less, or train on more data.`,
  );
}

function warnIfRough(point: OperatingPoint, name: string, goal: ThresholdOptions): void {
  const measure = goal.precision ? 'precision' : 'recall';
  const [asked, count] = [goal[measure], point.counts[measure]];
  const [least, most] = intervalOf(point[measure], count);
  // A goal such as 0.99 is only put to the test by examples that are enough to hold a miss.
  if (asked ? least >= asked - maxShortfall && count * (1 - asked) >= 1 : count >= minCasesForCosts) return;
  warn(
    'TOO_FEW_CASES',
    `Only ${Math.round(count)} held-out examples are ${goal.precision ? 'flagged as ' : ''}${name}, so on new data the ` +
      `${measure} may be anywhere from ${least.toFixed(2)} to ${most.toFixed(2)}. More examples narrow that.`,
  );
}

export async function chooseThreshold(task: Task, engine: Engine, training: Training, options: ThresholdOptions) {
  checkOptions(options, call, checks);
  const { positive: named, ...goal } = options ?? {};
  if (Object.values(goal).filter(Boolean).length !== 1) {
    throw new InputError('INVALID_OPTION', `${call} takes one of "recall", "precision" and "costs".`);
  }
  return engine.weightsLock.run(async (held): Promise<ChosenThreshold> => {
    const model = await engine.model(held, call);
    const { classes = [] } = model.stored;
    if (!takesThreshold(model)) {
      const own = model.stored.task?.tags ? 'gives tags, whose threshold fit chooses' : `has ${classes.length}`;
      throw new InputError('INVALID_OPTION', `${call} is for two classes, but this model ${own}.`);
    }
    const positive =
      named === undefined ? usualPositive(classes, task.head?.prior.map(Math.exp) ?? []) : positiveId(classes, named);
    const name = JSON.stringify(classes[positive]);
    const bins = await heldOutOf(held, engine, training, model);
    const point = requirePoint(bins, positive, name, goal);
    const { threshold, precision, recall, counts } = point;
    const decision = { positive, threshold };
    const scores = decisionScores({ ...outcomesIn(bins), classes, decision });
    await amend(held, engine, () => writeDecision(model, decision, goal), { ...scores, threshold });
    warnIfRough(point, name, goal);
    task.warnOfOtherUse?.();
    return {
      threshold,
      precision: Number(scores.precision),
      recall: Number(scores.recall),
      positive: task.head?.classes?.[positive] as Label,
      intervals: { precision: intervalOf(precision, counts.precision), recall: intervalOf(recall, counts.recall) },
    };
  });
}
