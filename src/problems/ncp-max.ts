import { cutProblem } from "./cuts/cut.js";

export const ncpMax = cutProblem(
  "ncp-max",
  "Do the vertices split into k sets whose largest cut/weight is within the bound?",
);
