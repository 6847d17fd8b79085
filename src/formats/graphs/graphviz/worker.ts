import { serve } from "../../../core/thread.js";
import type { Reply } from "./thread.js";

// The entry point of the thread that holds Graphviz.

let graphviz: Promise<import("@viz-js/viz").Viz> | undefined;

async function parse(text: string): Promise<Reply> {
  try {
    graphviz ??= import("@viz-js/viz").then(({ instance }) => instance());
    const { output, errors } = (await graphviz).render(text, { engine: "nop2", format: "dot_json" });
    // After a syntax error, the parser keeps the rest of the text and takes it for the start of the next.
    if (output === undefined) graphviz = undefined;
    return { output, messages: errors.map(({ message }) => message) };
  } catch (error) {
    graphviz = undefined;
    return { messages: [`Graphviz failed (${(error as Error).message})`] };
  }
}

serve(parse);
