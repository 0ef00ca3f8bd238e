import highlights from '@univerjs/preset-sheets-conditional-formatting/locales/id-ID';
import core from '@univerjs/preset-sheets-core/locales/id-ID';
import validation from '@univerjs/preset-sheets-data-validation/locales/id-ID';

export default [core, validation, highlights];
