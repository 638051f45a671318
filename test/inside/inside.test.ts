// One file for the runner, so that these share a sidecar.
import './metrics.js';
import './broken.js';
import './values.js';
