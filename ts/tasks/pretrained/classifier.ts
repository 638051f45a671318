import type { TrainSpec } from '../../estimator/definition/specs.js';
import type { GraphTensor, Metric } from '../../graph/nodes.js';
import type { Label } from '../../premade/heads.js';
import type { ChosenThreshold, ThresholdOptions } from '../decisions/choose.js';
import type { ClassifierTaskSpecs } from '../estimator.js';
import type { Modality } from './examples.js';
import { ItemEstimator } from './items.js';
import { type ImageClassifierOptions, toDesign } from './options.js';
import { PretrainedTask } from './task.js';

/** What a classifier of tags predicts for one text or image. */
export type TagsRow = {
  /** The tags that it has, in the order of the model's `classes`. Tags that were given as numbers are numbers. */
  classes: (string | number)[];
  /** The positions of those tags in the model's `classes`. */
  classIds: number[];
  /** The probability of each of the model's `classes`, each by itself. */
  probabilities: number[];
  /** The scores whose sigmoid is `probabilities`. */
  logits: number[];
};

/** The scores and outputs of a classifier of tags. */
export type TagsSpecs = {
  /** The loss and the optimizer's step. */
  train: TrainSpec;
  /** The loss and the scores. */
  evaluation: { loss: GraphTensor; metrics: Record<'f1' | 'precision' | 'recall' | 'macroF1' | 'accuracy', Metric> };
  /** The outputs. `row` is only a type. */
  predict: { output: ClassifierTaskSpecs['predict']['output']; row?: TagsRow | undefined };
};

/** The scores and outputs of a text or image classifier. Labels that are arrays give tags with no `multiLabel` too. */
export type PretrainedSpecs<MultiLabel extends boolean> = [MultiLabel] extends [true]
  ? TagsSpecs
  : ClassifierTaskSpecs & {
      /** The scores that it has if its labels were arrays. */
      evaluation: { metrics: Partial<Record<'f1' | 'macroF1', Metric>> };
    };

/** A pretrained encoder with a linear head. `Item` is what `predict` takes for one example. */
export abstract class PretrainedClassifier<Item, MultiLabel extends boolean = boolean> extends ItemEstimator<
  Item,
  PretrainedSpecs<MultiLabel>
> {
  /** @internal */
  constructor(modality: Modality, options: ImageClassifierOptions = {}) {
    super(new PretrainedTask(toDesign(modality, options)), options);
  }

  /**
   * For two classes: chooses from which probability `classes` is the positive one, on the held-out examples of `fit`.
   * The threshold is saved with the model, and its scores, its report and its exports follow it.
   * @example
   * const model = new TextClassifier({ modelDir: 'runs/spam' });
   * const { threshold, precision } = await model.chooseThreshold({ recall: 0.9 });
   */
  chooseThreshold(options: ThresholdOptions): Promise<ChosenThreshold> {
    return this.decide(options);
  }

  /** The labels or the tags, in the order of `probabilities` and `logits`. */
  override get classes(): readonly Label[] {
    return this.found('classes', this.task.head?.classes);
  }
}
