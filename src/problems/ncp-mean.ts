import { cutProblem } from "./cuts/cut.js";

export const ncpMean = cutProblem(
  "ncp-mean",
  "Do the vertices split into k sets whose mean cut/weight is within the bound?",
);
