// What the page asks the type checker. Positions count from the start of the call.

export interface Span {
  from: number;
  to: number;
}

export interface Report {
  problems: (Span & { message: string })[];
  /** The type of the call's last expression, if it ends in one. */
  resultType: string | undefined;
}

export interface Completions extends Span {
  entries: { name: string; isGlobal: boolean }[];
}

export interface Hover extends Span {
  type: string;
  documentation: string;
}

export interface Answers {
  check: Report;
  complete: Completions | undefined;
  hover: Hover | undefined;
}

export type Checker = { [Name in keyof Answers]: (call: string, at: number) => Answers[Name] } & {
  /** Keeps the last type while the text is no JSON, as in the middle of an edit. */
  setData(text: string): void;
};

export interface Question {
  name: keyof Answers;
  call: string;
  at: number;
  /** Only if it has changed since the last question. */
  data: string | undefined;
}

/** What `declarations.js` gathers. */
export interface Declarations {
  files: Record<string, string>;
  libraries: string[];
  paths: Record<string, string[]>;
  exportNames: string[];
}
