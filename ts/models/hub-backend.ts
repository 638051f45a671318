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
import { Network, takesText } from '../tf/hub/network.js';
import { type OpenedHubModel, openHubModel } from '../tf/hub/open.js';
import { DirectoryBackend } from './directory-backend.js';

const call = 'loadModel';

async function open(connection: Connection, location: string): Promise<OpenedHubModel> {
  const opened = await openHubModel(connection, location);
  if (opened) return opened;
  throw new InputError('NOT_FOUND', `There is no longer a model at "${location}".`);
}

/** A model of the hub. It is an estimator's model with a predict spec alone, and takes texts or image files. */
export class HubBackend extends DirectoryBackend {
  override readonly format = 'hub';
  override readonly path: string;

  private constructor(engine: Engine, model: LiveModel, path: string) {
    super(engine, model);
    this.path = path;
  }

  static async load(sidecar: Sidecar, location: string): Promise<HubBackend> {
    const [site, first] = [userSite() ?? call, await sidecar.connection()];
    const opened = await open(first, location);
    const key = takesText(opened.model) ? 'text' : 'image';
    const build = (features: Record<string, GraphTensor>) => {
      // A sidecar that replaces the first reads the very same snapshot.
      const { model } = askForAsset(questionsOf(currentTrace(call), call), location, async (connection) => ({
        value: connection === first ? opened : await open(connection, opened.path),
      }));
      const network = new Network(model, 'frozen');
      const facts = modelFacts(call);
      facts.call = { items: key, column: key };
      facts.classes = network.labels ?? undefined;
      const encoded = network.encode(network.preprocess(features[key] as GraphTensor), false);
      return { predict: { output: network.classifies ? network.classify(encoded) : { embedding: encoded.embedding } } };
    };
    const engine = new Engine({ sidecar, params: {}, modelFn: (features) => fromSite(site, () => build(features)) });
    const input = { structure: { [key]: 0 }, specs: [{ dtype: 'string', shape: [null] } as const] };
    try {
      const model = await engine.weightsLock.run((held) => engine.model(held, call, async () => ({ input })));
      return new HubBackend(engine, model, opened.path);
    } catch (error) {
      await engine.close();
      throw error;
    } finally {
      await first.release(opened.handle);
    }
  }
}
