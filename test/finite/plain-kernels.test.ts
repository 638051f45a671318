import './training.js';
import './prediction.js';
import './plain-attention.js';

// The sidecar starts with the first test, and inherits this.
process.env.TF_ENABLE_ONEDNN_OPTS = '0';
