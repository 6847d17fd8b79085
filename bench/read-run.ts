// Reads one graph file and does nothing else, in a process of its own.
import { readFileSync } from "node:fs";
import { readGraph } from "../src/index.js";

const [fileName] = process.argv.slice(2);
console.log(readGraph(readFileSync(fileName), { fileName }).graph.vertices.length);
