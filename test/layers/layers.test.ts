// One file for the runner, so that these share a sidecar.
import './adapt.js';
import './fit.js';
import './from-layers.js';
import './values.js';
import './pairs.js';
import './scores.js';
