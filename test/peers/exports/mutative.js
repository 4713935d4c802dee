export * from 'mutative';
