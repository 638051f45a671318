// The test of every door takes too long for `npm test`, so CI runs it beside its checks.
import common from '../../ava.config.js';

export default { ...common, files: ['test/doors/doors.test.ts'] };
