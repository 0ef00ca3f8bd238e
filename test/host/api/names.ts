import { ExcelError } from '../errors';
import { type DefinedName, defineName, sameName } from '../workbook/names';
import type { Range } from './range';

class NamedItem {
  constructor(
    private readonly defined: DefinedName,
    private readonly all: DefinedName[],
  ) {}

  get _Id() {
    return this.defined.name;
  }
  get Name() {
    return this.defined.name;
  }
  get Formula() {
    return this.defined.formula;
  }
  set Formula(formula: string) {
    this.defined.formula = formula;
  }
  get Visible() {
    return this.defined.visible;
  }
  set Visible(visible: boolean) {
    this.defined.visible = visible;
  }

  Delete(): void {
    this.all.splice(this.all.indexOf(this.defined), 1);
  }
}

export class NamedItemCollection {
  constructor(private readonly names: DefinedName[]) {}

  get items() {
    return this.names.map((defined) => new NamedItem(defined, this.names));
  }

  Add(name: string, reference: Range | string) {
    const formula = typeof reference === 'string' ? reference : reference.formula;
    return new NamedItem(defineName(this.names, name, formula), this.names);
  }

  GetItemOrNullObject(name: string) {
    return this.items.find((item) => sameName(item.Name, name)) ?? null;
  }

  GetItem(name: string) {
    const item = this.GetItemOrNullObject(name);
    if (!item) throw new ExcelError('ItemNotFound', `There is no name "${name}".`);
    return item;
  }
}
