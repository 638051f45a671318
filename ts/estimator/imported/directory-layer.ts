// Opens a model directory for `tf.layers.pretrained`, with the weights that its other readers get.
import { InputError } from '../../common/errors.js';
import { sidecarOf } from '../../sidecar/sidecar.js';
import { openDirectoriesWith } from '../../tf/layers/pretrained.js';
import { flatKeys } from '../definition/encode-specs.js';
import { Engine } from '../runtime/engine.js';

openDirectoriesWith(async (connection, { source, trainable, inputs, outputs }) => {
  if (inputs || source.customObjects) {
    const option = inputs ? 'input' : 'customObjects';
    throw new InputError('INVALID_OPTION', `"${option}" is for a Keras model, not a model directory. Leave it out.`);
  }
  const { path: modelDir, allowCode } = source;
  const engine = new Engine({ sidecar: sidecarOf(connection), modelDir, allowCode, params: {} });
  try {
    await engine.restore();
    const model = await engine.ready('tf.layers.pretrained');
    const outputKeys = flatKeys(model.trace('predict').structure ?? 0, 'output');
    const request = { model: model.handle, trainable, outputs, inputNames: model.binding.names, outputKeys };
    return await connection.call('embedded.ownModel', request);
  } finally {
    await engine.close();
  }
});
