// What the page and its worker say to each other.

export interface Input {
  data: string;
  call: string;
}

export type Mark = 'match' | 'copied' | 'shared';

export interface Line {
  text: string;
  marks: Mark[];
}

export interface Outcome {
  before: Line[];
  after: Line[];
  /** What `explain` says with the data: a headline, and a line for each step. */
  counts: string;
  /** What it says without. */
  explanation: string;
}

export type Output = { error: string } | Outcome;
