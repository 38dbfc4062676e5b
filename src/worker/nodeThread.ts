// The solver's thread in Node. Where HiGHS cannot be loaded, the error ends the thread, and its host reports it.
import { parentPort } from "node:worker_threads";
import loadHighs from "highs";
import type { Reply, Task } from "../dated/together/host";
import { answerTask } from "./answerTask";

const port = parentPort!;
const reply = (message: Reply): void => port.postMessage(message);

void loadHighs().then((highs) => {
  port.on("message", (task: Task) => answerTask(highs, task, reply));
  reply({ kind: "ready" });
});
