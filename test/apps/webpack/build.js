import { promisify } from 'node:util';
import webpack from 'webpack';

const stats = await promisify(webpack)({
  mode: 'production',
  entry: { main: './src/main.js', strict: './src/strict.js' },
  output: { path: `${import.meta.dirname}/public` },
  performance: false,
  // Minified by this release, even an app of React alone renders nothing.
  optimization: { minimize: false },
});
if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString('errors-warnings'));
