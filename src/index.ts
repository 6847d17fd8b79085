export type {
  Answer,
  Certificate,
  CertifiedStep,
  ChainCertificate,
  IlpReport,
  Refutation,
  SolveCertificate,
  Stage,
  Strength,
} from "../certificates/evidence.js";
export { type Finding, type Verification, type VerifyOptions, verify } from "../certificates/verify.js";
export type { Progress } from "./core/budget.js";
export { InputError } from "./core/errors.js";
export { fraction } from "./core/exact.js";
export type { Edge, Graph, Vertex } from "./core/graph.js";
export type { GraphInstance, Instance, NumberInstance, Origin, Step } from "./core/instance.js";
export { isGraphInstance } from "./core/instance.js";
export type { Part } from "./core/parts.js";
export type { GraphProblem, NumberProblem, Problem } from "./core/problems.js";
export type { GraphWitness, NumberWitness, Witness } from "./core/witness.js";
export { readCertificate, writeCertificate } from "./formats/certificate-json.js";
export { writeInstance } from "./formats/instance-json.js";
export { type InputFormat, type ReadOptions, readGraph, readInstance } from "./formats/read.js";
export { type Analysis, type AnalyzeOptions, analyze } from "./lab/analyze/analyze.js";
export { type CertifyOptions, certify } from "./lab/certify.js";
export { type Listing, list } from "./lab/list.js";
export { type ReduceOptions, reduce } from "./lab/reduce.js";
export { type SolveOptions, solve } from "./lab/solve.js";
