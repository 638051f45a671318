import { recordInput } from '../calls/call.js';
import { spanKeyOf, textKeys } from '../calls/text/types.js';
import { InputError } from '../common/errors.js';
import { modelFacts } from '../estimator/definition/learned.js';
import { Engine } from '../estimator/runtime/engine.js';
import type { LiveModel } from '../estimator/runtime/live-model.js';
import { askForAsset } from '../graph/embedded.js';
import type { GraphTensor } from '../graph/nodes.js';
import { fromSite, userSite } from '../graph/tracing/site.js';
import { currentTrace, questionsOf } from '../graph/tracing/trace.js';
import type { Connection } from '../sidecar/connection.js';
import type { Sidecar } from '../sidecar/sidecar.js';
import { headOf, runHead, textTaskOf, unservedHead } from '../tf/hub/heads.js';
import { Network, takesText } from '../tf/hub/network.js';
import { type OpenedHubModel, openHubModel } from '../tf/hub/open.js';
import { DirectoryBackend } from './directory-backend.js';

const call = 'loadModel';

async function open(connection: Connection, location: string): Promise<OpenedHubModel> {
  const opened = await openHubModel(connection, location);
  if (opened) return opened;
  throw new InputError('NOT_FOUND', `There is no longer a model at "${location}".`);
}

interface HubOptions {
  /** Leaves out the model's head. */
  readonly embeds: boolean;
  /** Leaves out a head that can't be served, in place of refusing the model. */
  readonly inspect: boolean;
}

/** A model of the hub. It is an estimator's model with a predict spec alone, and takes texts or image files. */
export class HubBackend extends DirectoryBackend {
  override readonly format = 'hub';
  override readonly path: string;
  override readonly remark: string | undefined;

  private constructor(engine: Engine, model: LiveModel, path: string, refusal: Error | undefined) {
    super(engine, model);
    const spans = spanKeyOf(this.call.textTask);
    this.path = path;
    this.remark = refusal?.message ?? (spans && `These outputs are of one window. predict gives { ${spans} }.`);
  }

  static async load(sidecar: Sidecar, location: string, options: HubOptions): Promise<HubBackend> {
    const [site, first] = [userSite() ?? call, await sidecar.connection()];
    const opened = await open(first, location);
    let engine: Engine | undefined;
    try {
      const described = new Network(opened.model, 'frozen');
      const own = options.embeds ? 'embedding' : headOf(described);
      const refusal = own ? undefined : unservedHead(opened.model);
      if (refusal && !options.inspect) throw refusal;
      const head = own ?? 'embedding';
      const items = takesText(opened.model) ? 'text' : 'image';
      const textTask = textTaskOf(described, head);
      const keys: readonly string[] = textTask ? textKeys[textTask.kind] : [items];

      const build = (features: Record<string, GraphTensor>) => {
        // A sidecar that replaces the first reads the very same snapshot.
        const { model } = askForAsset(questionsOf(currentTrace(call), call), location, async (connection) => ({
          value: connection === first ? opened : await open(connection, opened.path),
        }));
        const network = new Network(model, 'frozen');
        const facts = modelFacts(call);
        facts.call = { items, column: keys[0], textTask };
        facts.classes = head === 'embedding' ? undefined : head === 'entities' ? network.labelNames : network.labels;
        const inputs = keys.map((key) => features[key] as GraphTensor);
        return { predict: { output: runHead(network, head, inputs) } };
      };
      const made = new Engine({ sidecar, params: {}, modelFn: (features) => fromSite(site, () => build(features)) });
      engine = made;
      const { input } = recordInput(keys.map((key) => ({ key, spec: { dtype: 'string', shape: [null] } })));
      const model = await made.weightsLock.run((held) => made.model(held, call, async () => ({ input })));
      return new HubBackend(made, model, opened.path, refusal);
    } catch (error) {
      await engine?.close();
      throw error;
    } finally {
      await first.release(opened.handle);
    }
  }
}
