import { createRequire } from "node:module";
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";

export interface Reply {
  /** The graph in Graphviz's own JSON, unless the text is no DOT. */
  readonly output?: string;
  readonly messages: readonly string[];
}

let thread: { port: MessagePort; done: Int32Array } | undefined;

function start(): NonNullable<typeof thread> {
  const { port1, port2 } = new MessageChannel();
  const done = new Int32Array(new SharedArrayBuffer(4));
  new Worker(createRequire(import.meta.url).resolve("#graphviz-worker"), {
    workerData: { port: port2, done },
    transferList: [port2],
    execArgv: [],
  }).unref();
  return { port: port1, done };
}

/**
 * Has Graphviz read one graph. Its WebAssembly loads only asynchronously, and `readInstance` returns at once, so it
 * runs in a thread that this one waits for. The thread starts on first use, and keeps no process alive.
 */
export function askGraphviz(text: string): Reply {
  thread ??= start();
  Atomics.store(thread.done, 0, 0);
  thread.port.postMessage(text);
  Atomics.wait(thread.done, 0, 0);
  return receiveMessageOnPort(thread.port)?.message;
}
