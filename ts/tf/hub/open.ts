import { createRequire } from 'node:module';
import type { SingleBar } from 'cli-progress';
import { localPath } from '../../common/paths.js';
import type { Connection } from '../../sidecar/connection.js';
import type { Downloaded, HubFiles } from '../../sidecar/generated/protocol.js';
import { sidecarOf } from '../../sidecar/sidecar.js';
import { imageArchitectures, textArchitectures } from './architectures/index.js';
import type { HubModel } from './model.js';
import { checkSettings } from './settings.js';

export const isHubName = (location: unknown): location is `hf://${string}` =>
  typeof location === 'string' && location.startsWith('hf://');

/** The sidecar keeps the model's assets until `handle` is released. A model that is built holds them itself. */
export interface OpenedHubModel extends Pick<HubFiles, 'handle' | 'path'> {
  readonly model: HubModel;
}

const megabytes = (bytes: number): number => Math.ceil(bytes / 1e6);

/** Shows nothing until there is something to download. */
class DownloadBar {
  readonly #name: string;
  #bar: SingleBar | undefined;
  #bytes = 0;

  constructor(name: string) {
    this.#name = name.replace(/\p{Cc}/gu, ' ');
  }

  readonly update = ({ bytes, total }: Downloaded): void => {
    if (!this.#bar) {
      const library: typeof import('cli-progress') = createRequire(import.meta.url)('cli-progress');
      const format = 'Downloading {name} {bar} {value}/{total} MB';
      const options = { format, hideCursor: false, linewrap: true, clearOnComplete: true, barsize: 20 };
      this.#bar = new library.SingleBar(options, library.Presets.shades_classic);
      this.#bar.start(megabytes(total), 0, { name: this.#name });
    }
    // The client counts both what has arrived and what is written, and one lags behind the other.
    this.#bytes = Math.min(Math.max(this.#bytes, bytes), total);
    this.#bar.setTotal(megabytes(total));
    this.#bar.update(megabytes(this.#bytes));
  };

  stop(): void {
    this.#bar?.stop();
  }
}

/** Downloads the model if need be. Gives nothing for a path that is no folder of such a model. */
export async function openHubModel(
  connection: Connection,
  location: string | URL,
  showsProgress = true,
): Promise<OpenedHubModel | undefined> {
  const name = isHubName(location) ? location : localPath(location);
  const request = {
    location: isHubName(name) ? name : sidecarOf(connection).resolvePath(name),
    textTypes: Object.keys(textArchitectures),
    imageTypes: Object.keys(imageArchitectures),
  };
  const isSilenced = /^(1|on|yes|true)$/i.test(process.env.HF_HUB_DISABLE_PROGRESS_BARS ?? '');
  const bar = showsProgress && !isSilenced && process.stderr.isTTY ? new DownloadBar(name) : undefined;
  const { value } = await connection.call('hub.open', request, { onEvent: bar?.update }).finally(() => bar?.stop());
  if (!value) return undefined;
  const { handle, path, ...files } = value;
  const model = { name, ...files };
  try {
    checkSettings(model);
  } catch (error) {
    await connection.release(handle);
    throw error;
  }
  return { handle, path, model };
}
