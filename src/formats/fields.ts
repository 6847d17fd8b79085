import * as z from "zod";
import { InputError, quote } from "../core/errors.js";
import { parseInteger, parseRational } from "../core/exact.js";
import { FORMAT, isObject } from "./json.js";

const scalar = (expected: string) =>
  z
    .custom<string | number>((value) => typeof value === "string" || typeof value === "number", {
      error: ({ input }) =>
        input === undefined ? "missing" : `expected ${expected}, got ${JSON.stringify(input).slice(0, 40)}`,
    })
    .transform(String);

const numeral = <T>(read: (text: string, place: string) => T) =>
  scalar("a number").transform((text, context) => {
    try {
      return read(text, "");
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      context.addIssue({ code: "custom", message: error.reason });
      return z.NEVER;
    }
  });

export const id = scalar("an id");
export const integer = numeral(parseInteger);
export const rational = numeral(parseRational);

/** An object of integers, as entries. A plain record would lose a key named __proto__. */
export const integerEntries = z
  .custom<object>(isObject, "expected an object")
  .transform((object): unknown => new Map(Object.entries(object)))
  .pipe(z.map(z.string(), integer));

export const version = scalar("a format version")
  .refine((text) => Number(text) === FORMAT, {
    error: ({ input }) => `this release reads format ${FORMAT}, got ${quote(String(input))}`,
  })
  .optional();
