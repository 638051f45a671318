// One file for the runner, so that these share a sidecar.
import './steps.js';
import './signals.js';
import './estimators.js';
import './loaded.js';
import './privacy.js';
import './decisions.js';
import './refusals.js';
import './runtime.js';
import './large-calls.js';
import './quantize.js';
