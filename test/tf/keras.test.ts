// One file, so that these share a sidecar.
import './layers.js';
import './options/options.js';
import './training-parts.js';
import './twins.js';
