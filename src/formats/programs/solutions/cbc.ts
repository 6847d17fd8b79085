import { InputError } from "../../../core/errors.js";
import { nameOf } from "../export.js";
import { cutShort, type Dialect, dialectOf } from "./dialect.js";

const STATUS = /^(\w.*) - objective value.*/m;
const forDigits = "cbc prints 8 digits at most, so use glpsol -w, HiGHS or z3";

/** The printing options normal, integer, rows and all. */
export const cbc = dialectOf({
  name: "cbc's solution file",
  mark: STATUS,
  status: STATUS,
  start: STATUS,
  end: /^Total time/m,
  entry: /^[* ]*\d+ +(?<name>\S+) +(?<value>\S+) +\S+ *$/m,
  forDigits,
});

export const cbcCsv = dialectOf({
  name: "cbc's CSV",
  mark: /^name,solution$/m,
  start: /^name,solution$/m,
  end: /^Total time/m,
  entry: /^[* ]*(?<name>[^\s,]+),(?<value>[^\s,]+)$/m,
  forDigits,
  caveat: "cbc's CSV has no status, and holds values even when cbc gives no solution or says infeasible",
});

/** The printing option special: two arrays in C, of the columns that are not 0 and of their values. */
export const cbcArrays: Dialect = {
  name: "cbc's special output",
  forDigits,
  read(text) {
    if (!text.includes("intIndicesV[]")) return undefined;
    const [columns, values] = [/intIndicesV\[\]=\{([^}]*)\}/, /intSolnV\[\]=\{([^}]*)\}/].map((array) =>
      array
        .exec(text)?.[1]
        .split(/[\s,]+/)
        .filter(Boolean),
    );
    return {
      status: STATUS.exec(text)?.[1],
      entries() {
        if (!columns || values?.length !== columns.length) throw cutShort(cbcArrays.name);
        return columns.map((column, i) => [nameOf(Number(column)), values[i]]);
      },
    };
  },
};

/** The other printing options give ranges or bounds. */
export const cbcOther: Dialect = {
  name: "cbc's ranges or bounds",
  read(text) {
    if (!/^\w+ ranging,name,|^ (?:FX|LO|UP) BOUND001 /m.test(text)) return undefined;
    throw new InputError("", `expected a solution, got ${cbcOther.name}; use printingOptions normal`);
  },
};
