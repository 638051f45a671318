import * as library from 'tensorhelm';
import { test } from 'vitest';
import exercise from './exercise.cjs';
import oneCopy from './one-copy.cjs';

test('trains and predicts', async () => {
  await oneCopy();
  await exercise(library);
}, 120_000);
