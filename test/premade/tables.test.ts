// One file for the runner, so that these share a sidecar.
import './forests.js';
import './spellings.js';
import './values.js';
import './digits.js';
import './tables.js';
import './held-out.js';
import './thresholds.js';
