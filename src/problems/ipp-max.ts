import { cutProblem } from "./cuts/cut.js";

export const ippMax = cutProblem(
  "ipp-max",
  "Are there k disjoint vertex sets whose largest cut/weight is within the bound?",
);
