import { is } from '../../common/options.js';
import type { ExportKind, ServingOptions } from './export.js';

/** The options of an estimator's `exportSavedModel`. */
export interface ExportOptions extends ServingOptions {
  /** Maps a path under `assets.extra/` to a source file. */
  assetsExtra?: Readonly<Record<string, string>> | undefined;
  /**
   * Writes the graph as text, in `saved_model.pbtxt`.
   * @defaultValue `false`
   */
  asText?: boolean | undefined;
}

export const savedModel: ExportKind<ExportOptions> = {
  call: 'exportSavedModel',
  checks: { assetsExtra: is.recordOf(is.name), asText: is.boolean },
  async write({ connection }, serving, { assetsExtra: given = {}, asText }, { sidecar }) {
    const assetsExtra = Object.entries(given).map(([name, source]) => [name, sidecar.resolvePath(source)] as const);
    return (await connection.call('model.export', { ...serving, assetsExtra, asText })).value;
  },
};
