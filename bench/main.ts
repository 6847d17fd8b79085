// Usage: npm run bench -- [suite]. Each suite prints a table for docs/benchmarks.md, and throws on a wrong answer.
import { benchChains } from "./chains.js";
import { benchTrees } from "./trees.js";

const suites = { chains: benchChains, trees: benchTrees };

const [chosen] = process.argv.slice(2);
if (chosen && !(chosen in suites)) throw new Error(`expected one of ${Object.keys(suites).join(", ")}`);
for (const [name, suite] of Object.entries(suites)) if (!chosen || name === chosen) await suite();
