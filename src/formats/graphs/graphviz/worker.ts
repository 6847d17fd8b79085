import { type MessagePort, workerData } from "node:worker_threads";
import type { Reply } from "./thread.js";

// The entry point of the thread that holds Graphviz. Whatever happens, it replies, as the caller is blocked.

const { port, done }: { port: MessagePort; done: Int32Array } = workerData;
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

port.on("message", async (text: string) => {
  port.postMessage(await parse(text));
  Atomics.store(done, 0, 1);
  Atomics.notify(done, 0);
});
