import { readdirSync } from "node:fs";
import { join } from "node:path";
import seedrandom from "seedrandom";
import { range } from "../src/core/lists.js";
import { gadgetry, measure, median, printHeader, printRow, type Settings, scratch } from "./measure.js";

const VARIABLES = 225;
/** About half of the random formulas with this many clauses for each variable are satisfiable. */
const DENSITY = 4.26;

function randomFormula(seed: number): string {
  const random = seedrandom(`formula ${seed}`);
  const clauses = range(Math.round(VARIABLES * DENSITY)).map(() => {
    const chosen = new Set<number>();
    while (chosen.size < 3) chosen.add(1 + Math.floor(random() * VARIABLES));
    return `${[...chosen].map((variable) => (random() < 0.5 ? variable : -variable)).join(" ")} 0\n`;
  });
  return scratch(`random-${seed}.cnf`, `p cnf ${VARIABLES} ${clauses.length}\n${clauses.join("")}`);
}

/** The seconds of each program on one file. The peer gets it as `convert` writes it, as it refuses SATLIB's ending. */
function race(file: string, cap: number) {
  const plain = scratch("plain.cnf", gadgetry(["convert", file, "--format", "cnf"], cap).stdout);
  const proof = scratch("proof.json");
  const peer = measure(["cadical", "-q", plain], cap);
  const solve = gadgetry(["solve", file, "--time-limit", `${cap}`, "-o", proof], cap + 30);
  const check = gadgetry(["verify", proof, "--json"], 600);
  const { status, answer } = JSON.parse(check.stdout);
  if (status !== "valid" || peer.status !== (answer === "yes" ? 10 : 20))
    throw new Error(`${file}: the answer ${answer} is ${status}, and cadical exits with ${peer.status}`);
  return { answer, peer: peer.seconds, solve: solve.seconds, check: check.seconds };
}

type Race = ReturnType<typeof race>;

function printRaces(name: string, races: readonly Race[]): void {
  const shares = races.map(({ peer, solve }) => solve / (3 * peer + 0.5));
  printRow(
    `${name}, ${races[0].answer.toUpperCase()}`,
    races.length,
    ...(["peer", "solve", "check"] as const).map((key) => median(races.map((one) => one[key])).toFixed(2)),
    median(shares).toFixed(2),
    Math.max(...shares).toFixed(2),
  );
}

/** `solve` with its proof, beside CaDiCaL's own command with none. */
export function benchFormulas({ data, cap }: Settings): void {
  printHeader("Formulas", "Runs", "cadical, s", "solve, s", "verify, s", "Median share", "Largest share");
  for (const name of data ? readdirSync(join(data, "formulas")) : [])
    printRaces(
      name,
      range(5).map(() => race(join(data as string, "formulas", name), cap)),
    );
  const random = range(30).map((seed) => race(randomFormula(seed), cap));
  for (const answer of ["yes", "no"])
    printRaces(
      `random, ${VARIABLES} variables`,
      random.filter((one) => one.answer === answer),
    );
}
