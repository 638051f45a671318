export type { Features, UnknownElement, Values } from './features.js';
export type { Constraint, Initializer, LearningRateSchedule, Regularizer } from './keras-object.js';
export type { LayerHandle } from './layer.js';
export type { Dim, GraphSparseTensor, GraphTensor, Metric, Operand, Operation, Size } from './nodes.js';
export type { Optimizer } from './optimizer.js';
export type { VariableScope } from './scope.js';
export { Session } from './session.js';
export type { Variable } from './variable.js';
