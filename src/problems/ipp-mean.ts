import { cutProblem } from "./cuts/cut.js";

export const ippMean = cutProblem(
  "ipp-mean",
  "Are there k disjoint vertex sets whose mean cut/weight is within the bound?",
);
