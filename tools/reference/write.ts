import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { GENERATED_DOCS } from './markdown';

for (const [file, render] of Object.entries(GENERATED_DOCS)) {
  writeFileSync(path.join(__dirname, '../..', file), render());
}
