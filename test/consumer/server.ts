// A service around models that were made elsewhere.
import { Estimator, loadModel, Session, Sidecar, type Tensor, tf } from 'tensorhelm';
import { exactly } from './exactly.js';

const { PYTHON, SIGNATURE } = process.env;
export const sidecar = await Sidecar.start({
  python: PYTHON,
  session: { threads: undefined, gpu: { growth: undefined } },
});
export const devices = await sidecar.devices();

export const model = await loadModel('models/half-plus-two', { sidecar, batching: { maxBatchSize: undefined } });
export const { signatures, format } = model;
export const outputs = await model.predict({ x: [[1]] }, { signature: SIGNATURE });
export const values = Object.values(outputs).map((output) => output.toArray());
export const predict = model.predict.bind(model);
export const live = await model.python();
export const layers = live.model;

type HalfPlusTwo = { serving_default: { inputs: { x: 'float32' }; outputs: { y: 'float32' } } };
export const typed = await loadModel<HalfPlusTwo>('models/half-plus-two');
exactly<Tensor<'float32'>>()((await typed.predict({ x: [[1]] })).y);

export const keras = await Estimator.fromKeras('model.keras', { loss: undefined, allowCode: undefined });
export const python = await Estimator.fromPython({ file: 'model.py', params: { rate: 0.1 }, modelFn: undefined });
export const pythonMetrics = await python.validate();
export const all: Estimator[] = [keras, python];

export const session = await Session.create(() => ({
  y: tf.placeholder('x', 'float32', [null]).mul(2),
}));
export const fetched = await session.run('y', { x: [1] });
