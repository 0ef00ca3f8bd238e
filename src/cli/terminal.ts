import { type Filling, type Language, LANGUAGES, say } from '../i18n/text';

/** A file's text could otherwise move the cursor or recolor the terminal. */
const CONTROL_CHARACTERS = /(?![\n\t])\p{Cc}/gu;

/** What a command may use of the outside world, apart from files. */
export interface Terminal {
  readonly language: Language;
  /** A line on standard output. */
  print(line: Filling): void;
  /** A line on standard error. */
  warn(line: Filling): void;
}

/** Looks for --lang ahead of the parser, whose help and errors are already in that language. */
export function openTerminal(args: readonly string[]): Terminal {
  const words = args.flatMap((arg) => (arg.startsWith('--lang=') ? arg.split('=') : arg));
  const asked = words.includes('--lang') ? words[words.lastIndexOf('--lang') + 1] : undefined;
  const language = LANGUAGES.find((known) => known === asked?.toLowerCase()) ?? 'en';
  const writeTo = (stream: NodeJS.WriteStream) => {
    // A reader such as `head` may close the pipe early.
    stream.on('error', () => undefined);
    return (line: Filling) => void stream.write(`${say(line, language).replace(CONTROL_CHARACTERS, ' ')}\n`);
  };
  return { language, print: writeTo(process.stdout), warn: writeTo(process.stderr) };
}
