// One file, so that these share a sidecar.
import './functions.js';
import './in-estimator.js';
import './tables.js';
