import path from 'node:path';
import { help, messages } from '../../i18n/cli';
import { fill } from '../../i18n/text';
import type { AddCommand } from '../command';
import { writeOutput } from '../files';
import { copySite, readManifest } from '../site';

export const addManifest: AddCommand = (program, { language, packageFolder, print }) => {
  program
    .command('manifest')
    .description(help.manifest[language])
    .requiredOption('--url <url>', help.url[language])
    .option('-o, --output <file>', help.manifestFile[language])
    .option('--site <folder>', help.site[language])
    .action(async ({ url, output, site }: { url: string; output?: string; site?: string }) => {
      const manifest = readManifest(packageFolder, url);
      if (output) await writeOutput(output, manifest, path.join(packageFolder, 'manifest.xml'));
      if (site) await copySite(packageFolder, url, site);
      for (const written of [output, site]) if (written) print(fill(messages.wrote, written));
      if (!output && !site) print(manifest.trimEnd().replace(/\r/g, ''));
    });
};
