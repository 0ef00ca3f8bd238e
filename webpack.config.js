// One named configuration per bundle: `npx webpack --config-name taskpane` builds just that one.
const { chmodSync } = require('node:fs');
const path = require('node:path');
const CopyPlugin = require('copy-webpack-plugin');
const HtmlPlugin = require('html-webpack-plugin');
const MinimizerPlugin = require('minimizer-webpack-plugin');
const tsx = require('tsx/cjs/api');
const { BannerPlugin, Compilation, sources } = require('webpack');

const TARGET = 'es2020';

/** A plugin that adds a file whose text comes from our TypeScript modules. */
function generate(file, render) {
  return (compiler) =>
    compiler.hooks.thisCompilation.tap(file, (compilation) =>
      compilation.hooks.processAssets.tap(
        { name: file, stage: Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL },
        () => {
          const text = render((source) => tsx.require(source, __filename), compilation);
          compilation.emitAsset(file, new sources.RawSource(text), { minimized: true });
        },
      ),
    );
}

function licenses(load, compilation) {
  const modules = [...compilation.modules].flatMap((module) => module.modules ?? module);
  return load('./tools/licenses.ts').licenseNotices(modules.map(({ resource }) => resource ?? ''));
}

function bundle(name, { output, plugins = [], ...settings }) {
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
    plugins: [...plugins, generate(`licenses/${name}.txt`, licenses)],
    performance: false,
    stats: 'errors-warnings',
    ...settings,
  };
}

module.exports = [
  bundle('functions', {
    entry: './src/functions/index.ts',
    output: { filename: 'functions.js', asyncChunks: false },
    plugins: [
      generate('functions.json', (load) => {
        const { DEVELOPMENT_URL } = load('./src/cli/host-url.ts');
        return JSON.stringify(load('./src/functions/metadata.ts').functionsMetadata(DEVELOPMENT_URL));
      }),
      generate('reference.html', (load) => load('./tools/reference/html.ts').renderReferenceHtml()),
    ],
  }),
  bundle('taskpane', {
    entry: './src/taskpane/index.tsx',
    plugins: [
      new HtmlPlugin({ template: 'src/taskpane/taskpane.html', filename: 'taskpane.html' }),
      new CopyPlugin({ patterns: ['assets/icon*'] }),
    ],
  }),
  bundle('browser', {
    entry: './src/browser/index.tsx',
    experiments: { css: true },
    plugins: [new HtmlPlugin({ template: 'src/browser/index.html', filename: 'index.html' })],
  }),
  bundle('cli', {
    entry: './src/cli/main.ts',
    target: 'node20',
    output: { filename: 'cli.js', chunkFilename: 'cli/[id].js', publicPath: '' },
    plugins: [
      new BannerPlugin({
        banner: '#!/usr/bin/env node',
        raw: true,
        stage: Compilation.PROCESS_ASSETS_STAGE_REPORT,
      }),
      (compiler) =>
        compiler.hooks.assetEmitted.tap('executable', (_, { targetPath }) => chmodSync(targetPath, 0o755)),
    ],
  }),
  bundle('library', {
    entry: './src/core/index.generated.ts',
    // Node finds these exports by name for `import` as well as for `require`.
    output: { filename: 'lib/core.js', publicPath: '', library: { type: 'commonjs-static' } },
    optimization: { minimize: false },
  }),
];
