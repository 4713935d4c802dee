export * from 'effect/Optic';
