import './training.js';
import './prediction.js';
import './padded-shortcut.js';

// The sidecar starts with the first test, and inherits this.
process.env.TF_ENABLE_ONEDNN_OPTS = '1';
