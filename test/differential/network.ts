// A generated model, written with the public API as a user would write it.
import { tf } from 'tensorhelm';

function make({ kind, options }, more = {}) {
  const option = (value) => (Array.isArray(value) ? value.map(option) : value?.kind ? make(value) : value);
  const [module, name] = kind.split('.');
  const given = Object.entries(options).map(([key, value]) => [key, option(value)]);
  return tf[module][name]({ ...Object.fromEntries(given), ...more });
}

/** Gives a function of the input and of the options for each layer's call. */
export function network(model) {
  const calls = model.layers.map(({ layer, branch, call }) => {
    const [other, own] = [branch && make(branch), make(layer)];
    if (other) return (x, options) => own([x, other(x, options)], options);
    if (/multiHead|groupedQuery/.test(layer.kind)) return (x, options) => own(x, x, { ...call, ...options });
    return (x, options) => own(/attention/i.test(layer.kind) ? [x, x] : x, { ...call, ...options });
  });
  return (input, options = {}) => calls.reduce((x, call) => call(x, options), input);
}

const operands = (model, { y, w }, predictions) => ({ labels: y, predictions, weights: model.weighs && w });

export const lossOf = (model, features, predictions) =>
  make(model.loss, operands(model, features, predictions)).add(tf.losses.regularization());

export const trainOpOf = (model, loss) => make(model.optimizer).minimize(loss);

export const modelFnOf = (model) =>
  function modelFn(features, _isTraining, _params, { mode }) {
    const output = network(model)(features.x);
    if (mode === 'predict') return { predict: { output } };
    const loss = lossOf(model, features, output);
    if (mode === 'train') return { train: { loss, trainOp: trainOpOf(model, loss) } };
    const metrics = model.metric ? { metric: make(model.metric, operands(model, features, output)) } : {};
    return { evaluation: { loss, metrics } };
  };
