// One file, so that its parts share a sidecar.
import './downloads.js';
import './models.js';
import './layer.js';
import './classifiers.js';
import './tags.js';
import './tiny.js';
import './table-texts.js';
import './embedder.js';
import './shipping.js';
import './image-shipping.js';
import './other-encoders.js';
import './text/tasks.js';
