const webpack = require('webpack');

const config = { mode: 'production', target: 'node', entry: './server.mjs', output: { path: process.argv[2] } };
webpack(config, (error, stats) => {
  if (error || stats.hasErrors() || stats.hasWarnings()) throw error ?? new Error(stats.toString());
});
