// One file, so that these share a sidecar.
import './control-flow.js';
import './gradients.js';
import './session.js';
import './variables.js';
