export type { Features, UnknownElement, Values } from './features.js';
export type { Dim, GraphSparseTensor, GraphTensor, Metric, Operand, Operation, Size } from './nodes.js';
export type { Constraint, Initializer, LearningRateSchedule, Regularizer } from './parts/keras-object.js';
export type { LayerHandle } from './parts/layer.js';
export type { Optimizer } from './parts/optimizer.js';
export { compute } from './session/compute.js';
export { Session } from './session/session.js';
export type { VariableScope } from './tracing/scope.js';
export type { Variable } from './variable.js';
