/** What Excel would answer. office.js turns it into an OfficeExtension.Error. */
export class ExcelError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

export function invalidArgument(message: string): ExcelError {
  return new ExcelError('InvalidArgument', message);
}
