// reference.html, the page that each function's helpUrl opens. It needs no script and no other file.
import { FAMILIES } from '../../src/functions/catalog';
import type { CellFunction } from '../../src/functions/declaration';
import { referenceText as text } from '../../src/i18n/functions/reference';
import { type Language, LANGUAGES } from '../../src/i18n/text';
import { entryOf } from './entries';

const STYLE = `
:root { color-scheme: light dark; }
body { font: 16px/1.5 "Segoe UI", system-ui, sans-serif; max-width: 52rem; margin: 0 auto; padding: 0 1rem 4rem; }
h2 { margin-top: 2.5rem; }
article { border-top: 1px solid #8886; margin-top: 1.5rem; }
article:target h3 { background: #fd03; }
h3 small { float: right; font-weight: normal; }
code { font-family: Consolas, ui-monospace, monospace; font-size: 0.92em; overflow-wrap: anywhere; }
table { border-collapse: collapse; width: 100%; }
th, td { border: 1px solid #8886; padding: 0.2rem 0.5rem; text-align: left; vertical-align: top; }
.equation { background: #8881; padding: 0.5rem 0.75rem; font-family: Cambria, Georgia, serif; overflow-wrap: anywhere; }
nav a { margin-right: 0.5rem; }`;

function escape(words: string): string {
  return words.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function element(name: string, words: string): string {
  return `<${name}>${escape(words)}</${name}>`;
}

/** Excel links to the bare name, which is the English entry. */
function anchor(name: string, language: Language): string {
  return language === 'en' ? name : `${name}-${language}`;
}

function otherLanguages(name: string, language: Language): string {
  return LANGUAGES.filter((other) => other !== language)
    .map((other) => `<a href="#${anchor(name, other)}" lang="${other}">${text.language[other]}</a>`)
    .join(' ');
}

function article(declaration: CellFunction, language: Language): string {
  const { name } = declaration;
  const entry = entryOf(declaration, language);
  const rows = entry.argumentTable.map(
    (row, index) => `<tr>${row.map((cell) => element(index === 0 ? 'th' : 'td', cell)).join('')}</tr>`,
  );
  return [
    `<article id="${anchor(name, language)}">`,
    `<h3>${name} <small>${otherLanguages(name, language)}</small></h3>`,
    `<p>${element('code', entry.signature)}</p>`,
    element('p', entry.description),
    entry.equation.length > 0 ? `<p class="equation">${entry.equation.map(escape).join('<br>')}</p>` : '',
    `<table>${rows.join('')}</table>`,
    ...entry.notes.map(({ label, words }) => `<p>${element('b', `${label}:`)} ${escape(words)}</p>`),
    ...entry.examples.map(
      ({ formula, gives }) =>
        `<p>${element('b', `${text.example[language]}:`)} ${element('code', formula)} → ${escape(gives)}</p>`,
    ),
    '</article>',
  ].join('\n');
}

function section(language: Language): string {
  const link = ({ name }: CellFunction) => `<a href="#${anchor(name, language)}"><code>${name}</code></a>`;
  return [
    `<section lang="${language}" id="${anchor('top', language)}">`,
    element('h1', text.title[language]),
    `<p>${otherLanguages('top', language)}</p>`,
    `<nav aria-label="${text.title[language]}">`,
    ...FAMILIES.map(
      ({ title, functions }) => `<p>${element('b', title[language])}<br>${functions.map(link).join(' ')}</p>`,
    ),
    '</nav>',
    element('h2', text.rulesTitle[language]),
    `<ul>${text.rules.map((rule) => element('li', rule[language])).join('\n')}</ul>`,
    ...FAMILIES.flatMap(({ title, functions }) => [
      element('h2', title[language]),
      ...functions.map((declaration) => article(declaration, language)),
    ]),
    '</section>',
  ].join('\n');
}

export function renderReferenceHtml(): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
${element('title', text.title.en)}
<style>${STYLE}</style>
</head>
<body><main>
${LANGUAGES.map(section).join('\n')}
</main></body>
</html>
`;
}
