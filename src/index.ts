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
export { defineProposal as defineReduction, type Proposal } from "../reductions/define.js";
export { defineProblem, type UserProblem } from "../reductions/user-problem.js";
export type { Progress } from "./core/budget.js";
export { InputError } from "./core/errors.js";
export { fraction } from "./core/exact.js";
export type { Edge, Graph, Vertex } from "./core/graph.js";
export type { GraphInstance, Instance, NumberInstance, Origin, Recipe, Step } from "./core/instance.js";
export { isGraphInstance } from "./core/instance.js";
export type { Limits } from "./core/limits.js";
export type { Part } from "./core/parts.js";
export { partOf } from "./core/parts.js";
export type { GraphProblem, NumberProblem, Problem } from "./core/problems.js";
export type { GraphWitness, NumberWitness, Witness } from "./core/witness.js";
export { readCertificate, readCertificates, writeCertificate } from "./formats/certificate-json.js";
export type { InputFormat } from "./formats/detect.js";
export { writeInstance } from "./formats/instance-json.js";
export { type ReadOptions, readGraph, readInstance, readInstances } from "./formats/read.js";
export { type ConvertOptions, convert, type OutputFormat } from "./formats/write.js";
export { type Analysis, type AnalyzeOptions, analyze } from "./lab/analyze/analyze.js";
export { type CertifyOptions, certify } from "./lab/certify.js";
export { type AssignOptions, assign, type Key } from "./lab/course/assign.js";
export { gradeAnswers, type Mark } from "./lab/course/grade.js";
export { type RosterOptions, readRoster, type Student } from "./lab/course/roster.js";
export { type Extraction, extract } from "./lab/extract.js";
export { type Generated, type GenerateOptions, generate } from "./lab/generate.js";
export { type Listing, list } from "./lab/list.js";
export { type ReduceOptions, reduce } from "./lab/reduce.js";
export { type SolveOptions, solve } from "./lab/solve.js";
export type { Counterexample, Validation } from "./lab/validate/report.js";
export type { Sweep } from "./lab/validate/sweep.js";
export { sweep, type ValidateOptions, validate } from "./lab/validate/validate.js";
export { report } from "./views/page.js";
export { type DrawOptions, draw } from "./views/picture/draw.js";
