import { help, messages } from '../../i18n/cli';
import { fill } from '../../i18n/text';
import type { AddCommand } from '../command';
import { DEVELOPMENT_PORT } from '../host-url';
import { readPort } from '../options';
import { readCertificate, serveSite } from '../site';

/** Not the add-in's port, so that both servers can run at once. */
const PAGE_PORT = 3080;

export const addServe: AddCommand = (program, { language, packageFolder, print }) => {
  program
    .command('serve')
    .description(help.serve[language])
    .option('-p, --port <port>', fill(help.port, PAGE_PORT, DEVELOPMENT_PORT)[language], readPort)
    .option('--cert <file>', help.certificate[language])
    .option('--key <file>', help.key[language])
    .action(async ({ port, cert, key }: { port?: number; cert?: string; key?: string }) => {
      const certificate = await readCertificate(cert, key);
      const url = await serveSite(
        packageFolder,
        port ?? (certificate ? DEVELOPMENT_PORT : PAGE_PORT),
        certificate,
      );
      print(fill(messages.serving, url));
      print(certificate ? fill(messages.manifestAt, `${url}manifest.xml`) : messages.needsHttps);
      print(messages.stop);
    });
};
