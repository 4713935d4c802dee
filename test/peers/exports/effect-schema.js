export * from 'effect/Schema';
