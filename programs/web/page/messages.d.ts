// What the server says: one JSON object a line. Counts are decimal strings, and digits count from 0.

/** A puzzle as the page and its address hold it. programs/web/answers/sketch.hpp explains the fields. */
export interface Sketch {
  box: string;
  pair: string;
  variant: string;
  rules: string;
  givens: string;
  symbols: string;
  title: string;
}

/** All that there is to draw of a sketch, but for its givens. */
export interface Frame {
  type: "frame";
  symbols: string[];
  extent: number;
  /** The row and the column of each cell of one grid. */
  spots: [number, number][];
  grids: { svg: string; rim: number; key: string[] }[];
}

export interface Count {
  type: "count";
  count: string;
  status: "exact" | "limit" | "unfinished" | "timeout" | "interrupted";
  seconds: number;
}

export interface Progress {
  type: "progress";
  found: number;
  /** Negative if the end cannot be foreseen. */
  fraction: number;
  seconds: number;
}

export interface Candidates {
  type: "candidates";
  /** For each empty cell, its digits and their solutions. "0" is for an undecided digit. */
  cells: [number, string][][];
  /** The number of all solutions, or null if the other numbers are only lower bounds. */
  total: string | null;
}

export interface Spare {
  type: "spare";
  cells: number[];
  complete: boolean;
}

export interface Estimate {
  type: "estimate";
  /** Such as "5.96e98". Missing if too few samples reached a solution. */
  middle?: string;
  low?: string;
  high?: string;
}

export interface Opened extends Sketch {
  type: "sketch";
  note: string;
  /** How many puzzles the text holds, and whether more may follow those. */
  puzzles: number;
  more: boolean;
}

export interface Failure {
  type: "error";
  message: string;
  /** The server was busy or gone, so the puzzle is not at fault. */
  unheard?: boolean;
}

export type Message =
  | Frame
  | Count
  | Progress
  | Candidates
  | Spare
  | Estimate
  | Opened
  | Failure
  | { type: "unreadable"; message: string; puzzles: number }
  | { type: "clashes"; cells: number[] }
  | { type: "solution"; givens: string }
  | { type: "rating"; rating: string; grade: string; hardest: string }
  | { type: "text"; text: string; note: string }
  | { type: "file"; hex: string };
