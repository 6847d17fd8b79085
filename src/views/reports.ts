import { stageName } from "../../certificates/agreement.js";
import type {
  CertifiedStep,
  ChainCertificate,
  SolveCertificate,
  Stage,
} from "../../certificates/evidence.js";
import type { Verification } from "../../certificates/verify.js";
import { vertexCount } from "../core/graph.js";
import { type Instance, isGraphInstance } from "../core/instance.js";
import { counted, labelled, page, table } from "./layout.js";
import { showWitness } from "./witness.js";

function sizeOf(instance: Instance): string {
  const items = isGraphInstance(instance)
    ? counted(vertexCount(instance.graph), "vertex", "vertices")
    : counted(instance.numbers.length, "number");
  return instance.k === undefined ? items : `${items}, k = ${instance.k.toLocaleString("en-US")}`;
}

function evidenceOf({ witness, refutation }: SolveCertificate): string {
  const against =
    refutation?.kind === "transferred"
      ? `transferred from stage ${refutation.stage}`
      : refutation && `${refutation.kind} (${refutation.strength})`;
  return [witness && "witness", against].filter(Boolean).join(" and ") || "none";
}

export function showSolve(certificate: SolveCertificate): string {
  const { instance, answer, method, value, witness, reason } = certificate;
  const bound = isGraphInstance(instance) && instance.bound ? `, bound ${instance.bound.toFraction()}` : "";
  const facts = [
    ["Instance", `${instance.problem}, ${sizeOf(instance)}${bound}`],
    value ? ["Optimum", value.toFraction()] : ["Answer", answer.toUpperCase()],
    ...(reason
      ? [["Reason", reason]]
      : [
          ["Method", method],
          ["Evidence", evidenceOf(certificate)],
        ]),
  ];
  return page(table(facts), witness && showWitness("Witness:", instance, witness));
}

function stepLine({ reduction, constants, lift, extract }: CertifiedStep, i: number): string {
  const settings = Object.entries(constants).map(([name, value]) => `${name} = ${value}`);
  const maps = Object.entries({ lift, extract }).filter(([, outcome]) => outcome !== "skipped");
  const name = settings.length > 0 ? `${reduction} with ${settings.join(", ")}` : reduction;
  return [`${i} -> ${i + 1}  ${name}`, ...maps.map((words) => words.join(" "))].join("; ");
}

function headline({ answer, failures, stages }: ChainCertificate): string {
  if (failures.length > 0) return labelled("FAILED", failures);
  if (answer === "unknown") return "UNKNOWN: a stage is left without evidence.";
  const mapped = stages.filter(({ basis }) => basis === "mapped").length;
  if (mapped === 0)
    return `${answer.toUpperCase()}: each of the ${stages.length} stages was solved on its own, with the same answer.`;
  return `${answer.toUpperCase()}, with ${mapped} of the ${stages.length} stages answered through a reduction and not solved.`;
}

function notesOn(stages: readonly Stage[]): string[] {
  return stages.flatMap(({ reason, ilp }, i) => [
    ...(reason ? [`stage ${i} was not solved: ${reason}`] : []),
    ...(ilp.status === "inconclusive" ? [`the ILP on stage ${i}: ${ilp.reason}`] : []),
  ]);
}

export function showCertify(certificate: ChainCertificate): string {
  const { stages, steps, warnings } = certificate;
  const rows = stages.map((stage, i) => [
    `${i} ${stage.instance.problem}`,
    sizeOf(stage.instance),
    stage.answer.toUpperCase(),
    stage.basis === "mapped" ? `${stage.method} (mapped)` : stage.method,
    evidenceOf(stage),
    stage.ilp.status,
  ]);
  // After a mismatch, the first witness is the one that cheats.
  const first = stages.findIndex(({ witness }) => witness);
  const { instance, witness } = stages[first] ?? {};
  return page(
    headline(certificate),
    table([["Stage", "Size", "Answer", "Method", "Evidence", "ILP"], ...rows]),
    steps.map(stepLine).join("\n"),
    witness && showWitness(`Witness for ${stageName(stages, first)}:`, instance, witness),
    labelled("Warning", warnings),
    labelled("Note", notesOn(stages)),
  );
}

export function showVerify({ status, answer, stages, warnings, reason }: Verification): string {
  const rows = stages.map(({ problem, answer, strength }, i) => {
    const checked = [answer === "yes" && "witness", strength && `${strength} refutation`].filter(Boolean);
    return [`${i} ${problem}`, answer.toUpperCase(), checked.join(" and ") || "nothing"];
  });
  return page(
    status === "valid"
      ? `VALID: the answer is ${answer.toUpperCase()}.`
      : `${status.toUpperCase()}: ${reason}`,
    rows.length > 0 && table([["Stage", "Answer", "Checked"], ...rows]),
    labelled("Warning", warnings),
  );
}
