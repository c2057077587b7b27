// vis-network and Plotly come from Python packages, without types. These are the only unchecked values.

/** vis-network, or one of its objects. */
// biome-ignore lint/suspicious/noExplicitAny: see above
export type Vis = any;

/** Plotly, or one of its objects. */
// biome-ignore lint/suspicious/noExplicitAny: see above
export type Plotly = any;

export interface PlotlyFigure {
  data: Plotly[];
  layout: Plotly;
}

/** An element to which Plotly adds these members when it draws a chart in it. */
export type PlotlyElement = HTMLElement & {
  on?(event: string, listener: (event: Plotly) => void): void;
  layout?: Plotly;
};

export type LibraryName = "vis" | "Plotly";
export type LibraryUrls = Partial<Record<LibraryName, string>>;
