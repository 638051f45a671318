// One file for the runner, so that these share a sidecar.
import './losses.js';
import './masks.js';
import './masked-models.js';
import './optimizers.js';
import './seeds.js';
import './stateful.js';
