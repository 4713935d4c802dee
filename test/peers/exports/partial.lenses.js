export * from 'partial.lenses';
