import { nanoid } from '@reduxjs/toolkit';
import { type DragEvent, type ReactNode, memo, useEffect, useRef, useState } from 'react';
import { type Card, board, selectCardsIn, selectColumnNames, selectTags } from './board.js';
import { redo, undo, useHistory, useSend } from './store.js';

const { add, drop, move, removeTag, toggle } = board.actions;

const CARD_ID = 'application/x-card-id';

/** The props of an element that cards can be dropped on. */
const dropTarget = (onCard: (id: string) => void) => ({
  onDragOver: (event: DragEvent) => {
    if (event.dataTransfer.types.includes(CARD_ID)) event.preventDefault();
  },
  onDrop: (event: DragEvent) => {
    event.preventDefault();
    event.stopPropagation();
    onCard(event.dataTransfer.getData(CARD_ID));
  },
});

/** Shows how often its parent has rendered. */
function RenderCount(): ReactNode {
  const element = useRef<HTMLSpanElement>(null);
  useEffect(() => {
    if (element.current)
      element.current.textContent = String(Number(element.current.textContent) + 1);
  });
  return (
    <small>
      renders: <span className="renders" ref={element} />
    </small>
  );
}

const CardView = memo(function CardView({ card, column }: { card: Card; column: string }) {
  const send = useSend();
  const columns = useHistory(({ present }) => selectColumnNames(present));
  return (
    <li
      className="card"
      draggable
      onDragStart={({ dataTransfer }) => dataTransfer.setData(CARD_ID, card.id)}
      {...dropTarget((id) => send(drop({ id, on: card.id })))}
    >
      <label>
        <input type="checkbox" checked={card.done} onChange={() => send(toggle(card.id))} />
        <span className="title">{card.title}</span>
      </label>
      <p>
        {card.tags.map((tag) => (
          <span className="tag" key={tag}>
            {tag}
          </span>
        ))}
      </p>
      <footer>
        <select
          aria-label={`Move ${card.title}`}
          value={column}
          onChange={({ target }) => send(move({ id: card.id, to: target.value }))}
        >
          {columns.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
        <RenderCount />
      </footer>
    </li>
  );
});

/** Words that start with `#` become tags. */
function parseCard(text: string): Card {
  const words = text.split(/\s+/).filter(Boolean);
  const tags = words.filter((word) => /^#./.test(word));
  const title = words.filter((word) => !tags.includes(word)).join(' ');
  return {
    id: nanoid(),
    title: title || 'Untitled',
    done: false,
    tags: [...new Set(tags.map((tag) => tag.slice(1)))],
  };
}

function ColumnView({ name }: { name: string }): ReactNode {
  const send = useSend();
  const cards = useHistory(({ present }) => selectCardsIn(present, name));
  const [text, setText] = useState('');
  return (
    <section aria-label={name} {...dropTarget((id) => send(move({ id, to: name })))}>
      <h2>{name}</h2>
      <ul>
        {cards.map((card) => (
          <CardView key={card.id} card={card} column={name} />
        ))}
      </ul>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          send(add({ card: parseCard(text), to: name }));
          setText('');
        }}
      >
        <input
          aria-label={`New card in ${name}`}
          placeholder="New card #tag"
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
        <button disabled={!text.trim()}>Add</button>
      </form>
    </section>
  );
}

export function App(): ReactNode {
  const send = useSend();
  const present = useHistory((history) => history.present);
  const canUndo = useHistory(({ past }) => past.length > 0);
  const canRedo = useHistory(({ future }) => future.length > 0);
  return (
    <>
      <header>
        <h1>Task board</h1>
        <button disabled={!canUndo} onClick={() => send(undo())}>
          Undo
        </button>
        <button disabled={!canRedo} onClick={() => send(redo())}>
          Redo
        </button>
        {[...new Set(selectTags(present))].map((tag) => (
          <button
            className="tag"
            key={tag}
            aria-label={`Remove tag ${tag}`}
            onClick={() => send(removeTag(tag))}
          >
            {tag} ×
          </button>
        ))}
      </header>
      <main>
        {selectColumnNames(present).map((name) => (
          <ColumnView key={name} name={name} />
        ))}
      </main>
    </>
  );
}
