import type { Block } from "../lab/course/exercise.js";
import { htmlPage, markup } from "./markup.js";

interface Sheet {
  readonly title: string;
  readonly name: string;
  readonly blocks: readonly Block[];
}

interface Style<T> {
  heading(text: string): T;
  text(text: string): T;
  list(items: readonly string[]): T;
  code(lines: readonly string[]): T;
}

const render = <T>(blocks: readonly Block[], style: Style<T>): T[] =>
  blocks.map((block) =>
    "heading" in block
      ? style.heading(block.heading)
      : "text" in block
        ? style.text(block.text)
        : "list" in block
          ? style.list(block.list)
          : style.code(block.code),
  );

const inMarkdown = (text: string) => text.replace(/[\\`*_[\]<>&#|~$]/g, "\\$&");

const markdown = ({ title, name, blocks }: Sheet): string =>
  `${[
    `# ${inMarkdown(title)}`,
    `For ${inMarkdown(name)}`,
    ...render(blocks, {
      heading: (text) => `## ${inMarkdown(text)}`,
      text: inMarkdown,
      list: (items) => items.map((item) => `- ${inMarkdown(item)}`).join("\n"),
      code: (lines) => lines.map((line) => `    ${line}`).join("\n"),
    }),
  ].join("\n\n")}\n`;

const STYLE = `body{font:16px/1.5 system-ui,sans-serif;max-width:44rem;margin:2rem auto;padding:0 1rem}
h2{font-size:1.15rem;break-after:avoid}pre{white-space:pre-wrap;margin-left:1.5rem}`;

const html = ({ title, name, blocks }: Sheet): string =>
  htmlPage(
    `${title}: ${name}`,
    STYLE,
    markup`<h1>${title}</h1>\n<p>For ${name}</p>\n${render(blocks, {
      heading: (text) => markup`<h2>${text}</h2>\n`,
      text: (text) => markup`<p>${text}</p>\n`,
      list: (items) => markup`<ul>${items.map((item) => markup`<li>${item}</li>`)}</ul>\n`,
      code: (lines) => markup`<pre>${lines.join("\n")}</pre>\n`,
    })}`,
  );

const LATEX: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "[": "{[}",
  α: "$\\alpha$",
  ᵢ: "\\textsubscript{i}",
  "²": "\\textsuperscript{2}",
  "³": "\\textsuperscript{3}",
  "−": "$-$",
  "·": "$\\cdot$",
};

const inLatex = (text: string) => text.replace(/[\\~^[αᵢ²³−·#$%&_{}]/g, (mark) => LATEX[mark] ?? `\\${mark}`);

const latex = ({ title, name, blocks }: Sheet): string =>
  `${[
    String.raw`\documentclass[11pt]{article}
\usepackage{iftex}
\ifPDFTeX\usepackage[T1]{fontenc}\fi
\usepackage[margin=2.5cm]{geometry}
\setlength{\parindent}{0pt}\setlength{\parskip}{1ex}
\begin{document}`,
    `\\section*{${inLatex(title)}}\nFor ${inLatex(name)}`,
    ...render(blocks, {
      heading: (text) => `\\subsection*{${inLatex(text)}}`,
      text: inLatex,
      list: (items) =>
        ["\\begin{itemize}", ...items.map((item) => `\\item ${inLatex(item)}`), "\\end{itemize}"].join("\n"),
      code: (lines) =>
        `\\begin{quote}\\ttfamily\\raggedright ${lines.map(inLatex).join("\\\\\n")}\\end{quote}`,
    }),
    "\\end{document}",
  ].join("\n\n")}\n`;

/** By the extension of the file. */
export const sheetWriters = { md: markdown, tex: latex, html };
