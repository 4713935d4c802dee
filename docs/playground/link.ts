// Links, format 1: the address's fragment holds `data` and `call` as URL parameters.

import type { Input } from './protocol.js';

export const fragmentOf = ({ data, call }: Input): string =>
  `#${new URLSearchParams({ data, call }).toString()}`;

export function inputIn(fragment: string): Input | undefined {
  const fields = new URLSearchParams(fragment.slice(1));
  const [data, call] = [fields.get('data'), fields.get('call')];
  return data === null || call === null ? undefined : { data, call };
}
