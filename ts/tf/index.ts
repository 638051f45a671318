export { addToCollection, getCollection } from '../graph/collections.js';
export { getGlobalStep, getVariable } from '../graph/get-variable.js';
export { identity, placeholder } from '../graph/inputs.js';
export { group } from '../graph/optimizer.js';
export { controlDependencies, device, getVariableScope, variableScope } from '../graph/scopes.js';
export * as summary from '../graph/summary.js';
