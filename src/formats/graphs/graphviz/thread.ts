import { threadFor } from "../../../core/thread.js";

export interface Reply {
  /** The graph in Graphviz's own JSON, unless the text is no DOT. */
  readonly output?: string;
  readonly messages: readonly string[];
}

/** Has Graphviz read one graph, in a thread that this one waits for. */
export const askGraphviz = threadFor<string, Reply>("Graphviz", "#graphviz-worker");
