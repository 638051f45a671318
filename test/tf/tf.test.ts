// One file, so that these share a sidecar.
import './functions.js';
import './tables.js';
