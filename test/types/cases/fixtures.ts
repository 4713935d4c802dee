// Every file here is only compiled, never run. Each rejected call stands beside a passing twin.

type Exactly<Left, Right> =
  (<T>() => T extends Left ? 1 : 2) extends <T>() => T extends Right ? 1 : 2 ? true : false;

/** `expectType(value).is<Type>()` compiles only if the value has exactly that type. */
export declare function expectType<Actual>(value: Actual): {
  is<Expected>(...mismatch: Exactly<Actual, Expected> extends true ? [] : [actual: Actual]): void;
};

export type Payment = { via: 'bank'; fee: number; iban: string } | { via: 'card'; last4: string };

export interface Line {
  sku: string;
  qty: number;
}

export interface Order {
  id: number;
  open: boolean;
  pay: Payment;
  lines: readonly Line[];
  note?: string;
  tags: string[];
}

export interface User {
  name: string;
  done: boolean;
  nick?: string;
  roles: string[];
}

export interface Shop {
  orders: Order[];
  stock: Record<string, number>;
  byId: Record<string, User>;
  prices: Map<string, number>;
  labels: Set<string>;
  owner: User | null;
  settings?: { theme?: 'dark' | 'light'; size?: number };
  point: [number, string];
  status: 'idle' | 'busy';
  grid: number[][];
  opened: Date;
}

export type Tree = number | Tree[];

export interface Folder {
  name: string;
  children: Folder[];
}

export declare const shop: Shop;
export declare const tree: Tree[];
export declare const folder: Folder;
export declare const mixed: (string | number | null)[];
export declare const id: string;
export declare const isNumber: (value: unknown) => value is number;
