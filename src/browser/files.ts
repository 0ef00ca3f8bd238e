import type { Files } from '../taskpane/host';

/** Time for the browser to start a download before its content is let go, in ms. */
const DOWNLOAD_GRACE = 60_000;

export const files: Files = {
  accept: '.json,.xlsx',
  async open(file) {
    const { designsInFile, maxBytesOf } = await import('../sharing/open-file');
    // One byte beyond the limit is enough for the reader to refuse the file.
    const bytes = await file.slice(0, maxBytesOf(file.name) + 1).arrayBuffer();
    return designsInFile(file.name, new Uint8Array(bytes));
  },
  save(name, content) {
    const link = Object.assign(document.createElement('a'), {
      href: URL.createObjectURL(content),
      download: name,
    });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_GRACE);
  },
};
