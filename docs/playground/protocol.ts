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

export type Output = { error: string } | { before: Line[]; after: Line[]; explanation: string };
