// Builds JavaScript source. It allocates unique names, indents, and closes every block it opens.

import { type Code, code, isCode } from './code.js';

type Body = () => void;

/** Generated source, and the outside values that it refers to, each mapped to its variable name. */
export interface Program {
  readonly source: string;
  readonly references: ReadonlyMap<unknown, string>;
}

export class Builder {
  readonly #nameCounts = new Map<string, number>();
  readonly #references = new Map<unknown, string>();
  readonly #functions: string[] = [];
  #text = '';
  #indent = '';

  /** Returns a unique name: the hint itself the first time, then `hint_2`, `hint_3` and so on. */
  name(hint: string): Code {
    return code([this.#unique(hint)]);
  }

  line(statement: Code): void {
    this.#write(code`${statement};`);
  }

  const(hint: string, value: Code): Code {
    const name = this.name(hint);
    this.line(code`const ${name} = ${value}`);
    return name;
  }

  let(hint: string, value: Code): Code {
    const name = this.name(hint);
    this.line(code`let ${name} = ${value}`);
    return name;
  }

  return(value: Code): void {
    this.line(code`return ${value}`);
  }

  returnIf(condition: Code, value: Code): void {
    this.line(code`if (${condition}) return ${value}`);
  }

  block(head: Code, body: Body): void {
    const outer = this.#indent;
    this.#write(code`${head} {`);
    this.#indent += '  ';
    body();
    this.#indent = outer;
    this.#write(code`}`);
  }

  if(condition: Code, then: Body): void {
    this.block(code`if (${condition})`, then);
  }

  forEach(array: Code, body: (item: Code, index: Code) => void): void {
    const index = this.name('index');
    this.block(code`for (let ${index} = 0; ${index} < ${array}.length; ${index}++)`, () => {
      body(this.const('item', code`${array}[${index}]`), index);
    });
  }

  forOwn(object: Code, body: (item: Code, key: Code) => void): void {
    const key = this.name('key');
    this.block(code`for (const ${key} in ${object})`, () => {
      this.line(code`if (!Object.prototype.hasOwnProperty.call(${object}, ${key})) continue`);
      body(this.const('item', code`${object}[${key}]`), key);
    });
  }

  /** Declares a top-level function, even if called while another function's body is being built. */
  function(name: Code, parameters: Code, body: Body): void {
    const [text, indent] = [this.#text, this.#indent];
    this.#text = this.#indent = '';
    this.block(code`function ${name}(${parameters})`, body);
    this.#functions.unshift(this.#text);
    [this.#text, this.#indent] = [text, indent];
  }

  finish(): Program {
    return { source: [...this.#functions, this.#text].join('\n'), references: this.#references };
  }

  #write(line: Code): void {
    this.#text += `${this.#indent}${this.#render(line)}\n`;
  }

  #render(part: unknown): string {
    if (isCode(part))
      return part.literals.reduce(
        (text, literal, at) => text + this.#render(part.values[at - 1]) + literal,
      );
    if (Object(part) !== part && typeof part !== 'symbol') return JSON.stringify(part);
    // The `$` prevents a clash with other names, whatever a minifier has renamed the function to.
    const name = this.#references.get(part) ?? this.#unique(`$${labelOf(part)}`);
    this.#references.set(part, name);
    return name;
  }

  #unique(hint: string): string {
    const count = (this.#nameCounts.get(hint) ?? 0) + 1;
    this.#nameCounts.set(hint, count);
    return count === 1 ? hint : `${hint}_${count}`;
  }
}

/**
 * A readable name for a reference. References are only ever the library's own functions, kinds and
 * symbols.
 */
function labelOf(reference: unknown): string {
  const { name, description } = Object(reference) as { name?: string; description?: string };
  return /[a-z_]*$/i.exec(name ?? description ?? '')?.[0] ?? '';
}
