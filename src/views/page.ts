import type { CertifiedStep, ChainCertificate, Stage } from "../../certificates/evidence.js";
import type { CatalogueOption } from "../../reductions/catalogue.js";
import { type Link, replayStep } from "../../reductions/chain.js";
import { piecesAcross } from "../../reductions/pieces.js";
import { InputError } from "../core/errors.js";
import { isGraphInstance } from "../core/instance.js";
import type { Item } from "../core/kinds/kind.js";
import { itemsOf } from "../core/kinds/kinds.js";
import { groupBy, range } from "../core/lists.js";
import { isMean } from "../core/problems.js";
import type { GraphWitness } from "../core/witness.js";
import { definitionOf } from "../problems/catalogue.js";
import { costOf } from "../problems/check.js";
import { evidenceWords, ilpWords } from "./evidence-words.js";
import { htmlPage, type Markup, markup } from "./markup.js";
import { factsOf, sceneOf } from "./picture/draw.js";
import { type History, historyOfStage } from "./picture/gadgets/history.js";
import { brief } from "./picture/labels.js";
import { panelOf, svgOf, type Tie } from "./picture/svg.js";
import { headline } from "./reports.js";

const ROWS = 20;
/** More than a picture of the source ever shows. */
const MOST_TIES = 200;

const STYLE = `
body{font:16px/1.45 system-ui,sans-serif;color:#111;background:#fff;margin:0 auto;padding:1rem;max-width:110rem;overflow-wrap:anywhere}
h1{font-size:1.5rem;margin:0}h2{font-size:1.15rem;margin:0}h3{font-size:1rem;margin:0}p,ol{margin:.4rem 0}ol{padding-left:1.3rem}
header p,footer p{max-width:50rem}
main{display:flex;flex-wrap:wrap;gap:1rem;margin:1rem 0}
section{box-sizing:border-box;flex:1 1 auto;width:min-content;min-width:min(100%,17rem);max-width:100%;border:1px solid #999;border-radius:.5rem;padding:.8rem}
figure{margin:.6rem 0;overflow-x:auto}svg{display:block}
.answer{border:2px solid;border-radius:.3rem;padding:0 .4rem;white-space:nowrap}.yes{color:#0b6b3a}.no,.failed{color:#a31515}
.made{font-family:Georgia,serif}.made,.why{background:#f3f4f6;border-radius:.3rem;padding:.5rem .7rem;margin-top:.6rem}
.facts span{display:inline-block;margin-right:.9rem;font-family:Menlo,Consolas,monospace;font-size:.9rem}
[tabindex]{cursor:pointer}g:focus{outline:none}
main:has(.tie:hover,.tie:focus) g.box{opacity:.4}
@media screen and (max-width:40rem){body{padding:.5rem}svg{zoom:.72}}
@media print{body{font-size:10pt}main{display:block}section{width:auto;margin-bottom:1rem}figure,.made,.why{break-inside:avoid;overflow:visible}
svg{max-width:100%;max-height:22cm;width:auto;height:auto}.hint{display:none}}`;

/** The page needs no script: each item of the source has a rule that lights its pieces. */
const lighting = (count: number) =>
  range(count)
    .map(
      (i) =>
        `main:has(.t${i}:hover,.t${i}:focus) g.box.n${i}{opacity:1;stroke-width:4;text-decoration:underline}`,
    )
    .join("\n");

/** For each stage, the items of the source that each of its own comes from. */
function originsOf(stages: readonly Stage[], links: readonly Link[]): Map<Item, number[]>[] {
  let pieces: (readonly Item[])[] = itemsOf(stages[0].instance)
    .slice(0, MOST_TIES)
    .map((item) => [item]);
  return stages.map((_, i) => {
    if (i > 0) {
      const across = piecesAcross(links[i - 1]);
      pieces = pieces.map((piece) => piece.flatMap((item) => across(item)));
    }
    const pairs = pieces.flatMap((piece, origin) => piece.map((item) => ({ item, origin })));
    return new Map(
      groupBy(pairs, ({ item }) => item).map((same) => [same[0].item, same.map(({ origin }) => origin)]),
    );
  });
}

const tieOf =
  (origins: Map<Item, number[]>, isSource: boolean): Tie =>
  (items) => {
    const own = [...new Set(items.flatMap((item) => origins.get(item) ?? []))];
    const classes = ["box", ...own.map((i) => `n${i}`), ...(own.length === 1 ? ["tie", `t${own[0]}`] : [])];
    return markup` class="${classes.join(" ")}"${isSource && own.length === 1 && markup` tabindex="0"`}`;
  };

function figureOf(
  { instance, witness }: Stage,
  history: History,
  tie: Tie,
  options: CatalogueOption,
): Markup {
  try {
    return markup`<figure>${svgOf([panelOf(sceneOf(instance, witness, ROWS, history, options), [], tie)], `The ${instance.problem} instance`)}</figure>`;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return markup`<p>This graph is too large to draw here.</p>`;
  }
}

/** Keeps a short formula on one line. */
const unbroken = (text: string) => text.replace(/ ([-+−=≥]) /g, "\u00A0$1\u00A0");

const factList = (facts: readonly string[]) =>
  markup`<p class="facts">${facts.map((fact) => markup`<span>${fact}</span> `)}</p>`;

function constructionOf(
  { reduction, source, constants, warnings }: Link,
  { lift, extract }: CertifiedStep,
  i: number,
): Markup {
  const values = Object.entries({ ...reduction.letters?.(source, constants), ...constants });
  const maps = Object.entries({
    "A solution of the stage before gives one of this stage": lift,
    "A solution of this stage gives one of the stage before": extract,
  });
  return markup`<div class="made"><h3>How it is made from stage ${i - 1}</h3>
<p>${unbroken(reduction.summary)}.</p>
<ol>${reduction.rules.map((rule) => markup`<li>${unbroken(rule)}</li>`)}</ol>
${values.length > 0 && factList(["Here", ...values.map(([name, value]) => (value < 10n ** 40n ? `${name} = ${value}` : `${name} ${brief(value)}`))])}
${reduction.idea && warnings.length === 0 && markup`<p><strong>Why that keeps the answer.</strong> ${unbroken(reduction.idea)}</p>`}
${warnings.map((warning) => markup`<p class="failed">${warning}.</p>`)}
${maps.map(([claim, outcome = "skipped"]) => outcome !== "skipped" && markup`<p>${claim}: ${outcome === "ok" ? "checked" : "FAILED"}.</p>`)}</div>`;
}

function costWords({ instance, witness }: Stage): string[] {
  if (!witness || !isGraphInstance(instance)) return [];
  const cost = costOf(instance, witness as GraphWitness);
  const relation = instance.bound?.equals(cost) ? "exactly the bound" : "under the bound";
  return [
    `Its ${isMean(instance.problem) ? "mean" : "largest"} ratio is ${brief(cost)}, which is ${relation}.`,
  ];
}

/** One self-contained HTML page on a certificate as `certify` made it. It shows the evidence, and `verify` checks it. */
export function report(certificate: ChainCertificate, options: CatalogueOption = {}): string {
  const { stages, steps, failures, notes } = certificate;
  const links = steps.map((step, i) => replayStep(stages[i].instance, step, stages[i + 1].instance, options));
  const origins = originsOf(stages, links);
  const title = `From ${stages[0].instance.problem} to ${stages[steps.length].instance.problem}`;
  const sections = stages.map((stage, i) => {
    const { instance, answer, ilp } = stage;
    const [first, ...others] = evidenceWords(stage);
    return markup`<section>
<h2>Stage ${i}: ${instance.problem} <span class="answer ${answer}">${answer.toUpperCase()}</span></h2>
<p>${definitionOf(instance).question}</p>
${factList(factsOf(instance))}
${figureOf(stage, historyOfStage(stages, steps, i), tieOf(origins[i], i === 0), options)}
${i > 0 && constructionOf(links[i - 1], steps[i - 1], i)}
<div class="why"><h3>${answer === "unknown" ? "Why it is unknown" : `Why it is a ${answer.toUpperCase()}`}</h3>
<p>${[first, ...costWords(stage), ...others].join(" ")}</p>
<p>${ilpWords[ilp.status]}</p></div>
</section>\n`;
  });
  const hasGraph = stages.some(({ instance }) => isGraphInstance(instance));
  const body = markup`<header><h1>${title}</h1>
${headline(certificate)
  .split("\n")
  .map((line) => markup`<p${failures.length > 0 && markup` class="failed"`}><strong>${line}</strong></p>`)}
<p>A reduction turns one question into another that has the same answer. ${hasGraph && "The ratio of a set of vertices, or cut/weight, is the weight of the edges that leave it over the weight of its vertices. A set need not be connected. A stack of boxes stands for many vertices that are alike."}</p>
<p class="hint">Point at a box of stage 0, tap it, or reach it with the Tab key, to see what becomes of it.</p></header>
<main>
${sections}</main>
<footer>${notes.map((note) => markup`<p>Note: ${note}.</p>`)}<p>A value with ≈ is rounded for this page only. To check the evidence, save the certificate with <code>gadgetry certify -o</code> and run <code>gadgetry verify</code> on it.</p></footer>`;
  return htmlPage(title, `${STYLE}\n${lighting(origins[0].size)}`, body);
}
