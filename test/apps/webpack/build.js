import { promisify } from 'node:util';
import webpack from 'webpack';

const optimization = {};
if (process.argv.includes('--terser')) {
  const { default: TerserPlugin } = await import('terser-webpack-plugin');
  optimization.minimizer = [new TerserPlugin()];
}

const stats = await promisify(webpack)({
  mode: 'production',
  entry: { main: './src/main.js', strict: './src/strict.js' },
  output: { path: `${import.meta.dirname}/public` },
  performance: false,
  optimization,
});
if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString('errors-warnings'));
