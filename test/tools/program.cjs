const library = require('tensorhelm');
const exercise = require('./exercise.cjs');
const oneCopy = require('./one-copy.cjs');

oneCopy()
  .then(() => exercise(library))
  .then(() => console.log('trained'));
