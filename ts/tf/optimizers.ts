export * from './generated/optimizers.js';
export * as schedules from './generated/schedules.js';
