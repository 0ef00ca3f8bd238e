// One named configuration per bundle: `npx webpack --config-name taskpane` builds just that one.
const path = require('node:path');
const CopyPlugin = require('copy-webpack-plugin');
const HtmlPlugin = require('html-webpack-plugin');
const MinimizerPlugin = require('minimizer-webpack-plugin');

const TARGET = 'es2020';

function bundle(name, { output, rules = [], ...settings }) {
  return {
    name,
    mode: 'production',
    context: __dirname,
    target: ['web', TARGET],
    output: {
      path: path.join(__dirname, 'dist'),
      uniqueName: `gearsheet-${name}`,
      // URLs follow from the script's own, so that dist/ works under any host and sub-path.
      publicPath: 'auto',
      filename: `${name}/[name].[contenthash:8].js`,
      // The bundles share dist/, so each clears only its own folder.
      clean: { keep: (asset) => asset !== name && !asset.startsWith(`${name}/`) },
      ...output,
    },
    resolve: { extensions: ['.ts', '.tsx', '.js'] },
    module: {
      rules: [
        {
          test: /\.tsx?$/,
          loader: 'ts-loader',
          // `npm run typecheck` checks the types.
          options: { transpileOnly: true, compilerOptions: { noEmit: false, incremental: false } },
        },
        ...rules,
      ],
    },
    optimization: {
      minimizer: [
        new MinimizerPlugin({
          minify: MinimizerPlugin.esbuildMinify,
          minimizerOptions: { target: TARGET },
          extractComments: false,
        }),
      ],
    },
    cache: {
      type: 'filesystem',
      cacheDirectory: path.join(__dirname, '.cache/webpack'),
      buildDependencies: { config: [__filename, path.join(__dirname, 'tsconfig.json')] },
    },
    performance: false,
    stats: 'errors-warnings',
    ...settings,
  };
}

module.exports = [
  bundle('functions', {
    entry: './src/functions/index.ts',
    output: { filename: 'functions.js', asyncChunks: false },
  }),
  bundle('taskpane', {
    entry: './src/taskpane/index.tsx',
    plugins: [
      new HtmlPlugin({ template: 'src/taskpane/taskpane.html', filename: 'taskpane.html' }),
      new CopyPlugin({ patterns: ['assets/icon*'] }),
    ],
  }),
];
