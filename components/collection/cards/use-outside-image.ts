import { type ComponentProps, useState } from "react";

interface OutsideImage {
  isLoaded: boolean;
  attributes: ComponentProps<"img">;
}

/** For a picture on someone else's server, which is shown only once it has arrived. */
export function useOutsideImage(src: string | undefined): OutsideImage {
  const [loaded, setLoaded] = useState<string>();
  return {
    isLoaded: loaded === src,
    attributes: {
      src,
      referrerPolicy: "no-referrer",
      // It may have loaded before the page came alive.
      ref: (image) => void (image?.naturalWidth && setLoaded(src)),
      onLoad: () => setLoaded(src),
    },
  };
}
